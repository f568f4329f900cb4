import { Eta } from "eta";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { compileFiles } from "../../../test/support/views.ts";
import { HtmlString } from "../../runtime/src/index.ts";
import { siteWith } from "./support.ts";

const compiled = await compileFiles({
  "_ViewStart.tshtml": '@{ Layout = "_Layout"; ViewBag.started = "started"; }',
  "Shared/_Layout.tshtml": "[@RenderBody()]",
  "Shared/_Other.tshtml": "(@RenderBody())",
  "Home/Index.tshtml": "home:@Model:@ViewBag.started",
  "Shared/Index.tshtml": "shared",
  "Shared/Common.tshtml": '@Html.Partial("_Part")',
  "Shared/_Part.tshtml": "shared part",
  "Home/_Part.tshtml": "home part",
  "Home/Feed.xml.tshtml": "<rss>@Model</rss>",
  "Other/Page.tshtml": "other",
  "Home/List.tshtml": "<ul>@fragment Rows {<li>@Model.row</li>}</ul>",
  "Home/Data.tshtml": '@inject string clock\n@ViewBag.a,@ViewData["b"],@ViewBag.site,@clock',
  "Home/Mixed.tshtml": '<p>@Html.Partial(ViewBag.part, { name: "<Ann>" })</p>',
  "Home/Literal.tshtml": '@Html.Partial("_Card", { name: "Bo" })',
  "Home/_Name.tshtml": "<i>@Model.name</i>",
});
const views = await compiled.views();

async function run(action, options?) {
  const { visit, errors } = siteWith(views, action, options);
  return { ...(await visit("/")), error: errors[0] };
}

test("a view is found by convention, by name and by path", async () => {
  const imported = await compiled.view("Other/Page");
  for (const [action, expected] of [
    [(c) => c.View(), "[home::started]"],
    [(c) => c.View(5), "[home:5:started]"],
    [(c) => c.View(null, "text", {}), "[home:text:started]"],
    [(c) => c.View("index", "text"), "[home:text:started]"],
    [(c) => c.View("Common"), "[home part]"],
    [(c) => c.View("~/Views/Shared/Index.tshtml"), "[shared]"],
    [(c) => c.View("Other/Page"), "[other]"],
    [(c) => c.View("../Other/Page"), "[other]"],
    [(c) => c.View(imported), "[other]"],
    [(c) => c.View(5, { layout: "_Other" }), "(home:5:started)"],
    [(c) => c.View(5, { layout: null }), "home:5:started"],
    [(c) => c.View("List", { row: 1 }, { fragment: "Rows" }), "<li>1</li>"],
    [(c) => c.PartialView(5), "home:5:"],
    [(c) => c.PartialView(5, { layout: "_Other" }), "(home:5:)"],
  ]) {
    assert.is((await run(action)).text, expected, String(action));
  }
});

test("a miss lists the places tried", async () => {
  const { error } = await run((c) => c.PartialView("Nope"));
  assert.equal(error.searched, ["Views/Home/Nope.tshtml", "Views/Home/Shared/Nope.tshtml", "Views/Shared/Nope.tshtml"]);
  assert.match(error.message, 'The partial "Nope"');
  assert.match((await run((c) => c.View(1, { layout: "_Nope" }))).error.message, /layout "_Nope".*Views\/Home\/_Nope/s);
  assert.match((await run((c) => c.View(null, { title: "x" }))).error.message, 'no option "title"');
  assert.match((await run((c) => c.View("Index", {}, "_Admin"))).error.message, '{ layout: "_Admin" }');
  assert.match((await run(() => ({ execute: true }))).error.message, "Return a result");
});

test("ViewData and the application's render options reach the view", async () => {
  const renderOptions = ({ Request }) => ({
    viewData: { a: 0, site: Request.method },
    services: { clock: "noon" },
    layout: "_Other",
  });
  const action = (c) => {
    c.ViewData.a = 1;
    c.ViewBag.b = 2;
    return c.View("Data");
  };
  assert.is((await run(action, { renderOptions })).text, "(1,2,GET,noon)");
  assert.is((await run((c) => c.PartialView(5), { renderOptions })).text, "home:5:");
});

test("each result has its status, type and body", async () => {
  const own = {
    execute: ({ RouteData }) =>
      new Response(RouteData.Values.action, { status: 201, headers: { "Content-Type": "a/b" } }),
  };
  for (const [action, ...expected] of [
    [(c) => c.Content("<b>é"), 200, "text/plain; charset=utf-8", "<b>é"],
    [(c) => c.Content(new HtmlString("<b>")), 200, "text/html; charset=utf-8", "<b>"],
    [(c) => c.Content("a,b", "text/csv"), 200, "text/csv; charset=utf-8", "a,b"],
    [(c) => c.Json({ a: [1] }), 200, "application/json; charset=utf-8", '{"a":[1]}'],
    [(c) => c.HttpNotFound(), 404, "text/plain; charset=utf-8", "Not Found"],
    [() => Response.redirect("http://localhost/x", 301), 301, null, ""],
    [() => new Response(null, { status: 204 }), 204, null, ""],
    [() => own, 201, "a/b", "Index"],
  ]) {
    const { status, headers, text } = await run(action);
    assert.equal([status, headers.get("Content-Type"), text], expected);
  }
  for (const value of [undefined, "text", { title: "x" }]) {
    assert.match((await run(() => value)).error.message, /Home\/Index returned \w+\. Return a result/);
  }
});

test("a controller sets the status and headers", async () => {
  const answer = (status) =>
    run((c) => {
      c.Response.status = status;
      c.Response.headers.append("Set-Cookie", "a=1");
      c.TempData.set("b", 2);
      return c.View();
    });
  const { status, headers } = await answer(422);
  assert.equal([status, headers.getSetCookie().length], [422, 2]);
  assert.is((await answer(204)).text, "");
  assert.match((await answer(99)).error.message, "from 200 to 599");
});

function etaEngine(templates) {
  const eta = new Eta();
  return {
    findView(name, { controller }) {
      const searched = [`eta/${controller}/${name}.eta`];
      const source = templates[name];
      if (source === undefined) return { searched };
      const method = source.includes("await") ? "renderStringAsync" : "renderString";
      return { render: ({ Model, ViewData, partial }) => eta[method](source, { ...Model, ViewData, partial }) };
    },
  };
}

const eta = etaEngine({
  _Card: "<b><%= it.name %> <%= it.ViewData.part %></b>",
  _Back: '<%~ await it.partial("_Name") %>',
  _Loop: '<%~ await it.partial("_Loop") %>',
  _Name: "from Eta",
  Whole: "<h1><%= it.name %></h1>",
});

function mixed(part, viewEngines = [eta]) {
  const action = (c) => {
    c.ViewBag.part = part;
    return c.View("Mixed");
  };
  return run(action, { viewEngines });
}

test("Eta partials stand in a razorts page, and the other way round", async () => {
  assert.is((await mixed("_Card")).text, "[<p><b>&lt;Ann&gt; _Card</b></p>]");
  assert.is((await mixed("_Back")).text, "[<p><i>&lt;Ann&gt;</i></p>]");
  assert.match((await run((c) => c.View("Literal"), { viewEngines: [eta] })).text, "<b>Bo ");
  assert.is((await run((c) => c.View("Whole", { name: "&" }), { viewEngines: [eta] })).text, "<h1>&amp;</h1>");
  assert.match((await mixed("_Loop")).error.message, "more than 512 levels");
});

test("engines are asked in order, and a miss lists what each searched", async () => {
  assert.match((await mixed("_Name")).text, "<i>");
  assert.match((await mixed("_Name", [eta, views])).text, "from Eta");
  const { error } = await mixed("_Nope", [eta, views]);
  assert.equal(error.searched, [
    "eta/Home/_Nope.eta",
    "Views/Home/_Nope.tshtml",
    "Views/Home/Shared/_Nope.tshtml",
    "Views/Shared/_Nope.tshtml",
  ]);
});

test("an XML view has its own type, and neither the layout of _ViewStart nor the default one", async () => {
  for (const renderOptions of [undefined, { layout: "_Other" }]) {
    const { headers, text } = await run((c) => c.View("Feed.xml", "<"), { renderOptions });
    assert.equal([headers.get("content-type"), text], ["application/xml; charset=utf-8", "<rss>&lt;</rss>"]);
  }
});

test.run();

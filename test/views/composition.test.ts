// Layouts, partials, fragments and render options, beyond what one fixture can show.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { rejection } from "../support/errors.ts";
import { compileFiles, loadView, loadViews, renderMethods } from "../support/views.ts";

async function assertAll(view, expected, model?, options?) {
  for (const [name, render] of Object.entries(renderMethods))
    assert.is(await render(view, model, options), expected, name);
}

const LAYOUTS = {
  "_ViewStart.tshtml": '@{ Layout = "_Start"; }',
  "Shared/_Start.tshtml": "start[@RenderBody()]",
  "Shared/_Given.tshtml": "given[@RenderBody()]",
  "Shared/_Own.tshtml": "own[@RenderBody()]",
  "Plain.tshtml": "p",
  "Chooser.tshtml": '@{ Layout = "_Own"; }c',
};

test("the layout option beats _ViewStart, and the view beats the option", async () => {
  const compiled = await compileFiles(LAYOUTS);
  const views = await compiled.views();
  assert.is(views.render("Plain"), "start[p]");
  assert.is(views.render("plain", null, { layout: "_Given" }), "given[p]");
  assert.is(views.render("Plain", null, { layout: null }), "p");
  assert.is(views.render("Chooser", null, { layout: null }), "own[c]");
  await assertAll(await compiled.view("Plain"), "given[p]", null, { layout: await compiled.view("Shared/_Given") });
});

test("the layout option works on a view that knows no layout, and says what it takes", async () => {
  const compiled = await compileFiles({ "Index.tshtml": "p", "_L.tshtml": "[@RenderBody()]" });
  const view = await compiled.view();
  await assertAll(view, "[p]", null, { layout: await compiled.view("_L") });
  for (const layout of ["_L", view])
    assert.throws(() => view.render(null, { layout }), /needs an imported view that calls RenderBody/);
});

test("a wrong name lists the places tried, through every method", async () => {
  const views = await loadViews(LAYOUTS);
  assert.throws(
    () => views.render("Nope"),
    /"Nope" was not found[\s\S]*Views\/Nope\.tshtml\n {2}Views\/Shared\/Nope\.tshtml/,
  );
  assert.match((await rejection(() => views.renderAsync("Nope"), "renderAsync")).message, "not found");
  assert.match((await rejection(() => views.stream("Nope").getReader().read(), "stream")).message, "not found");
  for (const name of ["__proto__", "constructor", "../Views/Plain", "_ViewStart"])
    assert.throws(() => views.render(name), /not found/);
});

test("a path may start at the views folder or above it", async () => {
  const names = ["/Home/_P", "/Views/Home/_P.tshtml", "~/Views/Home/_P.tshtml", "~/Home/_P", "./Home/_P"];
  const view = await loadView(names.map((name) => `<partial name="${name}" />`).join(""), { "Home/_P.tshtml": "p" });
  assert.is(view.render(), "ppppp");
});

test("views that need each other load in any order", async () => {
  const files = {
    "A.tshtml": '@if (Model) {<partial name="@("B")" model="Model - 1" />}a',
    "B.tshtml": '@Html.Partial("" + "A")b',
  };
  for (const first of ["A", "B"]) {
    const compiled = await compileFiles(files);
    await compiled.view(first);
    assert.is((await compiled.view("A")).render(1), "aba");
  }
});

test("a render leaves the caller's viewData alone and keeps nothing", async () => {
  const view = await loadView(
    "@ViewBag.n@{ ViewBag.n = 2; ViewData.m = 1; TempData.t = 1; }|@ViewBag.toString|@ViewData.Model",
  );
  const options = { viewData: Object.freeze({ n: 1 }), tempData: Object.freeze({}) };
  await assertAll(view, "1||m", "m", options);
  await assertAll(view, "||m", "m");
});

test("a partial's own ViewData replaces the caller's", async () => {
  const view = await loadView('@Html.Partial("_P", 1, { b: 2 }) <partial name="_P" view-data="{ b: 3 }" />', {
    "_P.tshtml": "@Model@ViewBag.a@ViewBag.b",
  });
  await assertAll(view, "12 m3", "m", { viewData: { a: "a" } });
});

test("services reach @inject, and a missing one is named", async () => {
  const view = await loadView("@t(1)", {
    "_ViewImports.tshtml": "@inject (n: number) => string t\n@inject string unused\n",
  });
  assert.is(view.render(null, { services: { t: (n) => `<${n}` } }), "&lt;1");
  assert.throws(() => view.render(), /needs the service "t"/);
});

test("a template's names never clash with generated ones", async () => {
  const names = [
    "razor",
    "_out",
    "_page",
    "_view",
    "_text1",
    "_html",
    "_render",
    "render",
    "_Model",
    "Promise",
    "Symbol",
    "Html",
    "Url",
  ];
  const source = `@{ ${names.map((name, index) => `const ${name} = ${index};`).join(" ")} }${names.map((name) => `@${name} `).join("")}<partial name="_P" />`;
  await assertAll(await loadView(source, { "_P.tshtml": "p" }), `${names.map((_, index) => `${index} `).join("")}p`);
});

test("@functions see Model but not the body's variables", async () => {
  const view = await loadView(
    "@{ const own = 1; var hoisted = 2; }@seen()@functions { function seen() { return [Model, typeof own, typeof hoisted].join() } }",
  );
  await assertAll(view, "m,undefined,undefined", "m");
});

test("bare markup goes to the output that is current at the call", async () => {
  const view = await loadView(
    "@{ function dot() {<i></i>} }@helper Box() {<b>@{ Model(); }</b>}\n@{ const held = @<u>@{ dot(); }</u>; const html = held(); }[@html]",
  );
  await assertAll(view, "[<u><i></i></u>]");
});

test("a partial or section that throws leaves nothing behind", async () => {
  const view = await loadView(
    '@{ Layout = "_L"; }@section S {<p>@Model.a.b</p>}@try {<b>@Html.Partial("_P")</b>} catch {<i></i>}',
    {
      "_P.tshtml": '<a title="@Model.a.b">',
      "_L.tshtml": '@RenderBody()@try {@RenderSection("S")} catch {<u></u>}',
    },
  );
  await assertAll(view, "<b><i></i><u></u>", {});
});

test("partials nest 512 deep and no further", async () => {
  const view = await loadView('@if (Model > 0) {@Html.Partial("Index", Model - 1)} else {<i></i>}');
  await assertAll(view, "<i></i>", 512);
  assert.throws(() => view.render(513), /more than 512 levels/);
});

test("a text view is encoded where it meets HTML, and only there", async () => {
  const views = await loadViews({
    "Note.txt.tshtml": "<@Model>",
    "Page.tshtml": '@Html.Partial("Note.txt")|@{ Html.RenderPartial("Note.txt"); }|@(typeof Html.Partial("Note.txt"))',
    "Mail.txt.tshtml": '@Html.Partial("Note.txt")',
    "Framed.txt.tshtml": '@{ Layout = "Frame"; }@section S {<@Model>}<@Model>',
    "Frame.tshtml": '<pre>@RenderBody()@RenderSection("S")</pre>',
  });
  assert.is(views.render("Page", "&"), "&lt;&amp;&gt;|&lt;&amp;&gt;|string");
  assert.is(views.render("Mail.txt", "&"), "<&>");
  assert.is(views.render("Framed.txt", "&"), "<pre>&lt;&amp;&gt;&lt;&amp;&gt;</pre>");
});

test("the fragment option gives only that fragment", async () => {
  const view = await loadView(
    'a @fragment Whole {[@for (const n of Model) {@fragment Row {<i>@n</i>}}]}@if (false) {@fragment Skipped {s}}@section S {@fragment Late {l}}<partial name="_P" />',
    { "_ViewStart.tshtml": '@{ Layout = "_L"; }', "_L.tshtml": "never", "_P.tshtml": "x @fragment Inner {i}" },
  );
  const expected = { Whole: "[<i>1</i><i>2</i>]", row: "<i>1</i><i>2</i>", Skipped: "", Late: "l", Inner: "i" };
  for (const [fragment, html] of Object.entries(expected)) await assertAll(view, html, [1, 2], { fragment });
  assert.throws(
    () => view.render([], { fragment: "Nope" }),
    /no fragment "Nope". These exist: Whole, Row, Skipped, Late, Inner/,
  );
});

test("basePath is what ~ stands for", async () => {
  const view = await loadView('<a href="~/a" title="~/a">@Url.Content("~/b")</a>');
  for (const basePath of ["/shop", "/shop/", "shop"])
    await assertAll(view, '<a href="/shop/a" title="~/a">/shop/b</a>', null, { basePath });
});

test("an error keeps its class and properties, and says how its view was reached", async () => {
  class Missing extends Error {
    status = 404;
  }
  const view = await loadView('@{ Layout = "_L"; }', {
    "_L.tshtml": '@RenderBody()<partial name="_P" />',
    "_P.tshtml": "@Model.fail()",
  });
  const trail = "\n  in the partial _P\n  through the layout _L\n  through the view Index";
  const thrown = new Missing("no album");
  const fail = () => {
    throw thrown;
  };
  for (const [name, render] of Object.entries(renderMethods)) {
    const error = await rejection(() => render(view, { fail }), name);
    assert.is(error, thrown);
    assert.equal([error.message, error.status], ["no album", 404]);
    assert.is(error.stack.split(trail).length, 2, "once, however often the error is thrown");
    assert.match((await rejection(() => render(view, {}), name)).message, `is not a function${trail}`);
  }
});

test("a module from an incompatible compiler says to rebuild", async () => {
  const { _requireFormat } = await import("razorts/runtime");
  for (const format of [0, 99])
    assert.throws(() => _requireFormat(format, "Home/Index"), /Home\/Index was compiled by an incompatible.*Rebuild/);
});

test("views.names lists each view that can be rendered by name, also for a view that computes one", async () => {
  const files = { "Home/Index.tshtml": "@Html.Partial(Model)", "Shared/_Row.tshtml": "", "Feed.xml.tshtml": "" };
  const views = await loadViews({ ...files, "_ViewStart.tshtml": "", "_ViewImports.tshtml": "" });
  assert.equal(views.names, ["Feed.xml", "Home/Index", "Shared/_Row"]);
  assert.equal((await loadViews({ "notes.txt": "" })).names, []);
});

test.run();

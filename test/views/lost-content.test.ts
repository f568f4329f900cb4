// Warnings of markup that builds, but does not do what it would elsewhere.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { compileView } from "../../packages/codegen/src/index.ts";
import { checkedProject, withPlaces } from "../support/check.ts";
import { project } from "../support/project.ts";
import { loadViews } from "../support/views.ts";

const codesOf = (source: string, file?: string) => compileView(source, { file }).diagnostics.map(({ code }) => code);

test("an `else` after a loop is left alone in prose and in scripts", () => {
  assert.equal(codesOf("@while (false) {} else you lose"), []);
  assert.equal(codesOf("<script>if (a) @foreach (var x in [1]) {<text>f();</text>} else { g() }</script>"), []);
});

test("ASP.NET's elements warn, except where they are ordinary names", () => {
  const source =
    "<Environment><cache><vc:my-list /></cache></Environment><distributed-cache></distributed-cache><cached>";
  assert.equal(codesOf(source), Array(4).fill("RZ2026"));
  for (const kind of ["txt", "xml", "svg"]) assert.equal(codesOf(source, `A.${kind}.tshtml`), []);
});

const WITH_SECTION = { "Views/Shared/_P.tshtml": "@section S {s}p", "Views/Page.tshtml": "@section S {s}page" };
const WARNING = ["Views/Shared/_P.tshtml:1:10 RZ5012?"];

test("each build warns of a partial's section for as long as a view uses that partial", async () => {
  const site = project({ ...WITH_SECTION, "Views/A.tshtml": "a" });
  const places = async () => withPlaces(await site.run("build")).places;
  assert.equal(await places(), []);
  const before = site.read();

  const callers = { "Views/A.tshtml": '<partial name="_p" />' };
  site.write(callers);
  assert.equal(await places(), WARNING);
  assert.equal(await places(), WARNING, "with nothing to compile");
  const clean = project({ ...WITH_SECTION, ...callers });
  await clean.build();
  assert.equal(site.read(), clean.read());

  site.write({ "Views/A.tshtml": "a" });
  assert.equal(await places(), []);
  assert.equal(site.read(), before);
});

test("check warns of it once, also where the partial is imported", () => {
  const caller = '@import P from "./Shared/_P.tshtml"\n@Html.Partial(P)';
  const { places, status } = checkedProject({
    ...WITH_SECTION,
    "Views/A.tshtml": caller,
    "Views/B.tshtml": caller,
  }).check();
  assert.equal([places, status], [WARNING, 0]);
});

test("a name with a folder is tried last from the root, but a field's template is not", async () => {
  const views = await loadViews({
    "Home/Index.tshtml": "@Html.Partial(Model)",
    "Home/Field.tshtml": "@Html.DisplayFor(m => m.a) @Html.Partial(Model.a)",
    "DisplayTemplates/String.tshtml": "template",
    "parts/a.tshtml": "found",
  });
  assert.is(views.render("Home/Field", { a: "parts/a" }), "parts/a found");
  assert.throws(() => views.render("Home/Index", "parts/b"), /Views\/Shared\/parts\/b.tshtml\W+Views\/parts\/b.tshtml/);
});

test.run();

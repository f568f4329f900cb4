import { test } from "uvu";
import * as assert from "uvu/assert";
import { compileView } from "../../packages/codegen/src/index.ts";
import { checkedProject, tsconfig } from "../support/check.ts";
import { loadView, loadViews } from "../support/views.ts";

const model = { xs: ["a", "<"], on: true, off: false, zero: 0 };

const PAGES = [
  ["@{ const o = { a: <i>1</i>, b: [<br>, <text>t</text>] }; }@o.a@o.b", "<i>1</i><br>t"],
  ["@functions { function f(x) { return <b>@x</b>; } }@f(1)", "<b>1</b>"],
  ['@Html.Partial("_P", <i>z</i>)', "[<i>z</i>]"],
  ["@(Model.off && <b>a</b>)@(Model.zero && Model.xs.map(x => <i>@x</i>))@(Model.on && <b>c</b>)", "<b>c</b>"],
  ["@(<B>a</B>)@(<Card>(b)</Card>)", "<B>a</B><Card>(b)</Card>"],
  ["@{ type N = number; const id = <T>(x: T) => x; }<N>@(<N>(id(3)))</N>", "<N>3</N>"],
  ["@Model.xs.map(model => <i>@model.length</i>)", "<i>1</i><i>1</i>"],
  ['@{ const a = <b>@{ Html.RenderPartial("_P", 1); }</b>; }-@a', "-<b>[1]</b>"],
  ['@try { @(<b>@Model.no.such</b>) } catch { Html.RenderPartial("_P", 1); }', "[1]"],
  ['@try { @(<b>@await Promise.reject(1)</b>) } catch { Html.RenderPartial("_P", 1); }', "[1]"],
  ["@{ const a = <a>@(<b>@(await 1)</b>)</a>; }@String(a).length", "15"],
  ['@Html.Raw(Model.xs.map(x => <i>@x</i>).join(","))', "<i>a</i>,<i>&lt;</i>"],
  // Delegates that are written with no call.
  ["@Model.xs.map(item => @<li>@item</li>)", "<li>a</li><li>&lt;</li>"],
  ["@{ const d = @<b>@item</b>; const item = 5; }@d(undefined)@d(1)@d", "<b></b><b>1</b><b>5</b>"],
  ['@{ const item = 5, d = @<b>@(item ?? "none")</b>; }@d()', "<b>none</b>"],
  ["@(@<ul>@Model.xs.map(@<li>@item</li>)</ul>)", "<ul><li>a</li><li>&lt;</li></ul>"],
  ["@(Model.off && @<b>a</b>)", ""],
  [
    '@{ const d = @<text>a</text>; }<p title="@([d, d])"><script>f(@([d]))</script>',
    '<p title="a,a"><script>f(["a"])</script>',
  ],
  ['@{ const d = @<text>@(await 1)</text>; }@d<a title="@d" href="/@d">', '1<a title="1" href="/1">'],
];

for (const [source, expected] of PAGES) {
  test(source, async () => {
    const view = await loadView(source, { "_P.tshtml": "[@Model]" });
    assert.is(await view.renderAsync(model), expected);
  });
}

test("in a text view nothing is encoded", async () => {
  const views = await loadViews({
    "Mail.txt.tshtml": "@Model.xs.map(x => <text>-@x</text>) @Model.xs.map(x => @<text>+@await x</text>)",
  });
  assert.is(await views.renderAsync("Mail.txt", model), "-a-< +a+<");
});

test("as deep as the limit allows, it still loads", async () => {
  const nested = (levels: number) => `${"@Model.map(x => <b>".repeat(levels)}${"</b>)".repeat(levels)}`;
  assert.is((await loadView(nested(128))).render([1]), "<b>".repeat(128) + "</b>".repeat(128));
  assert.is(compileView(nested(129), {}).diagnostics[0].code, "RZ1036");
});

// ‸ marks where each is reported.
const LOST = {
  "RZ1021 error": [
    "@{ ok && ‸<b>x</b> }",
    "@xs.forEach(x => ‸<li>@x</li>)",
    "@{ xs.map(x => { return ‸<li>@x</li>; }).filter(Boolean); }",
    "@{ const row = x => ‸<li>@x</li>; xs.forEach(row); }",
    "@{ function row() { return ‸<hr>; } row(); }",
    "@if (ok) { return ‸<p>x</p>; }",
    "@helper H() { return ‸<p>x</p>; }",
    '@("a" + ‸<b>x</b>)',
    '@xs.map(x => ‸<li>@x</li>).join("")',
  ],
  "RZ1021 warning": ["@{ const a =\n‸<p>x</p> }"],
  "RZ2002 error": ["Total: ", "Hello, ", "Sign in ", "x = ", "Done. "]
    .map((text) => `@if (ok) { ‸${text}<b>5</b> }`)
    .concat("@if (ok) { ‸Name (<i>optional</i>) }"),
};

for (const [expected, templates] of Object.entries(LOST)) {
  for (const marked of templates) {
    test(`${expected} in ${JSON.stringify(marked)}`, () => {
      const { diagnostics } = compileView(marked.replace("‸", ""), {});
      assert.equal(
        diagnostics.filter(({ code }) => /^RZ(?:1|200)/.test(code)).map((d) => `${d.code} ${d.severity} ${d.start}`),
        [`${expected} ${marked.indexOf("‸")}`],
      );
    });
  }
}

test("it has the type Markup, and keeps what the code around it has narrowed", () => {
  const project = checkedProject({
    "tsconfig.json": tsconfig({ module: "nodenext", noEmit: true, noUnusedLocals: true, noImplicitReturns: true }),
    "Views/Index.tshtml": `@import type { Markup } from "razorts/runtime"
@model { user?: { name: string }; xs: string[] }
@{ const all: Markup[] = [<text></text>, <b>@(await 1)</b>, ...Model.xs.map(x => <i>@await x</i>)]; }
@all @(Model.user && <b>@Model.user.name</b>) @Model.xs.map(item => @<li>@item</li>)`,
  });
  assert.equal(project.check().places, []);
  assert.is(project.run("build").status, 0);
  assert.is(project.node("node_modules/typescript/bin/tsc").stdout, "");
  project.write({ "Views/Index.tshtml": "@{ const n: number = <b>a</b>; }@n @([1].map(item => <i>@item.no</i>))" });
  assert.equal(project.check().places, ["Views/Index.tshtml:1:10 TS2322", "Views/Index.tshtml:1:63 TS2339"]);
});

test.run();

import { test } from "uvu";
import * as assert from "uvu/assert";
import { compileView, createViewFolder } from "../src/index.ts";

const VIEWS = [
  "Home/Index",
  "Home/_Side",
  "Admin/_Side",
  "Shared/_Side",
  "Shared/_Layout",
  "Shared/_Row",
  "_ViewStart",
];
const folder = createViewFolder(VIEWS);

function compiled(source, options = {}) {
  const result = compileView(source, { file: "Views/Home/Index.tshtml", folder, ...options });
  assert.equal(result.diagnostics, []);
  return result;
}

const importLines = (source, options?) =>
  compiled(source, options)
    .code.split("\n")
    .filter((line) => line.startsWith("import") && !/razorts\/runtime|\.view\.js/.test(line));

const importedViews = (source, options?) =>
  [...compiled(source, options).code.matchAll(/"\.\.\/(.*)\.view\.js"/g)].map((m) => m[1]).sort();

test("imports keep only what is used, and mark types", () => {
  assert.equal(importLines('@import A, { b, C, unused, d as e } from "lib"\n@model A\n@(b(e as C))'), [
    'import { b, d as e } from "lib";',
    'import type A from "lib";',
    'import type { C } from "lib";',
  ]);
});

test("an import for its effect, and import attributes, stay", () => {
  assert.equal(importLines('@import "setup"\n@import data from "a.json" with { type: "json" }\n@data'), [
    'import "setup";',
    'import data from "a.json" with { type: "json" };',
  ]);
});

test("a nearer import hides an inherited one, whose relative name is rewritten from its own file", () => {
  const viewImports = [{ file: "Views/_ViewImports.tshtml", text: '@import { a, b } from "./x.js"\n' }];
  const links = {
    view: (name) => `../${name}.view.js`,
    relativeImport: (name, file) => `${file}|${name}`,
    mapSource: (file) => file,
  };
  assert.equal(importLines('@import { a } from "own"\n@a @b', { viewImports, links }), [
    'import { b } from "Views/_ViewImports.tshtml|./x.js";',
    'import { a } from "own";',
  ]);
});

test("a view imports only the views that it can reach", () => {
  assert.equal(importedViews('@Html.Partial(Model ? "_side" : "_Row")'), ["Home/_Side", "Shared/_Row", "_ViewStart"]);
});

test("a shared view also imports each folder's view of the name", () => {
  const file = "Views/Shared/_Layout.tshtml";
  assert.equal(importedViews('<partial name="_Side" />', { file }), [
    "Admin/_Side",
    "Home/_Side",
    "Shared/_Side",
    "_ViewStart",
  ]);
});

for (const source of [
  "@Html.Partial(Model.name)",
  "@{ Layout = Model.name; }",
  "@Model.card(Html)",
  "@Model.map(Html.Partial)",
]) {
  test(`${source} could reach any view`, () => assert.is(importedViews(source).length, VIEWS.length - 1));
}

test("a view with nothing async has no async code, and declares no name that it does not use", () => {
  const { code } = compiled("@{ const later = async () => await 1; }<p>@Model</p>");
  assert.not.match(code.replace("async () => await 1", ""), /async|await|Html|ViewBag|isAsync/);
});

test("a value and the markup after it take one call", () => {
  const { code } = compiled('<a id="a@(Model.a)" href="?q=@Model.b" title="@Model.c">@Model.d</a>');
  assert.equal(code.match(/(?<=_out\.)\w+/g), ["markup", "attributeText", "encode", "attribute", "text"]);
});

test("the summary tells a fixed layout from one that varies", () => {
  const kinds = [
    "",
    '@{ Layout = "_Layout"; }',
    "@{ Layout = null; }",
    '@if (Model) { Layout = "_Layout"; }',
    "@if (Model) { return; }@{ Layout = null; }",
  ];
  const layouts = kinds.map((source) => compiled(source).summary.layout);
  assert.equal(
    layouts.map(({ kind, reference }) => [kind, reference?.name]),
    [
      ["untouched", undefined],
      ["fixed", "_Layout"],
      ["fixed", undefined],
      ["varies", undefined],
      ["varies", undefined],
    ],
  );
});

test("the summary calls a section required only when every render needs it", () => {
  const { summary } = compiled(
    '@RenderSection("A")@RenderSection("B", false)@if (Model) { @RenderSection("C") }@await RenderSectionAsync("D")',
  );
  assert.equal(
    summary.renderedSections.map(({ name, required }) => `${name} ${required}`),
    ["A true", "B false", "C false", "D true"],
  );
});

test("verbatim spans hold the template's own text", () => {
  const source =
    '@model string\r\n😀 @{ const a = Model.length }\r\n<a href="@a">@(a + 1)</a>@functions { function f() { return 1 } }';
  const { code, spans } = compiled(source);
  const verbatim = spans.filter((span) => span.verbatim);
  assert.ok(verbatim.length >= 5);
  for (const { generated, source: from } of verbatim)
    assert.is(code.slice(generated.start, generated.end), source.slice(from.start, from.end));
});

test("a tolerant compile gives code for half-typed text", () => {
  const { code, diagnostics } = compileView("@model { name: string }\n<p>@(Model.)</p>", { tolerant: true });
  assert.is(diagnostics[0].code, "RZ2001");
  assert.match(code, "(Model.)");
});

test.run();

import { test } from "uvu";
import * as assert from "uvu/assert";
import { parse } from "../src/index.ts";
import { outline, parseChecked } from "./support.ts";

// Each template has one mistake, and ‸ marks where it is reported.
const MISTAKES = {
  RZ1002: ["‸@* a", "@{ ‸/* a }", "@if (a) { <p>‸@* </p> }"],
  RZ1003: ["@{ a = ‸'b }", '@f(‸"a\n<p>', "@{ ‸`a }"],
  RZ1004: [
    "@‸{ a",
    "@if (a) ‸{ @:b }",
    "@f‸(a",
    "@f(a‸[1)",
    "@{ f‸(a }",
    "@section S ‸{",
    "@model ‸{ a: 1\n<p>",
    "@(`‸${a",
  ],
  RZ1005: ["@‸(a\n<p>", "<p>@f‸(</p>", "@if ‸(a.\n<p>", "@f‸(a => <dt/>\n<dd/>)"],
  RZ1006: ["@{ a‸) }", "@model A‸>"],
  RZ1007: ["@if (a) { ‸<div> }", "@{ ‸<text> }", "@f(@‸<b>)"],
  RZ1008: ["@{ ‸<!-- }", "@{ ‸<a b='> }"],
  RZ1009: ["@{ ‸</div> }"],
  RZ1011: ["@{ ‸@{ } }"],
  RZ1012: ["‸@( /* a */ )"],
  RZ1013: [
    "@‸if (a) <p/>",
    "@if (a) {} ‸else you lose",
    "@{ if (a)\n‸<p/> }",
    "@{ if (a) {} else ‸@b }",
    "@{ foreach (var a in b) ‸@:c\n}",
  ],
  RZ1014: ["@‸if a", "‸@foreach a"],
  RZ1015: ["@‸try", "@‸using (a) b", "‸@section S\n<p>", "‸@helper A() b", "‸@functions\n"],
  RZ1016: ["‸@else {}", "@if (a) {} ‸@else {}", "@try {}\n‸@catch {}", "@{ if (a) {} ‸@else {} }"],
  RZ1017: ["@‸do {} a"],
  RZ1018: ["@foreach ‸(a in b) {}", "@foreach ‸(var a) {}", "@foreach ‸(var a in ) {}"],
  RZ1019: ["@foreach (‸string s in a) {}", "@{ foreach (‸Pair<a, b> p in c) {} }", "@using (‸Form f = g()) {}"],
  RZ1020: ["‸@await foreach (var a in b) {}"],
  RZ1022: ["@{ a = ‸<string>b }", "@{ a = ‸<string>b }<string>c</string>"],
  RZ1023: ["‸@section { }", '‸@fragment "a" { }', "‸@helper { }"],
  RZ1024: ["@section A { @if (b) { ‸@section C {} } }"],
  RZ1025: [
    "@if (a) {\n‸@model B\n}",
    "@section A { ‸@functions {} }",
    "@{ <p>‸@helper A() {}</p> }",
    "@{ ‸@import 'a' }",
  ],
  RZ1026: ["‸@model\n<p>"],
  RZ1027: ["‸@import A.B"],
  RZ1028: ["‸@inject Clock", "‸@inject clock: Clock"],
  RZ1029: ["‸@model.A", "<p>‸@model</p>", "@f(model => model.A) ‸@model[0]"],
  RZ1030: ["‸@using Shop.Models", "‸@using static A"],
  RZ1031: [
    "‸@page\n",
    'a\n‸@page "/b"',
    "‸@inherits A<B>",
    "‸@addTagHelper *, A",
    "‸@namespace A.B",
    "‸@code { }",
    "‸@lock (a) { }",
  ],
  RZ1032: ["‸@let a = 1"],
  RZ1033: ["‸@:a", "‸@<b/>"],
  RZ1034: ["@{ ‸@ a }"],
  RZ1038: ["@‸using () {}"],
  RZ1039: ["‸@helper async A() {}"],
  RZ1040: ["@model { ‸@* a *@ }"],
  RZ1043: [
    "@for (;;) {} ‸else {}",
    "@foreach (var a in b) {}\n‸else\n{}",
    "@while (a) {} ‸else if (b) {}",
    "@do {} while (a); ‸else {}",
  ],
  RZ2003: ["@{ a = <dt/>‸<dd/> }"],
};

for (const [code, templates] of Object.entries(MISTAKES)) {
  for (const marked of templates) {
    test(`${code} in ${JSON.stringify(marked)}`, () => {
      const { diagnostics } = parseChecked(marked.replace("‸", ""));
      assert.equal(
        diagnostics.map((found) => [found.code, found.start]),
        [[code, marked.indexOf("‸")]],
      );
    });
  }
}

test("every error is reported, with its file, line, column and fix", () => {
  const { diagnostics } = parse("a @() b\r\n@using C\n  @foreach (int d in e) { </p> }", { file: "A.tshtml" });
  assert.equal(
    diagnostics.map(({ file, line, column, code }) => `${file}:${line}:${column} ${code}`),
    ["A.tshtml:1:3 RZ1012", "A.tshtml:2:1 RZ1030", "A.tshtml:3:13 RZ1019", "A.tshtml:3:27 RZ1009"],
  );
  assert.match(diagnostics[1].fix, "@import");
  assert.match(diagnostics[2].fix, "var d");
});

const HALF_TYPED = [
  ["@if (Model.\n<p>@a</p>", "«if (Model.»<p>⟦a⟧</p>"],
  ["@Html.Partial(\n<p>@a</p>", "⟦Html.Partial(⟧\n<p>⟦a⟧</p>"],
  ["@Html.Partial(\n@if (a) {}", "⟦Html.Partial(⟧\n«if (a) {}»"],
  ['@Html.Partial("_R\n<p>@a</p>', '⟦Html.Partial("_R⟧\n<p>⟦a⟧</p>'],
  ['<a href="@Url.Action(">@a</a>', '<a href="⟦Url.Action(⟧">⟦a⟧</a>'],
  ["@if (a) {\n@f(b.\n}<p>@c</p>", "«if (a) {»⟦f(b.⟧«}»<p>⟦c⟧</p>"],
  ["@{ if (a.\n<p/>}@b", "«if (a.»<p/>⟦b⟧"],
  ["@{ a.\n<p/>}@b", "«a.»<p/>⟦b⟧"],
  ["@foreach (var a in Model.\n<p>@a</p>", "forEachHead⟨«a»«Model.»⟩<p>⟦a⟧</p>"],
  ["@model { a:\n<p>@a</p>", "model⟨«{ a:»⟩<p>⟦a⟧</p>"],
];

for (const [source, expected] of HALF_TYPED) {
  test(`the rest survives ${JSON.stringify(source)}`, () => {
    const { tree, diagnostics } = parseChecked(source);
    assert.is(outline(tree, source), expected);
    assert.is(diagnostics.length, 1);
  });
}

test.run();

import { test } from "uvu";
import * as assert from "uvu/assert";
import { compile, compileView, createViewFolder } from "../src/index.ts";

const found = (source, file = "Views/Index.tshtml") =>
  compile(source, { file }).diagnostics.map(({ code, line, column }) => `${code} ${line}:${column}`);

const CASES = [
  ["a syntax error, at its own column", "<p>\n  @(1 +* 2)</p>", "RZ2001 2:8"],
  ["a name declared twice, at the second", "@{ const a = 1; }\n@{ const a = 2; }", "RZ2001 2:10"],
  ["break outside a loop", "@{ break; }", "RZ2001 1:4"],
  ["await in a function that is not async", "@{ function f() { await 1; } }", "RZ2001 1:19"],
  ["an import in a code block", '@{ import a from "a"; }', "RZ2022 1:4"],
  ["a broken model type", "@model { a: }", "RZ2001 1:13"],
  ["prose in code", "@if (true) {\n  hello there world\n}", "RZ2002 2:3"],
  ["one word in code", "@if (true) {\n  Hello\n}", "RZ2002 2:3"],
  ["a named argument", '@RenderSection("S", required: false)', "RZ2004 1:21"],
  ["a C# declaration", '@{ string s = "a"; }', "RZ2005 1:4"],
  ["a C# loop variable", "@for (int i = 0; i < 2; i++) { <b>@i</b> }", "RZ2005 1:7"],
  ["a C# parameter", "@helper Tag(string name) { <b>@name</b> }", "RZ2005 1:13"],
  ["a C# catch", "@try { <b></b> } catch (Exception e) { <i></i> }", "RZ2005 1:25"],
  ["a C# generic declaration", "@{ List<string> names = Model.names; }", "RZ2005 1:4"],
  ["an anonymous object", '@Html.Partial("_P", new { a = 1 })', "RZ2006 1:21"],
  ["an anonymous object that parses", '@Html.Partial("_P", new { a })', "RZ2006 1:21"],
  ["an array initialiser", "@{ var a = new[] { 1, 2 }; }", "RZ2006 1:12"],
  ["an interpolated string", '@($"Hi {Model.name}")', "RZ2007 1:3"],
  ["a cast", "@((int)Model.n)", "RZ2008 1:3"],
  ["async bare markup", "@{ async function f() { <b></b> } }", "RZ2009 1:4"],
  ["an async caller of bare markup", "@{ function f() { <b></b> }\nconst g = async () => { f(); }; }", "RZ2009 2:11"],
  ["markup loose in @functions", "@functions {\n<b></b>\n}", "RZ2010 2:1"],
  ["two models", "@model string\n@model number", "RZ2011 2:1"],
  ["one name imported and injected", '@import { a } from "a"\n@inject string a', "RZ2013 2:16"],
  ["an address that names a variable", "@for (const id of Model) {<p>row@id</p>}", "RZ2015 1:33"],
  ["a partial tag with no name", "<partial />", "RZ2016 1:1"],
  ["a partial tag with a stray attribute", '<partial name="_P" modle="a" />', "RZ2017 1:20"],
  ["a partial tag with content", '<partial name="_P">text</partial>', "RZ2018 1:1"],
  ["one section twice", "@section A {}\n@section a {}", "RZ2019 2:10"],
  ["a using declaration", "@{ using file = Model.open(); }", "RZ2020 1:4"],
  ["a greeting in code", "@if (true) { Hello, world! }", "RZ2002 1:14"],
  ["a caption that reads as a label", "@if (true) { Total: @Model.total }", "RZ2002 1:14"],
  ["a dash between two values", "@if (true) { @Model.a - @Model.b }", "RZ2002 1:23"],
  ["a value in brackets", "@if (true) { (@Model.a) }", "RZ2002 1:14"],
  ["a string by itself", '@if (true) { "None" }', "RZ2002 1:14"],
  ["a word between two elements", "@if (true) { <b>a</b> and <b>b</b> }", "RZ2002 1:23"],
  ["a comma between two values", "@if (true) { @Model.a, @Model.b }", "RZ2002 1:22"],
  ["a character reference in code", "@if (true) { &nbsp; }", "RZ2002 1:14"],
  ["an import with no module", "@import a", "RZ1027 1:1"],
  ["a Razor comment in a type", "@model { a: @* b *@ string }", "RZ1040 1:13"],
  ["a type that is left open", "@model { a: string", "RZ1004 1:8"],
  ["an abbreviation in code", "@if (true) { N/A }", "RZ2002 1:14"],
  ["a number and a word in code", "@if (true) { 5 items }", "RZ2002 1:14"],
  ["a full stop after an element", "@if (true) { <b>a</b>. }", "RZ2002 1:22"],
  ["no semicolon before markup on the same line", "@if (true) { f(1) <p>a</p> }", "RZ2003 1:19"],
  ["a loop with no body", "@{ while (Model) }<p>", "RZ2001 1:4"],
  ["two delegates with nothing between", "@(@<i></i>@<b></b>)", "RZ2001 1:11"],
  ["a verbatim string", '@{ const path = @"c:"; }', "RZ2007 1:17"],
  ["a C# method", '@functions { public string F() { return ""; } }', "RZ2005 1:14"],
  ["a C# property", "@functions { public int Count { get; set; } }", "RZ2005 1:14"],
  ["a private function", "@functions { private function f() {} }", "RZ2023 1:14"],
  ["a test with is", "@if (Model.a is string s) { <p></p> }", "RZ2024 1:14"],
  ["two values for one using", "@using (var a = f(), b = f()) { <p></p> }", "RZ2025 1:22"],
  ["await before a number", "<p>@await 1", "RZ1042 1:4"],
  ["await before new", "@await new Promise(f)", "RZ1042 1:1"],
  ["new without parentheses", "@new Date()", "RZ1042 1:1"],
  ["return in markup", "@return", "RZ1042 1:1"],
  ["an attribute that closes our call", '<partial name="_P" model="a)(b" />', "RZ1006 1:28"],
  ["an attribute that leaves a bracket open", '<partial name="_P" model="f(a" />', "RZ2001 1:27"],
  ["an attribute that leaves a comment open", '<input asp-for="a /*"><input asp-for="*/">', "RZ1002 1:19"],
  ["two fields in one attribute", '<input asp-for="a, b">', "RZ6001 1:17"],
];

for (const [name, source, expected] of CASES) test(name, () => assert.equal(found(source), [expected]));

test("a C# declaration gets its TypeScript spelling", () => {
  assert.is(compile("@{ List<int> ids = Model; }").diagnostics[0].fix, "Write `let ids: Array<number>`.");
});

test("each broken piece of code is reported in one run", () => {
  assert.equal(found("@(1 +)\n@{ let = = 2; }\n@Model.f(,)"), ["RZ2001 1:6", "RZ2001 2:10", "RZ2001 3:10"]);
});

test("an address is no warning where the variable is out of scope", () => {
  assert.equal(found("@for (const example of Model) {<i></i>} help@example.com"), []);
});

test("the same section in two branches is no error", () => {
  assert.equal(found("@if (Model) { @section A {a} } else { @section A {b} }"), []);
});

test("_ViewImports holds only directives", () => {
  assert.equal(found('@import { a } from "a"\n@* fine *@\n<p>', "Views/_ViewImports.tshtml"), ["RZ2012 3:1"]);
});

test("an empty block is no statement, for a type checker either", () => {
  assert.equal(compileView("<h@{ @* a *@ }@Model>", { tolerant: true }).diagnostics, []);
});

test("an error gives no code", () => {
  assert.is(compile("@(1 +)").code, "");
});

test("a literal name that matches nothing warns, with the places tried", () => {
  const folder = createViewFolder(["Shop/Cart/Index"]);
  const [warning] = compileView('@Html.Partial("_Row")', { file: "Views/Shop/Cart/Index.tshtml", folder }).diagnostics;
  assert.is(warning.severity, "warning");
  assert.match(
    warning.message,
    "Views/Shop/Cart/_Row.tshtml, Views/Shop/Cart/Shared/_Row.tshtml, Views/Shop/Shared/_Row.tshtml, Views/Shared/_Row.tshtml.",
  );
});

test.run();

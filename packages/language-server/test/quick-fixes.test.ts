// Each case is a view with the cursor on a problem, then the view after each fix that is offered there.
import { compile } from "@razorts/codegen";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { tempFolder } from "../../../test/support/files.ts";
import { builtServer, startEditor } from "./editor.ts";
import { INDEX, SHOP } from "./shop.ts";

const editor = await startEditor(
  await builtServer(),
  tempFolder({
    ...SHOP,
    "src/more.ts": "export interface Order { id: number }\nexport default function slug() { return ''; }\n",
    "Views/Components/Card.tshtml": '@props p: { tone?: "info" | "warning"; count?: number; children?: Markup }\n<hr>',
  }),
);

test.after.each(() => assert.equal(editor.failures.splice(0), []));
test.after(async () => assert.is(await editor.stop(), 0));

async function check(cases) {
  const wrong = [];
  for (const [marked, ...expected] of cases) {
    const actual = await editor.fixed(INDEX, marked);
    if (JSON.stringify(actual) !== JSON.stringify(expected)) wrong.push([marked, ...actual]);
  }
  assert.is(wrong.map((each) => JSON.stringify(each)).join("\n"), "");
}

const inCode = (cases) => cases.map((texts) => texts.map((text) => `@{ ${text} }`));

test("TypeScript's spelling, and a missing import as an @import line", () =>
  check([
    ["@model Shop\n😀 @Model.pro‸duct", "@model Shop\n😀 @Model.products"],
    ['@model Shop\n<input asp-for="n‸me">', '@model Shop\n<input asp-for="name">'],
    ["@model Ord‸er\r\n", '@import type { Order } from "../../src/more.js"\r\n@model Order\r\n'],
    [
      '@mo‸ney(1, "")',
      '@import { money } from "../../src/models.js"\n@money(1, "")',
      '@Model.money(1, "")',
      '@@money(1, "")',
    ],
    ["@(sl‸ug())", '@import slug from "../../src/more.js"\n@(slug())', "@(Model.slug())"],
    ["@{ const total = 1; }@(to‸tl)", "@{ const total = 1; }@(total)", "@{ const total = 1; }@(Model.totl)"],
    ["@{ const a = 1; ‸a = 2; }", "@{ let a = 1; a = 2; }"],
    ["@(_o‸uts)", "@(Model._outs)"],
    ["@model Shop\n@Model.ow‸ner.email", "@model Shop\n@Model.owner?.email"],
    ["@model Shop\n@Model.na‸me"],
  ]));

test("an at sign that was not read as it was meant", () =>
  check([
    ["<p>@ti‸tle</p>", "<p>@Model.title</p>", "<p>@@title</p>"],
    ["<p>@lo‸cation</p>", "<p>@Model.location</p>", "<p>@@location</p>"],
    ["<p>@cr‸ypto</p>", "<p>@Model.crypto</p>", "<p>@@crypto</p>"],
    ["@(({ ti‸tle }).title)"],
    ["<p>@mo‸del.name</p>", "<p>@Model.name</p>", "<p>@@model.name</p>"],
    ["@mo‸del\n", "@Model\n", "@@model\n"],
    ["a@Mo‸del.f(1).b c", "a@(Model.f(1).b) c", "a@@Model.f(1).b c"],
    ["a @ Mo‸del.b", "a @Model.b", "a @@ Model.b"],
    ["@Model.na‸meです", "@(Model.name)です", "@(Model.nameです)", "@@Model.nameです"],
    ['<p @cl‸ock="a">', '<p @(clock)="a">', '<p @@clock="a">'],
    ["@th‸is.Model.a", "@Model.a", "@@this.Model.a"],
    ["Ask @i‸f you like", "Ask @@if you like"],
    ["<p>@el‸se</p>", "<p>@@else</p>"],
    ["<p>@pub‸lic</p>", "<p>@Model.public</p>", "<p>@@public</p>"],
    ["<p>@n‸ew Date(1).getDay() a</p>", "<p>@(new Date(1).getDay()) a</p>", "<p>@@new Date(1).getDay() a</p>"],
    ["@ret‸urn;\n", "@{ return; }\n", "@@return;\n"],
    ['@v‸ar a = ";" // b\n', '@{ var a = ";"; } // b\n', '@@var a = ";" // b\n'],
    ["a @‸() b", "a @@() b"],
    ["a @‸* b", "a @@* b"],
    ["@‸:Hello", "Hello", "@@:Hello"],
    ["Hi @mo‸del Shop", "Hi\n@model Shop", "Hi @@model Shop"],
    ["@if (1) { } @el‸se { }", "@if (1) { } else { }", "@if (1) { } @@else { }"],
    ["@{ if (1) { } @el‸se { } }", "@{ if (1) { } else { } }"],
    ["@{ let a = ‸@ 1; }", "@{ let a =  1; }"],
    ["@if (1) {\n  @‸{\n  if (2) { }\n  }\n}", "@if (1) {\n  if (2) { }\n}"],
    ["@if (1) { @‸{ let a; } }", "@if (1) { let a; }"],
  ]));

test("C# in code", () =>
  check(
    inCode([
      ["in‸t a = 1;", "let a: number = 1;"],
      ["for (in‸t i = 0; i < 1; i++) { }", "for (let i: number = 0; i < 1; i++) { }"],
      ["function f(List<str‸ing> a) { }", "function f(a: Array<string>) { }"],
      ["public bo‸ol F(a: 1) { return true; }", "function F(a: 1): boolean { return true; }"],
      ["public str‸ing A { get; set; }", "let A: string;"],
      ["pri‸vate function f() { }", "function f() { }"],
      ["ex‸port const a = 1;", "const a = 1;"],
      ["Number(val‸ue: 1);", "Number(1);"],
      ['let a = n‸ew { b = "x, y = 1", @class = 2, Model.c };', 'let a = { b: "x, y = 1", class: 2, c: Model.c };'],
      ["let a = n‸ew { b = new[] { 1, 2 }, c = new { d = 1 == 2 } };", "let a = { b: [1, 2], c: { d: 1 == 2 } };"],
      ["let a = n‸ew List<int> { 1, 2 };", "let a = [1, 2];"],
      ["let a = () => n‸ew { b = 1 };", "let a = () => ({ b: 1 });"],
      ['let a = n‸ew Dictionary<string, int> { { "a", 1 } };'],
      ['let a = $‸"A {Model.f("}")} {{b}} `\\"";', 'let a = `A ${Model.f("}")} {b} \\`"`;'],
      ['let a = @‸"c:\\d ""e""";', 'let a = `c:\\\\d "e"`;'],
      ['let a = $‸"{Model.b:N2}";'],
      ["let a = (in‸t)Model.b[0];", "let a = Model.b[0] as number;", "let a = Number(Model.b[0]);"],
      ["let a = 1 + (Sh‸op)Model.b;", "let a = 1 + (Model.b as Shop);"],
      ["let a = ‸<Shop>Model;", "let a = Model as Shop;"],
      ["if (Model.a i‸s null) { }", "if (Model.a == null) { }"],
      ["if (Model.a i‸s not null) { }", "if (Model.a != null) { }"],
      ["if (Model.a i‸s DateTime) { }", "if (Model.a instanceof Date) { }"],
      ["if (Model.a i‸s not Map) { }", "if (!(Model.a instanceof Map)) { }"],
      ["if (1 && Model.a i‸s int) { }", 'if (1 && typeof Model.a === "number") { }'],
      ["if (Model.a i‸s Map map) { }"],
      ["let a = 1‸);", "let a = 1;"],
    ]),
  ));

test("C#'s directives and loops, and directives that are miswritten", () =>
  check([
    ["@foreach (Pro‸duct a in Model) { }", "@foreach (const a in Model) { }"],
    ["@foreach ‸(a in Model) { }", "@foreach (var a in Model) { }"],
    [
      "@aw‸ait foreach (var a in Model) { }",
      "@for await (const a of Model) { }",
      "@@await foreach (var a in Model) { }",
    ],
    ["@us‸ing System.Linq\r\n<p>", "<p>", "@@using System.Linq\r\n<p>"],
    ["@add‸TagHelper *, A\n<p>", "<p>", "@@addTagHelper *, A\n<p>"],
    ["@co‸de { }", "@functions { }", "@@code { }"],
    ["@lay‸out _Wide\n", '@{ Layout = "_Wide"; }\n', "@@layout _Wide\n"],
    ["@inh‸erits WebViewPage<Shop>\n", "@model Shop\n", "@@inherits WebViewPage<Shop>\n"],
    ["@lo‸ck (Model) { }", "@{ }", "@@lock (Model) { }"],
    ["@inj‸ect time: Clock\n", "@inject Clock time\n", "@@inject time: Clock\n"],
    ["@hel‸per async A() { }", "@helper A() { }", "@@helper async A() { }"],
    ["@func‸tion { }", "@functions { }", "@@function { }"],
    ["@func‸tion a() { }", "@functions { function a() { } }", "@@function a() { }"],
    ["@model { @‸* a *@ b: 1 }", "@model { /* a */ b: 1 }"],
    ["@model Shop\n@mo‸del Clock\n<p>", "@model Shop\n<p>"],
    ["@sec‸tion Footer\n", "@section Footer { }\n", "@@section Footer\n"],
    ['@pu‸sh "A" { }', "@push A { }", '@Model.push "A" { }', '@@push "A" { }'],
    [
      '@model { wide: true }\n@{ Layout = "_W‸ide"; }',
      '@model { wide: true }\n@{ Layout = "_Wide"; }\n@section Side {\n}\n',
    ],
  ]));

test("markup and text in code", () =>
  check([
    ["@if (1) {\n  Hello ‸there\n}", "@if (1) {\n  @:Hello there\n}"],
    ["@if (1) { Hello ‸there }", "@if (1) { <text>Hello there</text> }"],
    ["@if (1) {\n  @Model.a‸, @Model.b\n}", "@if (1) {\n  @:@Model.a, @Model.b\n}"],
    ["@i‸f (1) <p>a</p>\nb", "@if (1) { <p>a</p> }\nb", "@@if (1) <p>a</p>\nb"],
    ["@if (1) {\n  <d‸iv>\n}", "@if (1) {\n  @:<div>\n}"],
    ["@if (1) {\n  </d‸iv>\n}", "@if (1) {\n  @:</div>\n}"],
    ["@if (1) {\n  @:<Ca‸rd />\n}", "@if (1) {\n  <Card />\n}"],
    ['@if (1) {\n  @:<input asp-f‸or="a">\n}', '@if (1) {\n  <input asp-for="a">\n}'],
    ["<script>window.@Mo‸del.a = 1</script>", "<script>window[@Model.a] = 1</script>"],
    [`<p data-text="'@Mo‸del.a'">`, '<p data-text="@JSON.stringify(Model.a)">'],
  ]));

test("tags", () =>
  check([
    ["<Cr‸ad a='>'><Crad></Crad></Crad>", "<Card a='>'><Crad></Crad></Card>", "<crad a='>'><Crad></Crad></crad>"],
    ["<Cr‸ad /><Crad></Crad>", "<Card /><Crad></Crad>", "<crad /><Crad></Crad>"],
    ["<Ca‸rd>", "<Card />"],
    ["a</Ca‸rd>", "a"],
    ['<Card tone="info" to‸ne="info" />', '<Card tone="info" />'],
    ['<Card to‸nes="info" />', '<Card tone="info" />'],
    ['<Card to‸ne="warnin" />', '<Card tone="warning" />'],
    ['<Card co‸unt="3" />', '<Card count="@(3)" />'],
    ['<Card co‸unt="many" />'],
    ["<Card count={‸1} />", '<Card count="@(1)" />'],
    ['<Card class‸Name="a" />', '<Card class="a" />'],
    ["@props { a‸: string; b?: Map<1, 2> }", "@props { a, b }: { a: string; b?: Map<1, 2> }"],
    ['<input asp-f‸ro="a">', '<input asp-for="a">'],
    ['<input asp-non‸sense-word="@("a")" id="b">', '<input id="b">'],
    ['<p\n  asp-f‸or="a"\n  id="b"></p>', '<p\n  id="b"></p>'],
    ['<a href="/" asp-ac‸tion="A"></a>', '<a href="/"></a>'],
    ['<img asp-append-ver‸sion="true">', "<img>"],
    ['<text‸area asp-for="a">b</textarea>', '<textarea asp-for="a"></textarea>'],
    ['<par‸tial name="Note">a', '<partial name="Note" />a'],
    ['<ca‸che vary="a">\n  <p></p>\n</cache>\n', "  <p></p>\n"],
  ]));

test("a diagnostic of the compiler's is plain data, with no trace of its fixes", () => {
  const [diagnostic] = compile("@model.name").diagnostics;
  assert.is(Reflect.ownKeys(diagnostic).join(), "severity,code,message,fix,file,line,column,start,end");
});

test.run();

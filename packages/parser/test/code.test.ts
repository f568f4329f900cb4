import { test } from "uvu";
import * as assert from "uvu/assert";
import { nodesOf, outline, parseValid, testOutlines } from "./support.ts";

// Where an implicit expression ends
testOutlines(test, [
  ["@a.b?.c!.d(1)[2]?.[3]![4]!(5)?.(6).", "⟦a.b?.c!.d(1)[2]?.[3]![4]!(5)?.(6)⟧."],
  ["@a?. b @a!? @a.5 @a()b @a<T>() @a`b` @(a).b", "⟦a⟧?. b ⟦a⟧!? ⟦a⟧.5 ⟦a()⟧b ⟦a⟧<T>() ⟦a⟧`b` ⟦a⟧.b"],
  ["@$é.𝒜$ @await a.b() c @await (d) @awaited e", "⟦$é.𝒜$⟧ ⟦await a.b()⟧ c ⟦await (d)⟧ ⟦awaited⟧ e"],
  [
    "@section.title @helper(x) @fragment.id @functions.length",
    "⟦section.title⟧ ⟦helper(x)⟧ ⟦fragment.id⟧ ⟦functions.length⟧",
  ],
  [
    "@import.meta.url <p>@section of @page</p>\n@page\n@code of",
    "⟦import.meta.url⟧ <p>⟦section⟧ of ⟦page⟧</p>\n⟦page⟧\n⟦code⟧ of",
  ],
  ["@for (const model of a) {<p>@model.b @model c</p>}", "«for (const model of a) {»<p>⟦model.b⟧ ⟦model⟧ c</p>«}»"],
  ["@f(@a.b, @(c))", "⟦f(»«a.b,»«(c))⟧"],
]);

const TYPESCRIPT_ONLY = [
  "f('}', \"\\\"}\", `}${`${'}'}`}\\`}`, 'a\\\r\n}')",
  "a = /[/}]\\/}/g; if (a) /}/.test(b); return /}/",
  "a = b++ / 2 + '/}'; a = b! / 2 + '/}'; a = (b) / 2 + '/}'; a = b.return / 2 + '/}'; a = 1. / 2 + '/}'",
  "for (const a of /}/.exec(b)) {} /}/.test(of / 2 + '/}')",
  "a // } '\n/* } <p> */ b",
  "a <b && c > d; a\n  < b; a <<b >c; f(a\n  <b ? 1 : 2)",
  "new Map<string, Array<number>>(); f?.<string>(); function g<a>() {}",
  "a = <T,>(x: T) => x; b =\n  <T extends U>(x: T) => x; let c: <T>(x: T) => T; d = <const T>(x: T) => x",
  "a.foreach(b); a.using(c); using d = e; a = { do: 1, default: 2 }",
];

for (const code of TYPESCRIPT_ONLY) {
  test(`all of ${JSON.stringify(code)} is TypeScript`, () => {
    const source = `@{ ${code} }.`;
    assert.is(outline(parseValid(source), source), `«${code}».`);
  });
}

// Where markup starts
for (const code of ["a", "a++", "a!", "f()", "let a: B<C>", "let a: () => void", "return", "do {} while (a)", "a /*"]) {
  const before = code.endsWith("/*") ? `${code}\n*/` : `${code}\n`;
  testOutlines(test, [[`@{${before}<p/>}`, `«${before.trim()}»<p/>`]]);
}

testOutlines(test, [
  ["@a.map(b => {<p/>})@(f(() => {@c}))", "⟦a.map(b => {»<p/>«})⟧⟦f(() => {»⟦c⟧«})⟧"],
  ["@switch (a) {case b ? 1 : 2:<p/>default:@c}", "«switch (a) {case b ? 1 : 2:»<p/>«default:»⟦c⟧«}»"],
  ["@{switch (a) {case 1:<p/>}}", "«switch (a) {case 1:»<p/>«}»"],
  ["@f({ default: @<p/> }, a ? @<text>b</text> : c)", "⟦f({ default:»delegate⟨<p/>⟩«}, a ?»delegate⟨b⟩«: c)⟧"],
  ["@{ @if (a) {} else @if (b) {} }", "«if (a) {} else»«if (b) {}»"],
  ["@{ a @* } *@ b }", "«a»«b»"],
]);

// Where a statement ends
testOutlines(test, [
  ["@if (a) {} // b\n@* c *@ else if (d) {} else {} else", "«if (a) {} // b»«else if (d) {} else {}» else"],
  ["@if (a) {} // b\nelsewhere", "«if (a) {}» // b\nelsewhere"],
  ["@if (a) return;\n@if (b) f(\n1)\nelse c = 2\nd", "«if (a) return;»«if (b) f(\n1)\nelse c = 2»d"],
  ["@for await (const a of b) {} c", "«for await (const a of b) {}» c"],
  ["@do {} while (a) ; b @do {} while (a)\nc", "«do {} while (a) ;» b «do {} while (a)»c"],
  ["@try {} catch {} finally {} catch", "«try {} catch {} finally {}» catch"],
]);

function fieldsOf(source, kind, fields) {
  return nodesOf(parseValid(source), kind).map((node) =>
    fields.map((field) => node[field] && source.slice(node[field].start, node[field].end)),
  );
}

test("foreach gives its binding and its iterable, nested too", () => {
  const source =
    "@foreach ( let { a, b: [of] }  of f(c in d) ) { outer: foreach (const[e]in g) {} @foreach (var of of h) i() }";
  assert.equal(fieldsOf(source, "forEachHead", ["binding", "iterable"]), [
    ["{ a, b: [of] }", "f(c in d)"],
    ["[e]", "g"],
    ["of", "h"],
  ]);
});

test("using gives its binding, its resource and its body, nested too", () => {
  const source = "@using (var a: B<C> = d(e = 1)) // f\n{ using (g = h) {<p/>} }";
  assert.equal(fieldsOf(source, "using", ["binding", "resource", "body"]), [
    ["a: B<C>", "d(e = 1)", " using (g = h) {<p/>} "],
    [undefined, "g = h", "<p/>"],
  ]);
});

test("a helper gives its name, its signature and its body", () => {
  const source = "@helper Row<T extends () => void> (a: T, b = ')')\n{ await a }";
  assert.equal(fieldsOf(source, "helper", ["name", "signature", "body"]), [
    ["Row", "Row<T extends () => void> (a: T, b = ')')", " await a "],
  ]);
});

test("sections and fragments give their names, in code too", () => {
  const source = "@if (a) { @section page-top\n{ @fragment Größe{} } }";
  assert.equal(fieldsOf(source, "section", ["name"]), [["page-top"]]);
  assert.equal(fieldsOf(source, "fragment", ["name"]), [["Größe"]]);
});

test("@inject parts the type from the name", () => {
  const source = "@inject Map<string, number> counts;\n<div>\n@inject () => { a: 1 } f\n</div>";
  assert.equal(fieldsOf(source, "inject", ["type", "name"]), [
    ["Map<string, number>", "counts"],
    ["() => { a: 1 }", "f"],
  ]);
});

// Where a directive ends
testOutlines(test, [
  ["  @model A[]; // b\n\nc", "model⟨«A[]»⟩\nc"],
  ["@model A @* b *@\n| c |", "model⟨«A»⟩| c |"],
  ["@model {\n a: '}' // }\n b: () => C<\nD>\n}\ne", "model⟨«{\n a: '}' // }\n b: () => C<\nD>\n}»⟩e"],
  ["@model\n  | A\n  | B &\nC\nd", "model⟨«| A\n  | B &\nC»⟩d"],
  [
    "@import {\n a,\n} from 'b';\n@import c\n  from 'd'\ne",
    "import⟨«import {\n a,\n} from 'b'»⟩import⟨«import c\n  from 'd'»⟩e",
  ],
  ["@functions\n{ function f() {<p/>} }\na", "functions⟨«function f() {»<p/>«}»⟩a"],
]);

test.run();

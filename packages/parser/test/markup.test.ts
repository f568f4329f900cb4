import { test } from "uvu";
import * as assert from "uvu/assert";
import { nodesOf, parseValid, testOutlines } from "./support.ts";

// Whitespace
testOutlines(test, [
  ["\uFEFF  @{ a }\nb", "«a»b"],
  ["a\r\n\t@{ x }\u00a0\r\nb\r@{ y }\rc", "a\r\n«x»b\r«y»c"],
  ["a @{ x } b\n  @{ y }  ", "a «x» b\n«y»  "],
  ["  @x\n", "  ⟦x⟧\n"],
  ["<p> @if (a) {}</p><p> @* c *@</p>", "<p> «if (a) {}»</p><p> </p>"],
  ["a\n  @* 1 *@ @* 2 *@ \nb @* 3 *@\n  @* 4 *@ c", "a\nb \n c"],
  ["<a\n  @* c *@\n  b='x@* c *@y'>", "<a\n  b='xy'>"],
  ["<a\n  @if (x) {}\n  b>", "<a\n  «if (x) {}»  b>"],
  ["<a b=@if (x) {}\nc>", "<a b=«if (x) {}»\nc>"],
  ["@{\n  <b>x</b> \n\n  <i/> f()\n}", "  <b>x</b> \n  <i/> «f()»"],
  ["@{\n  <text>a</text>\n  <text>b</text>\n}", "a\nb"],
  ["@{\n  @:a @{ x } }\n}", "  a «x» }\n"],
  ["@{ const b = @<b/>\n f() }", "«const b =»delegate⟨<b/>⟩«f()»"],
  ["a @section S { b{c} }  \nd", "a section⟨ b{c} ⟩d"],
  ["@fragment F {<a b='}'><!-- } --><script>}</script>}", "fragment⟨<a b='}'><!-- } --><script>}</script>⟩"],
]);

// Where markup in code ends
testOutlines(test, [
  ["@{<li>a<ul><li>b</ul></LI>f()}", "<li>a<ul><li>b</ul></LI>«f()»"],
  ["@{<p></i></p>f()}", "<p></i></p>«f()»"],
  ["@{<br>f();<br> </br>g()}", "<br>«f();»<br> </br>«g()»"],
  ["@{<!-- <p> } -->f();<![CDATA[>]]>g()}", "<!-- <p> } -->«f();»<![CDATA[>]]>«g()»"],
  ["@{<@t a>x</@t>f()}", "<⟦t⟧ a>x</⟦t⟧>«f()»"],
  ["@{<li@(a)>x</li>f()}", "<li⟦a⟧>x</li>«f()»"],
  ["@{<text><textarea></text>f()}", "<textarea>«f()»"],
  ["@{<text><a </text>f()}", "<a «f()»"],
  ["<script>@{<text>if (a<b) c('\"')</text>}</script>", "<script>if (a<b) c('\"')</script>"],
  ["@{ @<b>x</b> }", "<b>x</b> "],
]);

// At signs that are text, and their look-alikes
testOutlines(test, [
  ["a@b team_@example.org team_@my-host.org é@1"],
  ["row_@i. -@x a@_x @a@b", "row_⟦i⟧. -⟦x⟧ a⟦_x⟧ ⟦a⟧⟦b⟧"],
  ["@@@x @@* a@@b", "@⟦x⟧ @* a@b"],
  ["<style>@import 'a';@media(x){@page :first{@top-left{}}}\n@font-face{}@-webkit-keyframes k{}@layer a,b;</style>"],
  [
    "<style>@media @q { a { b: @page; @property: 1 } }</style>",
    "<style>@media ⟦q⟧ { a { b: ⟦page⟧; ⟦property⟧: 1 } }</style>",
  ],
  [
    "<style>@media.css @mediaRules\n@layer\n</style>@media x",
    "<style>⟦media.css⟧ ⟦mediaRules⟧\n⟦layer⟧\n</style>⟦media⟧ x",
  ],
  ["<style>@{<text>@media print {}</text>}</style>", "<style>@media print {}</style>"],
  ["<a @click='a' @keyup.enter.prevent = \"b\" @update:modelValue='c'><!-- <a @click='a'> -->"],
  ["@{@:<a @click='a'>\n}<a @{<text>@click='a'</text>}>", "<a @click='a'>\n<a @click='a'>"],
  ["<a @Name='a' @(n)='b' @flag c=\"@d='e'\"> @f='g'", "<a ⟦Name⟧='a' ⟦n⟧='b' ⟦flag⟧ c=\"⟦d⟧='e'\"> ⟦f⟧='g'"],
  ['{ "@context": 1, "@id" : 2 }'],
  ['{ "a": "@id", "@key": b ? "@type" : 1 }', '{ "a": "⟦id⟧", "⟦key⟧": b ? "⟦type⟧" : 1 }'],
]);

test("every at sign of an address is a leaf of its own", () => {
  const tree = parseValid("a@b <h@n c='d@e'><script>f_@g.h</script>@@ @{@:i@j\n}");
  assert.equal(
    tree.doubtfulSigns.filter(({ kind }) => kind === "address").map(({ start }) => start),
    [1, 6, 13, 27, 48],
  );
});

test("tags give their static names, and say when they close themselves", () => {
  const tree = parseValid("<svg:G/><h@(n)></h@(n)><@t></P ><h@n>");
  assert.equal(
    nodesOf(tree, "startTag").map(({ name, selfClosing }) => [name, selfClosing]),
    [
      ["svg:G", true],
      [undefined, false],
      [undefined, false],
      ["h@n", false],
    ],
  );
  assert.equal(
    nodesOf(tree, "endTag").map(({ name }) => name),
    [undefined, "P"],
  );
});

test("attributes run from the whitespace before them to the end of their value", () => {
  const source = `<a  b = "@f("x") >"c='' d e=@g/h @x @@i="1" @j="2" @* c *@ k-@(l)="> m" n=/>`;
  const slice = (span) => span && source.slice(span.start, span.end);
  assert.equal(
    nodesOf(parseValid(source), "attribute").map((node) => [
      slice(node),
      node.name.value,
      slice(node.value),
      node.quote,
    ]),
    [
      ['  b = "@f("x") >"', "b", '@f("x") >', '"'],
      ["c=''", "c", "", "'"],
      [" d", "d", undefined, ""],
      [" e=@g/h", "e", "@g/h", ""],
      [' @@i="1"', "@i", "1", '"'],
      [' @j="2"', "@j", "2", '"'],
      [" n=", "n", "", ""],
    ],
  );
});

test("only real tags become nodes, also across code", () => {
  const fake = "<x a='@b'>@if (c) {<x a='@b'></x>}";
  const places = [
    ["<!--", "-->"],
    ["<![CDATA[", "]]>"],
    ["<?", "?>"],
    ["@{@:", "\n}"],
    ['<p t="', '">'],
  ];
  for (const name of ["script", "STYLE", "title", "textarea"]) places.push([`<${name}>`, `</${name}>`]);
  for (const [before, after] of places) {
    const names = nodesOf(parseValid(`${before}${fake}${after}<y>`), "startTag").map(({ name }) => name);
    // Code on an `@:` line starts markup afresh, in whatever surrounds the line.
    assert.is(names.filter((name) => name === "x").length, before === "@{@:" ? 1 : 0, before);
    assert.is(names.at(-1), "y", before);
  }
});

test("a text view has no tags", () => {
  const tree = parseValid("<a b='@c'>@if (d) {<p e='@f'></p>}", "Mail.TXT.tshtml");
  assert.equal(
    ["startTag", "endTag", "attribute"].flatMap((kind) => nodesOf(tree, kind)),
    [],
  );
});

testOutlines(
  test,
  [["<!-- @if (a) { <p><b </p> f(); <text>x</text>\n@:y\n}", "<!-- «if (a) {» <p><b </p> «f();»x\ny\n«}»"]],
  "Mail.txt.tshtml",
);

test.run();

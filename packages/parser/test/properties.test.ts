import * as fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { outline, parseChecked, parseValid } from "./support.ts";

const SETTINGS = { seed: 1037, numRuns: 3000 };

const PIECES = [
  ..."@@@@@{{}}(())[]<>/\\\"'`=;:,.?!*_-a1é\n\n\r\t  \u00a0\uFEFF\0\uD835",
  ..."@{ @( @: @* *@ @@ @< @a @a( ${ // /* */ => <p> </p> <p <br> /> </ <text> </text> <text/> <h@( <@a </@a>".split(
    " ",
  ),
  ..."<!-- --> <![CDATA[ ]]> <? ?> <!a <script> </script> <style> </style> <title> @media @click= @await".split(" "),
  ..."@if else @else @for @do while @try catch finally case @code @functions @page return foreach( using(".split(" "),
  ...["@if (a) {", "@if (a) b(", "@switch (a) {", "@foreach (var ", " in ", "@using (var a = ", "@using ", ' a="'],
  ...["@section A {", "@fragment ", "@helper A(", "@helper ", "@model ", "@import ", "@inject ", " from ", '"@id":'],
];

const VALID = `\uFEFF@model { a: Map<string, B> }
@import { c } from "./c.js";
@inject D d
@functions { function e<T,>(f: T) { <i>@f</i> } }
@helper G(h = @<b>@item</b>) { <text>@h(\`\${/}/.source}\`)</text> }
<style>@media print { a { b: @c } }</style>
@section S {
  <a href="~/@a.b" @click="i" j=@k @if (l) { @:m="n@o"
  }>@* p *@</a>
}
@foreach (var [q] in Model.r) {
  switch (q) { case 1: <h@(q)><!-- @@ --></h@(q)> break; }
  using (var s = t()) { @await u.v() }
} @try { <br> } catch { } @do { } while (w < 1);
`;

const piece = fc.constantFrom(...PIECES);
const file = fc.constantFrom("A.tshtml", "A.tshtml", "A.txt.tshtml");
const pieces = (from) => fc.array(from, { maxLength: 30, size: "max" }).map((parts) => parts.join(""));

test("any mix of Razor's pieces gives a tree that spells the source", () => {
  fc.assert(
    fc.property(pieces(piece), file, (source, name) => void parseChecked(source, name)),
    SETTINGS,
  );
});

test("so does any text", () => {
  fc.assert(
    fc.property(fc.string({ unit: "binary" }), (text) => void parseChecked(`@${text}@{${text}`)),
    SETTINGS,
  );
});

test("so does a valid template after a few edits", () => {
  const edit = fc.tuple(fc.nat(VALID.length), fc.nat(12), fc.oneof(piece, fc.constant("")));
  const apply = (text, [at, removed, added]) => text.slice(0, at) + added + text.slice(at + removed);
  const edited = fc.array(edit, { maxLength: 4 }).map((edits) => edits.reduce(apply, VALID));
  fc.assert(
    fc.property(edited, file, (source, name) => void parseChecked(source, name)),
    { ...SETTINGS, numRuns: 1000 },
  );
});

test("so does a valid template at every keystroke", () => {
  parseValid(VALID);
  for (let typed = 0; typed < VALID.length; typed++) parseChecked(VALID.slice(0, typed));
});

test("markup without an at sign is all text", () => {
  const markup = pieces(piece.filter((text) => !/[@\uFEFF]/.test(text)));
  fc.assert(
    fc.property(markup, file, (source, name) => assert.is(outline(parseValid(source, name), source), source)),
    SETTINGS,
  );
});

test.run();

// How the result looks. Each case is a template and what it becomes, or one template that stays as it is.
import { test } from "uvu";
import * as assert from "uvu/assert";
import { format } from "./support.ts";

const LONG = "lorem ipsum dolor sit amet";

const CASES = {
  "a loop": [
    "@for(const x of Model.items){\n<li   class='a'>@x</li>\n}",
    '@for (const x of Model.items) {\n  <li class="a">@x</li>\n}\n',
  ],
  "short things": ['@{ Layout = "_A"; }\n<div><p>Hi <b>you</b></p></div>\n@if (a) { <hr> } else { <p>b</p> }\n'],
  "what the author opened up": ["<p>\n  Hi\n</p>\n\n<p>\n  <b>a</b>\n  <b>b</b>\n</p>\n"],
  "blocks side by side": ["<ul><li>a<li>b</ul>\n\n\n\n<hr>", "<ul>\n  <li>a\n  <li>b\n</ul>\n\n<hr>\n"],
  "braces on their own lines": [
    "@foreach(var {a,b} in f( 1 ))\n{\n@if(a)\n{\n<p>a</p>\n}\nelse\n{\ncontinue\n}\n}\n",
    "@foreach (var { a, b } in f(1)) {\n  if (a) {\n    <p>a</p>\n  } else {\n    continue;\n  }\n}\n",
  ],
  "a switch": [
    "@switch(a){case 1:\n<p>a</p>\nbreak;\n\ndefault: <hr>\n}",
    "@switch (a) {\n  case 1:\n    <p>a</p>\n    break;\n\n  default:\n    <hr>\n}\n",
  ],
  "a form": ["@using(Html.BeginForm()){\n<input name=a>\n}\n", '@using (Html.BeginForm()) {\n  <input name="a">\n}\n'],
  directives: [
    "@import component {A,B as C} from 'ui'; // why\n@inject   {now():Date}  clock\n@props<T> {a}:{a:T}\n<b>@a</b>",
    '@import component { A, B as C } from "ui" // why\n@inject { now(): Date } clock\n@props<T> { a }: { a: T }\n<b>@a</b>\n',
  ],
  "a long model": [
    "@model {name:string,age:number}",
    "@model {\n  name: string;\n  age: number;\n}\n",
    { printWidth: 30 },
  ],
  "helpers and comments": [
    "@helper A(b:number,c='d'){\n// e\n<p>@b</p> // f\n@* g  h *@\n}\n@functions{\nconst i=<T,>(j:T)=>j\n}",
    '@helper A(b: number, c = "d") {\n  // e\n  <p>@b</p> // f\n  @* g  h *@\n}\n@functions {\n  const i = <T,>(j: T) => j;\n}\n',
  ],
  "filled text": [
    `<p>${LONG}\nand <b>so</b>, on</p>`,
    "<p>\n  lorem ipsum dolor\n  sit amet and\n  <b>so</b>, on\n</p>\n",
    { printWidth: 20 },
  ],
  "text with no spaces between its words": [
    "<p>\n  日本語\n  日本語 日本語 日本語\n</p>\n",
    undefined,
    { printWidth: 10 },
  ],
  "a long inline tag": [
    '<a href="/a/b" class="c d">e</a>',
    '<a\n  href="/a/b"\n  class="c d"\n>e</a>',
    { printWidth: 20 },
  ],
  "an implicit expression breaks only in its brackets": [
    "<p>@Model.items.filter(isShown).map(toName).join( ', ' )</p>",
    '<p>\n  @Model.items.filter(isShown).map(toName).join(\n    ", ",\n  )\n</p>\n',
    { printWidth: 50 },
  ],
  "markup as a value": [
    `<ul>@xs.map(x=><li class='a'>${LONG}</li>)</ul>`,
    `<ul>\n  @xs.map((x) => (\n    <li class="a">${LONG}</li>\n  ))\n</ul>\n`,
    { printWidth: 55 },
  ],
  "quotes around code": [
    `<p a='@Html.Raw(b)' c="@(d?'e':'f')" g='"' h="i  j"></p>`,
    `<p a='@Html.Raw(b)' c="@(d ? 'e' : 'f')" g='"' h="i  j"></p>\n`,
  ],
  "other tools' at signs": [
    `<p data-on:click="@post( '/a' )" class="@md:flex" @myEvent="a  b">@@a b@c.d {{ "e  f" }}</p>\n`,
    undefined,
    { printWidth: 120 },
  ],
  "a statement in a tag": ["<input  @if(a){<text>checked</text>}  id='b'>\n"],
  "an indent that would show": ["<p>\n  a\n  @if (b) {\n    @b\n  }\n!\n</p>\n"],
  "a partial that may stand in a word": ["@if (a) {\n<b>c</b>\n}\n<i>d</i>"],
  "inline blocks": ['<div><p class="inline-block">a</p><p style="display: inline">b</p></div>\n'],
  "whitespace that shows": [
    '<div>\n  <pre>\n a\n@b\n</pre>\n  <textarea> a\n</textarea>\n  <p class="whitespace-pre">a   b</p>\n  <!--[if IE]>\n<p   >\n<![endif]-->\n</div>\n',
  ],
  "a helper that is printed in a pre": ["<pre>@A()</pre>\n@helper A() {\n<b>a   b</b>\n}\n"],
  "a pre that starts on a line of text": ["@if(a){\n@:<pre>\n}\n<b>a   b</b>\n"],
  "scripts and styles": [
    '<script>\nf( html`<p   >\n a` )\n</script>\n<script type="importmap">{"a":1}</script>\n<style>@media print{a{top:0}}</style>\n',
    '<script>\n  f(html`<p   >\n a`);\n</script>\n<script type="importmap">{ "a": 1 }</script>\n<style>\n  @media print {\n    a {\n      top: 0;\n    }\n  }\n</style>\n',
  ],
  "scripts that are not for Prettier": [
    '<script>f( @a )</script>\n<script type="text/template"><p   >a</p></script>\n<script>f( </script>\n',
  ],
  "prettier-ignore": [
    "@* prettier-ignore *@\n<p   >a</p>\n<p   >b</p>\n@{\n@* prettier-ignore *@\nf( 1 );\nf( 2 );\n@* prettier-ignore *@\n<p   >c</p>\n}",
    "@* prettier-ignore *@\n<p   >a</p>\n<p>b</p>\n@{\n  @* prettier-ignore *@\n  f( 1 );\n  f(2);\n  @* prettier-ignore *@\n  <p   >c</p>\n}\n",
  ],
  "a block that would come to mean something else": [
    "<p   >a</p>\n<b>@switch(a){case 1:<i>b</i>}</b>",
    "<p>a</p>\n<b>@switch(a){case 1:<i>b</i>}</b>",
  ],
  "a text view": [
    "@model {a:string}\nDear   @Model.a,\n@if(a){\n@:  b\n}\n\n\n",
    "@model { a: string }\nDear   @Model.a,\n@if(a){\n@:  b\n}\n\n\n",
    { filepath: "Mail.txt.tshtml" },
  ],
  "an XML view": ["<ul><li> a   b </li><li/></ul>", undefined, { filepath: "Feed.xml.tshtml" }],
  "the options for code": [
    '@if(a){\nf("b");\n<p>@g("c")</p>\n}',
    "@if (a) {\n\tf('b')\n\t<p>@g('c')</p>\n}\n",
    { useTabs: true, semi: false, singleQuote: true },
  ],
  "the options for tags": [
    '<p a="b" c="d"></p>',
    '<p\n  a="b"\n  c="d"></p>\n',
    { singleAttributePerLine: true, bracketSameLine: true },
  ],
  "strict whitespace": ["<ul><li>a</li><li>b</li></ul>", undefined, { htmlWhitespaceSensitivity: "strict" }],
  "no embedded languages": [
    "<script>f( 1 )</script>@f( 1 )",
    "<script>f( 1 )</script>@f(1)",
    { embeddedLanguageFormatting: "off" },
  ],
  "a byte-order mark and CRLF": [
    "\uFEFF<div>\r\n<pre>a\r\nb</pre></div>",
    "\uFEFF<div>\r\n  <pre>a\r\nb</pre>\r\n</div>\r\n",
    { endOfLine: "auto" },
  ],
  "an empty file": [""],
};

for (const [name, [source, expected = source, options]] of Object.entries(CASES)) {
  test(name, async () => {
    assert.is(await format(source, options), expected);
    assert.is(await format(expected, options), expected);
  });
}

test.run();

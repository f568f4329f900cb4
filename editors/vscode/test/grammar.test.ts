import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { KEYWORDS, parse } from "../../../packages/parser/src/index.ts";
import { checkout, listFiles } from "../../../test/support/files.ts";
import { scopesOf } from "./tokenize.ts";

const read = (path) => readFileSync(join(checkout, path), "utf8");
const KINDS = { text: "markup", typescript: "code", comment: "comment" };

function kindOf(scopes) {
  if (scopes.includes("comment.block.tshtml")) return "comment";
  if (scopes.some((scope) => /^(keyword\.control\.(transition\.)?tshtml|entity\.name\.function\.ts)$/.test(scope)))
    return "code";
  return scopes.findLast((scope) => /^meta\.embedded\..*tshtml$/.test(scope))?.includes("code") ? "code" : "markup";
}

const leaves = (node) => (node.children ? node.children.flatMap(leaves) : node);

/** The lines on which the grammar and the compiler's parser differ over what is markup, code or a comment. */
function disagreements(text) {
  const scopes = scopesOf(text);
  const { tree } = parse(text);
  // What these are depends on the names in scope, which neither the grammar nor the parser knows.
  const open = new Set(tree.doubtfulSigns.flatMap(({ kind, start }) => (kind === "foreign" ? start + 1 : [])));
  const known = leaves(tree).filter(({ start }) => !open.has(start));
  const wrong = known.flatMap(({ kind, start, end }) =>
    [...text.slice(start, end).matchAll(/[\w@]/g)]
      .map(({ index }) => start + index)
      .filter((offset) => KINDS[kind] && kindOf(scopes[offset]) !== KINDS[kind])
      .slice(0, 1),
  );
  return wrong.map((offset) => `${text.slice(Math.max(offset - 30, 0), offset)}‸${text.slice(offset, offset + 30)}`);
}

/** The innermost scope at the cursor. */
const scopeAt = (marked) => scopesOf(marked.replace("‸", ""))[marked.indexOf("‸")].at(-1);

test("the grammar agrees with the parser on the examples' views, and ends each in markup", () => {
  const views = listFiles(join(checkout, "examples")).filter((file) => /^(?!.*node_modules).*\.tshtml$/.test(file));
  assert.ok(views.length >= 5);
  for (const view of views) assert.equal(disagreements(`${read(`examples/${view}`)}\nEnd`), [], view);
});

test("the grammar agrees with the parser on the manual's templates", () => {
  const templates = [...read("docs/syntax.md").matchAll(/```tshtml\n(.*?)```/gs)].map((match) => match[1]);
  assert.ok(templates.length >= 10);
  for (const template of templates) assert.equal(disagreements(`${template}\nEnd`), []);
});

test("the grammar agrees with the parser on a view that has every construct", () => {
  const view = read("editors/vscode/test/every-construct.tshtml");
  assert.equal(disagreements(view), []);
  for (const keyword of KEYWORDS) {
    assert.match(view, `@${keyword} `);
    assert.match(scopesOf(view)[view.indexOf(`@${keyword} `) + 1].at(-1), /^keyword\./, keyword);
  }
});

test("the grammar agrees with the parser where @ is easily misread", () => {
  for (const text of [
    "help@example.com team_@example.org Item_@item.length é@x.fr row_@i -@x a@_x a@(x) @a@b",
    "@@x a@@b @@@x <a href='mailto:a@b.c?x=@@y&z=@z'>",
    "@a.b. C @a?.b? C @a!.b! C @a.b(')')[0]c @a .b @(a).b @await a.b() c",
    '<p @click.prevent="go()" @attributes title="@a["b"] c">d</p>',
    "<style>@media print { p { color: @color; margin: @page } } @font-face { a: b }</style>",
    '<script>x = { "@type": 1, a: "@type", b: "a@b.c" }; // @c\n</script>',
    "@if (a < b) { <p>It's <b>x</b></p> c() }\n\nelse if (d) { @:It's <b>\n e() } else { <br> f() } else where (g)",
    "@{ a.forEach((b) => { <div><div>c</div><p>d</div> e() }); f = @<i>g</i>; h<I>(j) } k",
    "@{ @* a *@ b('@* c *@'); /* <p> */ <!-- d --> e() } @* @f\n<g> *@ h",
    "@a.map(b => <li>It's @b</li>) c @(d ? <b>e</b> : f && <i>g</i>) h @{ const i = <p>j</p>; k<L>(m); n = <T,>(o) => o } p",
    "@a.map((b) => (\n  <li>It's @b</li>\n)) c @(d\n  ? <b>e</b>\n  : f) g @h.map(i =>\n  <li>j</li>\n).slice(k) l",
    '@if (a) { <text x="1">b</text> c() } d',
    "@section A { a { b } <i>c</i> } d @do { <hr> } while (e); f",
  ]) {
    assert.equal(disagreements(text), []);
  }
});

test("the grammar agrees with the parser on components", () => {
  for (const text of [
    "@props<T extends { id: number }, U = () => void> { rows, row = (a) => a }: { rows: T[] }\nText <b>a</b>",
    "@props p: Props\nText",
    "@props { a }\nText",
    "@props { a }: A\n  & B\nText",
    "@props {\n  a, // b\n  'c-d': e,\n}: Array<{ a: 1 }>;\nText",
    '@import component Card from "./Card.tshtml"\nText\n@import component * as UI from "a"\nText',
    '@import component {\n  A,\n  B,\n} from "a"\nText',
    "<A>\n  @slot row({ a }, [b] = f())\n  {\n    It's { @a } b\n  } c (d)\n</A>",
    "@if (a) {\n  @push A\n  {\n    It's b\n  }\n  c();\n  <Link>It's</Link> d(); <Input /> e() <input> f() } g",
    '<Script src="a" /> It\'s @a <Style>b @media c</Style>',
  ]) {
    assert.equal(disagreements(text), []);
  }
});

test("the words of components are keywords only in their full forms", () => {
  const isKeyword = (text) => scopeAt(text) === "keyword.control.directive.tshtml";
  for (const text of [
    "@‸props { a }",
    "  @‸props<T> { a }: B<T>",
    "@‸props p: P",
    "<A>@‸slot a { }</A>",
    "<A>@‸slot a(b){ }</A>",
    "<A>\n  @‸slot a\n  { }</A>",
    "@‸push A { }",
    "@{ @‸pushOnce A { } }",
    '@import ‸component { A } from "a"',
    '@import ‸component A from "a"',
  ]) {
    assert.ok(isKeyword(text), text);
  }
  for (const text of [
    "@‸props.title",
    "@‸props<br>",
    "@‸props and more",
    "a @‸props { b }",
    "<p>@‸slot machine\n</p>",
    "@‸slot a {{ b }}",
    "@‸slots a { }",
    "@‸push(a) { }",
    "@‸push a(b) { }",
    '<p title="@‸push a { }">',
    "a@‸push b { }",
    '@import ‸component from "a"',
    '@import ‸component, { a } from "a"',
  ]) {
    assert.not.ok(isKeyword(text), text);
    assert.equal(disagreements(text.replace("‸", "")), []);
  }
});

test("an at sign of another tool is text, and a value beside it is code", () => {
  for (const text of [
    '<div class="‸@container ¶@a ‸@md:flex hover:‸@max-lg:hidden ‸@container/main ¶@Model.b">',
    '<script src="https://cdn.example/npm/‸@acme/ui@2/¶@file"></script><script src="/‸@vite/client"></script>',
    '<script type="module">import a from "‸@acme/ui"; b = `‸@${c}` + "¶@d/e"</script>',
    '<script type="importmap">{ "imports": { "‸@acme/ui": "¶@url" } }</script>',
    "<script>/** ‸@param a ‸@return ¶@Model.b ¶@c.d */ // ‸@ts-check\n e = ¶@f</script>",
    "<style>‸@theme { a: ¶@theme } b { ‸@apply ‸@md:flex; } /* ‸@license */ ‸@utility c {}</style>",
    "<!-- ‸@todo ¶@Model.a ¶@b.c -->",
    '<form ‸@submit.prevent ‸@myEvent="a()" ‸@click=${b} ¶@Model.attributes ¶@row.attributes>',
    `<a data-on:click="‸@post('/a/¶@id')">3 ‸@ 4 ‸@2x</a>`,
  ]) {
    const scopes = scopesOf(text.replace(/[‸¶]/g, ""));
    for (const [count, { 0: mark, index }] of [...text.matchAll(/[‸¶]/g)].entries())
      assert.is(kindOf(scopes[index - count + 1]), mark === "‸" ? "markup" : "code", `${index} in ${text}`);
  }
});

test("tokens get the scopes that themes colour", () => {
  for (const [text, scope] of Object.entries({
    "a‸@b.c": "text.html.tshtml",
    "‸@@": "constant.character.escape.tshtml",
    "‸@Model": "keyword.control.transition.tshtml",
    "@‸Model.name": "variable.language.tshtml",
    "@Model.‸name": "variable.other.property.ts",
    "@Html.‸Raw(1)": "entity.name.function.ts",
    "@‸foreach (var a in b) { }": "keyword.control.tshtml",
    "@model ‸Shop": "entity.name.type.ts",
    "@{ let a: ‸Shop }": "entity.name.type.ts",
    '@import { a } from "‸b"': "string.quoted.double.ts",
    "@if (a) { <‸p class='b'></p> }": "entity.name.tag.html",
    "<‸Card>": "support.class.component.tshtml",
    "</Forms.‸Field>": "support.class.component.tshtml",
    "@if (a) { <Card></‸Card> }": "support.class.component.tshtml",
    "<‸DIV>": "entity.name.tag.html",
    "<svg><linear‸Gradient>": "entity.name.tag.html",
    "@props<‸T> { a }: B": "entity.name.type.ts",
    "@props { ‸a }: B": "variable.parameter.ts",
    "@props { a }: { a: ‸Markup }": "entity.name.type.ts",
    "@slot ‸row(a) { }": "entity.name.type.tshtml",
    "@slot row(‸a) { }": "variable.parameter.ts",
    '@import component { A } ‸from "a"': "keyword.control.from.ts",
    "<p ‸class='b'>": "entity.other.attribute-name.html",
    "<script>‸const a = @b;</script>": "storage.type.js",
  })) {
    assert.is(scopeAt(text), scope, text);
  }
});

test("what comment toggling writes is a comment, in markup and in code", () => {
  const [open, close] = JSON.parse(read("editors/vscode/language-configuration.json")).comments.blockComment;
  for (const text of [`${open} <p>@a</p> ${close}`, `@if (b) {\n${open} <p>@a</p> ${close}\n}`]) {
    const comments = leaves(parse(text).tree).filter(({ kind }) => kind === "comment");
    assert.equal(
      comments.map(({ start, end }) => text.slice(start, end)),
      [`${open} <p>@a</p> ${close}`],
    );
  }
});

/** VS Code takes a comment's form from the language at the start of the line. */
function languageOfLine(marked) {
  const { embeddedLanguages } = JSON.parse(read("editors/vscode/package.json")).contributes.grammars[0];
  const scopes = scopesOf(marked.replace("‸", ""))[marked.indexOf("‸")];
  return embeddedLanguages[scopes.findLast((scope) => scope in embeddedLanguages)] ?? "tshtml";
}

test("a line of markup is still markup once it is commented out, so that toggling again restores it", () => {
  for (const around of [
    "‸LINE",
    "@if (a) {\n‸  LINE\n  b();\n}",
    "@if (a) {\n‸LINE\n}",
    "@{\n  for (const a of b) {\n‸\tLINE\n  }\n}",
    "@helper A() {\n‸  LINE\n}",
    "@if (a) {\n  <div>\n‸    LINE\n  </div>\n}",
    "@switch (a) {\n  case 1:\n‸    LINE\n    break;\n}",
    "@a.map((b) => (\n‸  LINE\n))",
  ]) {
    for (const line of ["<p>@a</p>", "@* <p>@a</p> *@", "@* <p>\n</p> *@"])
      assert.is(languageOfLine(around.replace("LINE", line)), "tshtml", around + line);
  }
  assert.is(languageOfLine("@if (a) {\n  @* <p> *@\n‸  b();\n}"), "typescript");
  assert.equal(disagreements("@{\n  @* a *@ b();\n  @* c *@ @* d *@\n  @* e *@ <p>f</p> g() } h"), []);
});

test("a capitalised void element that is no component ends with its block", () => {
  for (const text of [
    '@if (a) {\n  <Input type="text">\n} else {\n  b();\n}\n@{ c() } d',
    "@if (a) { <Img> }\n@{ b() } c",
  ])
    assert.equal(disagreements(text), []);
});

test.run();

// What the editor does while a view is typed, and when files move.
import { KEYWORDS, parse } from "@razorts/parser";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { tempFolder } from "../../../test/support/files.ts";
import { builtServer, startEditor } from "./editor.ts";
import { INDEX, SHOP } from "./shop.ts";

const IMPORTS = "Views/_ViewImports.tshtml";
const LIST = "Views/Home/List.tshtml";
const { compilerOptions } = JSON.parse(SHOP["tsconfig.json"]);
const config = (lib) =>
  JSON.stringify({ compilerOptions: { ...compilerOptions, lib, paths: { "~/*": ["./src/*"] } }, include: ["src"] });
const list = (models, alias, row) =>
  `@model import('${models}').Shop\n@import { money, type Clock } from "${alias}"\n@import Row from "${row}"\n<a href="../../src/models.js">`;

const editor = await startEditor(
  await builtServer(),
  tempFolder({
    ...SHOP,
    "tsconfig.json": config(undefined),
    "src/more.ts": "export interface Promotion { id: number }\n",
    "Views/Components/Input.tshtml": "@props { children, hint }\n@children",
    [LIST]: list("../../src/models.js", "~/models.js", "../Shared/_Product.tshtml"),
    "web/package.json": "{}",
    "web/tsconfig.json": config(["es2023", "dom"]),
    "web/Views/Page.tshtml": "",
  }),
  { textDocument: { completion: { completionItem: { snippetSupport: true } } } },
);
const shop = (text) => `@model Shop\n${text}`;

test.after.each(() => {
  editor.closeAll();
  assert.equal(editor.failures.splice(0), []);
});
test.after(async () => assert.is(await editor.stop(), 0));

async function inOrder(file, text, names) {
  const ranked = await editor.ranked(file, text);
  assert.equal([...new Set(ranked.filter((label) => names.includes(label)))], names, text);
}

async function keywords(text, file = INDEX) {
  return (await editor.items(file, text)).filter(({ kind }) => kind === 14);
}

test("names in scope come first, then Razor's words, the project's exports and the standard globals", async () => {
  await inOrder(INDEX, "@for (const index of [1]) {\n  <p>@i‸</p>\n}", ["index", "if", "isNaN"]);
  await inOrder(INDEX, "@Mo‸", ["Model", "model", "money", "Math"]);
  await inOrder(INDEX, "@model Pro‸", ["Product", "Promotion", "Promise"]);
});

test("the browser's globals are left out, or come last where the project lists them", async () => {
  const offered = [...(await editor.labels(INDEX, "@model Pro‸")), ...(await editor.labels(INDEX, "@(n‸)"))];
  assert.equal(
    ["ProgressEvent", "HTMLElement", "name", "document", "URL", "Intl"].filter((name) => offered.includes(name)),
    ["URL", "Intl"],
  );
  await inOrder("web/Views/Page.tshtml", "@(d‸)", ["Model", "decodeURI", "document"]);
});

test("a directive is offered only where it can stand", async () => {
  const watched = ["model", "props", "import", "helper", "section", "slot", "push", "if"];
  for (const [text, expected, file] of [
    ["@‸", "model props import helper section push if"],
    ["@model‸\n<p>", "model props import helper section push if"],
    ["@model Shop\n@Mo‸", "import helper section push if"],
    ["@props { a }\n@‸", "import helper push if"],
    ["<p>@Mo‸</p>", "section push if"],
    ['<p title="@‸">', "if"],
    ["@if (1) {\n  @‸\n}", "section push if"],
    ["@section A {\n  @‸\n}", "push if"],
    ["<Input>\n  @s‸\n</Input>", "section slot push if"],
    ["<Input>@if (1) { <p>@s‸</p> }</Input>", "section push if"],
    ["@Html.Raw(@‸)", ""],
    ["a@‸", ""],
    ["@‸", "model import", IMPORTS],
  ]) {
    const offered = (await keywords(text, file)).map(({ label }) => label);
    assert.is(watched.filter((word) => offered.includes(word)).join(" "), expected, text);
  }
});

test("every keyword has a snippet that parses, unless the rest of its construct is there", async () => {
  const items = [...(await keywords("@‸")), ...(await keywords("<Input>@‸</Input>"))];
  assert.equal(
    KEYWORDS.filter((word) => !items.some(({ label }) => label === word)),
    [],
  );
  for (const { textEdit } of items) {
    const text = `@${textEdit.newText.replace(/\$\{\d:(\w*)\}|\$\d/g, (_, given = "a") => given)}`;
    assert.equal(parse(text).diagnostics, [], text);
  }
  assert.is(await editor.accept(INDEX, "@i‸", "if"), "@if ($1) {\n\t$0\n}");
  assert.ok(items.find(({ label }) => label === "slot").command, "the slots' names follow");
  assert.is(await editor.accept(INDEX, "@wh‸ (1) { }", "while"), "@while (1) { }");
});

test("a dot after a value that prints opens no list, until one is asked for or a letter follows", async () => {
  for (const text of [
    "<p>Hello, @Model.name.‸</p>",
    "It costs @Model.products[0]?.price.‸\n",
    "Write to @Model.owner?.email.‸",
    "<p>It is @clock.now().‸</p>",
    "<p>@ViewBag.Title.‸</p>",
    "<p>@Model.name.split(',').‸</p>",
    '<p title="@Model.name.‸">',
    "@if (1) {\n  @:Hello, @Model.name.‸\n}",
  ])
    assert.equal(await editor.labels(INDEX, shop(text)), [], text);
  for (const text of [
    "@Model.products.‸",
    "@Model.name.a‸",
    "@(Model.name.‸)",
    "@if (Model.name.‸",
    "@{ Model.name.‸ }",
  ])
    assert.ok((await editor.labels(INDEX, shop(text))).includes("at"), text);
  const asked = await editor.ask("completion", INDEX, shop("<p>@Model.name.‸</p>"), { context: { triggerKind: 1 } });
  assert.ok(asked.items.some(({ label }) => label === "at"));
});

test("Emmet expands an abbreviation where an element can start, and never in code or a sentence", async () => {
  const expansion = async (text) =>
    (await editor.items(INDEX, text)).find(({ detail }) => detail?.startsWith("Emmet"))?.textEdit.newText;
  for (const text of ["p.a‸", "<div>p.a‸</div>", "@if (1) {\n  p.a‸\n}", "@section A {\n  p.a‸\n}"])
    assert.match(await expansion(text), '<p class="a">', text);
  assert.is((await expansion("ul>li*3‸")).match(/<li>/g).length, 3);
  for (const text of [
    "@{ const a = label‸ }",
    "@{\n  const a =\n    label‸\n}",
    "@{\n  const p = [];\n  p.a‸\n}",
    "@{\n  Model\n    .a‸\n}",
    "@model Pro‸",
    "@label‸",
    "Read the table‸",
    "table.‸",
    "<p\n  label‸>",
    "<script>\n  label‸\n</script>",
  ])
    assert.is(await expansion(text), undefined, text);
});

test("tags and attribute quotes close by themselves, in markup only", async () => {
  for (const [marked, expected, file = INDEX] of [
    ["<div>‸", "$0</div>"],
    ['@if (1) {\n  <a href="@(1 > 0)">‸\n}', "$0</a>"],
    ["@if (1) { <text>‸ }", "$0</text>"],
    ["@Model.map((a) => <li>‸)", "$0</li>"],
    ["<Input>‸", "$0</Input>"],
    ["<link>‸", "$0</link>", "Views/Feed.xml.tshtml"],
    ["<ul>@if (1) { <li></li> }<br></‸", "ul>"],
    ["<div><Input></‸</div>", "Input>"],
    ["@if (1) {\n  <p>a</‸\n}", "p>"],
    ["<p class=‸", '"$1"'],
    ["<Input hint=‸ />", '"$1"'],
    ["<p class=‸>\n</p>", '"$1"'],
    ...["<input>‸", "<Input />‸", '<partial name="a">‸', "<p></p>‸", "a >‸", '<p title="a>‸', "<p id=@(1 >‸"].map(
      (text) => [text],
    ),
    ...["@{ let a: Array<string>‸ }", "@{ a =‸ }", "@* <p>‸ *@", "<!-- <p>‸ -->", "<script>a = '<p>‸"].map((text) => [
      text,
    ]),
    ...['<a href="?a=‸">', '<p id=‸"a">', "<p>a=‸", "<p>a/‸", "<p></‸p>"].map((text) => [text]),
    ["<p>‸", undefined, "Views/Mail.txt.tshtml"],
  ]) {
    const { textDocument, position: selection } = editor.type(file, marked);
    const rangeOffset = marked.indexOf("‸") - 1;
    const change = { rangeOffset, rangeLength: 0, text: marked[rangeOffset] };
    const snippet = await editor.connection.sendRequest("volar/client/autoInsert", { textDocument, selection, change });
    assert.is(snippet ?? undefined, expected, marked);
  }
});

test("imports follow a file, a folder or a view that moves", async () => {
  const imports = (path) => SHOP[IMPORTS].replace("../src/models.js", path);
  assert.equal(await editor.willMove(["src/models.ts", "src/data/shop.ts"]), {
    [IMPORTS]: imports("../src/data/shop.js"),
    [LIST]: list("../../src/data/shop.js", "~/data/shop.js", "../Shared/_Product.tshtml"),
  });
  assert.is((await editor.willMove(["src", "app"]))[IMPORTS], imports("../app/models.js"));
  assert.equal(await editor.willMove([LIST, "Views/List.tshtml"]), {
    [LIST]: list("../src/models.js", "~/models.js", "./Shared/_Product.tshtml"),
  });
  assert.equal(await editor.willMove(["Views/Shared/_Product.tshtml", "Views/Home/_Row.tshtml"]), {
    [LIST]: list("../../src/models.js", "~/models.js", "./_Row.tshtml"),
  });
  assert.not((await editor.willMove(["src", "app/src"], ["Views", "app/Views"]))[IMPORTS]);
  assert.equal(await editor.willMove(["src/more.ts", "src/less.ts"], ["a.png", "b.png"]), {});
});

test("a broken line of _ViewImports shows in the views that use what it gives", async () => {
  const problems = (imports, text) => {
    editor.type(IMPORTS, imports);
    return editor.problems(INDEX, text);
  };
  const gone = '@import type { Clock, Shop } from "../src/gone.js"\n';
  assert.equal(await problems(gone, shop("@Model.anything")), ["TS2307 Shop"]);
  const [{ message, relatedInformation }] = await editor.diagnostics(INDEX, shop("@Model.anything"));
  assert.match(message, /`Shop` is not checked.*Views\/_ViewImports\.tshtml:1.*'\.\.\/src\/gone\.js'/);
  assert.is(relatedInformation[0].location.uri, editor.uriOf(IMPORTS));
  assert.equal(await problems(`${gone}@inject Clock clock`, "<p>@clock.a @clock.b</p>"), ["TS2307 clock"]);
  assert.equal(await problems(`${gone}@model Shop`, "<p>@Model.a</p>"), ["TS2307 Model"]);
  assert.equal(await problems('@model import("../src/gone.js").A', "<p>@Model.a</p>"), ["TS2307 Model"]);
  assert.equal(await problems('@import component { Card } from "gone"', "<Card />"), ["TS2307 Card"]);
  assert.equal(await problems(`${gone}@model Shop`, "@model { Shop: 1 }\n@Model.Shop @{ const Clock = 1; }@Clock"), []);
  const half = '@import type { Shop, None as Other } from "../src/models.js"';
  assert.equal(await problems(half, shop("@Model.name")), []);
  assert.equal(await problems(half, "@model Other"), ["TS2305 Other"]);
});

test("the outline has directives, blocks, declarations and elements, also of a broken view", async () => {
  const outline = async (text) => {
    const print = ({ name, children }) => (children?.length ? `${name} [${children.map(print).join(", ")}]` : name);
    return (await editor.ask("documentSymbol", INDEX, text)).map(print);
  };
  const view = `@model Shop
@inject Clock time
@{ const total = 1; if (total) { const inner = 2; } }
<main id="top" class="wide @total">
  @for (const each of Model.products) { <Input><br></Input> <partial name="_Product" /> }
</main>
@section Footer { <p>End</p> }
@helper Row(a: 1) { <hr> }
@functions { function twice(a: number) { const b = a; return <b>@b</b>; } type Pair = [1, 2] }
`;
  assert.equal(await outline(view), [
    "@model",
    "time",
    "total",
    "main#top.wide [Input [br], partial _Product]",
    "@section Footer [p]",
    "Row [hr]",
    "@functions [twice [b], Pair]",
  ]);
  assert.equal(await outline("<ul><li>a</ul>\n@section A {\n@if (Model."), ["ul [li]", "@section A"]);
});

test.run();

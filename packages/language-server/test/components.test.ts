// Components' tags, props and slots, through one server.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { compileView } from "@razorts/codegen";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { tempFolder, writeFiles } from "../../../test/support/files.ts";
import { builtServer, startEditor } from "./editor.ts";
import { INDEX, SHOP } from "./shop.ts";

const CARD = "Views/Components/Card.tshtml";
const TABLE = "Views/Components/Table.tshtml";
const ABOUT = "Views/Home/About.tshtml";
const packed = (name, text) => compileView(text, { file: `Views/${name}.tshtml`, emit: "js" }).declarations;

const FILES = {
  ...SHOP,
  [CARD]: `@props { tone = "info", title, wide, children, footer, ...rest }: {
  /** The colour of its border. */
  tone?: "info" | "warning";
  title: string;
  wide?: boolean;
  "data-size"?: "s" | "m";
  children?: Markup;
  footer?: Markup;
} & Attributes
<section class="@tone @(wide && "wide")" @rest>@title @JSON.stringify({ title }) @children @footer</section>
`,
  [TABLE]: `@props<T> { rows, row, sortBy }: { rows: T[]; row: (item: T) => Markup; sortBy?: keyof T }
<table id="@String(sortBy)">@for (const item of rows) { <tr>@row(item)</tr> }</table>
`,
  "Views/Components/Forms/Field.tshtml": '@props { field }: { field: Field }\n<input asp-for="@field">',
  "Views/Components/Input.tshtml": "@props { hint, ...rest }\n<input @rest>@hint",
  "Views/Components/Action.tshtml":
    '@props p: { kind: "link"; label: string; to: string } | { kind: "submit"; label: string; form?: string }\n@p.label',
  "Views/Components/Panel.tshtml":
    "@props { title }: Props\n@functions { interface Props extends Attributes { title: string } }\n@title",
  "Views/Components/Price.tshtml": "@props { price }: Product\n@price",
  "Views/Admin/Secret.tshtml": "@props { }\n<hr>",
  [ABOUT]: `<Card title="About" wide data-size="s">
  <Panel title="Us" />
  <Table rows="@([1])">@slot row(n) { @n }</Table>
  @slot footer { <b title="Bye">Bye</b> }
</Card>
<Input hint="a" /> <Action kind="link" label="a" to="b" /> <Action kind="submit" label="c" />
`,
  "src/card.ts":
    'import Card from "../generated/Components/Card.view.js";\nconst title = "a";\nCard.render({ title });\n',
  "node_modules/ui/package.json": '{ "name": "ui", "type": "module", "types": "index.d.ts" }',
  "node_modules/ui/index.d.ts": 'export { default as Badge } from "./Badge.view.js";\nexport const version: string;\n',
  "node_modules/ui/Badge.view.d.ts": packed(
    "Badge",
    '@props { size }: { size: "big" | "small"; children?: Markup }\n@size',
  ),
};
const BADGE = '@import component { Badge } from "ui"\n';

const root = tempFolder(FILES);
const editor = await startEditor(await builtServer(), root, {
  textDocument: { completion: { completionItem: { snippetSupport: true } } },
});
const shop = (text) => `@model Shop\n${text}`;
const problems = (text) => editor.problems(INDEX, shop(text));
const underlined = async (text) => (await problems(text)).map((each) => each.replace(/^\w+ /, ""));
const accept = async (text, label) => (await editor.accept(INDEX, shop(text), label)).slice(shop("").length);

/** In the order that an editor shows them. */
async function labels(text) {
  const key = ({ sortText, label }) => sortText ?? label;
  const items = await editor.items(INDEX, shop(text));
  return items.sort((a, b) => (key(a) < key(b) ? -1 : 1)).map(({ label }) => label);
}
const components = async (text) => (await labels(text)).filter((label) => /^[A-Z]/.test(label));

/** The file with the cursor in the first place that reads so. */
const at = (file, marked) => FILES[file].replace(marked.replace("‸", ""), marked);

/** Renames, and makes sure that no changed view has a problem afterwards. */
async function rename(file, marked, newName) {
  const changed = await editor.rename(file, marked, newName);
  for (const [name, text] of Object.entries(changed)) editor.type(name, text);
  for (const [name, text] of Object.entries(changed))
    if (name.endsWith(".tshtml")) assert.equal(await editor.problems(name, text), [], text);
  editor.closeAll();
  return changed;
}

test.after.each(() => {
  editor.closeAll();
  assert.equal(editor.failures.splice(0), []);
  assert.equal(editor.messages.splice(0), []);
});
test.after(async () => assert.is(await editor.stop(), 0));

test("the project has no problems to start with", async () => {
  for (const [file, text] of Object.entries(FILES))
    if (/Components|About/.test(file)) assert.equal(await editor.problems(file, text), [], file);
});

test("completes the tags that a view can reach, beside HTML's", async () => {
  const reached = ["Action", "Card", "Forms.Field", "Input", "Panel", "Price", "Table"];
  for (const text of [
    "<‸",
    "<div><‸</div>",
    "<Ca‸\n<p></p>",
    "<Card‸ />",
    "<Forms.‸",
    "@if (true) {\n  <‸\n}",
    "@(1 ? <C‸ : 2)",
  ])
    assert.equal(await components(text), reached, text);
  assert.ok((await labels("<‸")).includes("div"));
  assert.is(await accept("<p><Forms.‸</p>", "Forms.Field"), "<p><Forms.Field</p>");
  assert.is(await accept("<Ta‸bel />", "Table"), "<Table />");
  assert.equal(await components(`${BADGE}<Badge‸`), [...reached, "Badge"].sort());
  assert.equal(await components('@import component * as UI from "ui"\n<UI.‸'), [...reached, "UI.Badge"]);
  for (const text of ["<script>a <‸</script>", '<p title="<‸">', "@* <‸ *@", "@(1 <‸ 2)", "@{ let a: Array<C‸> }"])
    assert.not.ok((await labels(text)).includes("Forms.Field"), text);
});

test("completes the props that are not given yet, the required first", async () => {
  for (const text of [
    "<Card ‸></Card>",
    "<Card ‸ />",
    "<Card ‸",
    "<Card t‸",
    "<Card tit‸le />",
    "<div><Card\n  ‸\n<p>Text</p></div>",
    '<Card class="a" ‸ id="b">',
    "@if (Model.name) {\n  <Card ‸\n}",
    "@if (Model.name) {\n  <Card ‸",
    "@{ const = ; }\r\n😀<Card ‸",
    '<Card title="a" footer="@(<Card ‸ />)" />',
  ])
    assert.equal((await labels(text)).slice(0, 5), ["title", "tone", "wide", "data-size", "footer"], text);
  const rest = await labels('<Card title="a" id="b" ‸ wide>@slot footer { }</Card>');
  assert.equal(rest.slice(0, 2), ["tone", "data-size"]);
  assert.equal(
    rest.filter((label) => ["title", "id", "class", "children", "asp-action"].includes(label)),
    ["class", "asp-action"],
  );
  assert.equal(await labels("<Table ‸"), ["rows", "row", "sortBy"]);
  assert.equal(await labels('<Table rows="@([])" row sortBy ‸ />'), []);
  assert.equal(await labels("<Input ‸"), ["hint"]);
  assert.equal(await labels('<Card title="a"‸ />'), []);
  assert.equal(await labels("<Forms.Field ‸"), ["asp-for", "field"]);
  assert.equal(await labels('<Forms.Field asp-for="name" ‸'), []);
  assert.equal(await labels("<Action ‸"), ["kind", "label", "to", "form"]);
  assert.equal(await labels('<Action kind="link" ‸'), ["label", "to"]);
  assert.equal(await labels(`${BADGE}<Badge ‸`), ["size"]);
});

test("a prop or a slot is inserted in the form that its type asks for", async () => {
  assert.is(await accept("<Card ti‸ />", "title"), '<Card title="$1" />');
  assert.is(await accept('<Card ti‸p="a" />', "title"), '<Card title="a" />');
  assert.is(await accept("<Card ‸ />", "wide"), "<Card wide />");
  assert.is(await accept("<Table ‸ />", "rows"), '<Table rows="@$1" />');
  assert.is(await accept("<Table>@slot ‸</Table>", "row"), "<Table>@slot row(item) {\n\t$0\n}</Table>");
  assert.is(await accept("<Card>@slot f‸ { }</Card>", "footer"), "<Card>@slot footer { }</Card>");
});

test("completes the words that a prop allows, and code in its value", async () => {
  for (const text of [
    '<Card tone="‸" />',
    "<Card tone='w‸'>",
    '<Card tone="‸',
    '<Card tone="in‸\n<p class="a">',
    "<Card tone=‸ />",
  ])
    assert.equal(await labels(text), ["info", "warning"], text);
  assert.is(await accept('<Card tone="in‸fo" />', "warning"), '<Card tone="warning" />');
  assert.is(await accept('<Card tone="w‸\n<p class="a">', "warning"), '<Card tone="warning\n<p class="a">');
  assert.equal(await labels('<Card data-size="‸" />'), ["m", "s"]);
  assert.equal(await labels('<Action kind="link‸" />'), ["link", "submit"]);
  assert.equal(await labels('<Table rows="@Model.products" sortBy="‸" />'), ["price", "title"]);
  assert.equal(await labels(`${BADGE}<Badge size="‸" />`), ["big", "small"]);
  assert.equal(await labels('<Card title="Hello.‸" />'), []);
  for (const text of [
    '<Card title="@Model.‸" />',
    '<Card title="a @Model.‸',
    "<Card @Model.‸ />",
    '<Forms.Field asp-for="‸" />',
  ])
    assert.equal((await labels(text)).sort(), ["name", "owner?", "products"], text);
  assert.ok((await labels('<Card title="@‸" />')).includes("Model"));
  assert.equal(await labels('<Table rows="@Model.products">@slot row(each) { @each.‸ }</Table>'), ["price", "title"]);
});

test("completes the slots of the component around the cursor", async () => {
  for (const text of [
    "<Card>@slot ‸</Card>",
    "<Card>\n  @slot fo‸\n</Card>",
    "<Card>@slot foo‸ter { }</Card>",
    "<Card>@slot ‸ { }</Card>",
    "<Card>\n  @slot ‸",
    "<Card><Table></Table><Table /> @slot ‸</Card>",
    "@if (true) { <Card>@slot ‸</Card> }",
  ])
    assert.equal(await labels(text), ["footer"], text);
  assert.equal(await labels("<Card><Table>@slot ‸</Table></Card>"), ["row"]);
  assert.equal(await labels("@if (true) { <Input>@slot ‸</Input> }"), ["hint"]);
  assert.equal(await labels("<Card>@slot footer { } @slot ‸</Card>"), []);
  assert.equal(await labels("<Card></Card> @slot ‸"), []);
});

test("completes in @props and in @import component", async () => {
  assert.ok((await editor.labels(CARD, "@props { a }: { a: Mar‸ }")).includes("Markup"));
  assert.equal(await editor.labels(CARD, "@props { a, ‸ }: { a: 1; b: 2 }"), ["b"]);
  assert.ok((await labels('@import component { ‸ } from "ui"')).includes("Badge"));
});

test("hover tells of the component and its props, not of HTML's namesakes", async () => {
  const hover = async (text) =>
    (await editor.hover(INDEX, text))
      ?.replace(/```\w*/g, "")
      .replace(/\s+/g, " ")
      .trim();
  const table = `(component) Table<T> { rows: T[]; row: (item: T) => Markup; sortBy?: keyof T; } \`${TABLE}\``;
  assert.is(await hover("<Ta‸ble></Table>"), table);
  assert.is(await hover("<Table></Ta‸ble>"), table);
  assert.match(await hover("<Ca‸rd />"), "footer?: Markup; } & Attributes");
  assert.is(await hover(`${BADGE}<Ba‸dge />`), '(component) Badge { size: "big" | "small"; children?: Markup; }');
  assert.is(await hover('<Card to‸ne="info" />'), '(prop) tone?: "info" | "warning" The colour of its border.');
  assert.is(await hover('<Card ti‸tle="a" />'), "(prop) title: string");
  assert.is(await hover('<Card data-si‸ze="s" />'), '(prop) data-size?: "s" | "m"');
  assert.is(await hover("<Table>@slot r‸ow(a) { }</Table>"), "(slot) row: (item: T) => Markup");
  assert.match(await hover('<Card cla‸ss="a" />'), "MDN Reference");
});

test("completes in a @props that has a syntax error", async () => {
  for (const text of [
    "@props { a }: { a: Pro‸",
    "@props { a }: { a: ‸\n<p>@a</p>",
    "@props { a, b }: { a: Pro‸; b: }\n<p>@a</p>",
    "@props { a = }: { a: Array<P‸ }\n<p>@a</p>",
    "@props<T extends Pro‸> { a }: { a: \n<p>@a</p>",
    "@props { a }: {\n  a: Pro‸\n\n<p>@a</p>",
  ]) {
    const offered = await editor.labels(CARD, text);
    assert.ok(offered.includes("Product") && offered.includes("Markup"), text);
    assert.not.ok(offered.includes("_props"), text);
    assert.equal(
      (await editor.problems(CARD, text)).filter((each) => !each.startsWith("RZ")),
      [],
      text,
    );
  }
});

test("colours a capitalised tag by what it is, whatever it looks like", async () => {
  const text = "<Input>a</Input> <Select></Select> <p><BR> <Forms.Field /></p>";
  const { data } = await editor.ask("semanticTokens/full", INDEX, text);
  const { tokenTypes } = editor.capabilities.semanticTokensProvider.legend;
  const tokens = [];
  for (let index = 0, start = 0; index < data.length; index += 5) {
    start += data[index + 1];
    tokens.push(`${text.slice(start, start + data[index + 2])} ${tokenTypes[data[index + 3]]}`);
  }
  assert.is(tokens.join(), "Input class,Input class,Select element,Select element,BR element,Forms.Field class");
});

test("goes from a tag to its file, and from a prop or a slot to its place in @props", async () => {
  for (const [text, places] of Object.entries({
    "<Ca‸rd></Card>": [`${CARD}:1`],
    "<Card></Ca‸rd>": [`${CARD}:1`],
    "<For‸ms.Field />": ["Views/Components/Forms/Field.tshtml:1"],
    '<Card ti‸tle="a" />': [`${CARD}:4 title`],
    "<Card wide‸ />": [`${CARD}:5 wide`],
    '<Card data-‸size="s" />': [`${CARD}:6 "data-size"`],
    "<Card>@slot foo‸ter { }</Card>": [`${CARD}:8 footer`],
    "<Table>@slot ‸row(a) { }</Table>": [`${TABLE}:1 row`],
    '<Input hi‸nt="a" />': ["Views/Components/Input.tshtml:1 hint"],
    '<Price pri‸ce="@1" />': ["Views/Components/Price.tshtml:1 price", "src/models.ts:4 price"],
    '<Card cla‸ss="a" />': [],
    [`${BADGE}<Badge></Ba‸dge>`]: ["node_modules/ui/Badge.view.d.ts:1"],
    '@import component Box from "../Components/Card.tshtml"\n<B‸ox />': [`${CARD}:1`],
  }))
    assert.equal((await editor.definitions(INDEX, text)).sort(), places, text);
  assert.match((await editor.definitions(INDEX, `${BADGE}<Badge si‸ze="big" />`))[0], /Badge.view.d.ts:\d+ size$/);
});

test("finds a component's tags, and a prop's mentions", async () => {
  assert.equal(await editor.references(INDEX, "<Card></Ca‸rd>"), [`${ABOUT}:1 Card`, `${INDEX}:1 Card`]);
  const footer = [`${CARD}:1 footer`, `${CARD}:10 footer`, `${CARD}:8 footer`, `${ABOUT}:4 footer`];
  assert.equal(await editor.references(ABOUT, at(ABOUT, "foo‸ter")), footer);
  assert.equal(await editor.references(CARD, at(CARD, "foo‸ter")), footer);
});

test("renames a prop everywhere, from wherever it is named", async () => {
  const expected = {
    [CARD]: FILES[CARD]
      .replace("{ title })", "{ TITLE: title })")
      .replaceAll("title", "heading")
      .replace("TITLE", "title"),
    [ABOUT]: FILES[ABOUT].replace("Card title", "Card heading"),
    "src/card.ts": FILES["src/card.ts"].replace("{ title }", "{ heading: title }"),
  };
  for (const [file, marked] of [
    [ABOUT, "Card ti‸tle"],
    [ABOUT, "Card title‸"],
    [CARD, "‸title, wide"],
    [CARD, "ti‸tle: string"],
    [CARD, "@ti‸tle"],
  ])
    assert.equal(await rename(file, at(file, marked), "heading"), expected, marked);
});

test("renames flags, slots, names with a dash, and props of every kind of type", async () => {
  const inFiles = (from, to, ...files) =>
    Object.fromEntries(files.map((file) => [file, FILES[file].replaceAll(from, to)]));
  for (const [marked, newName, expected] of [
    ["wi‸de", "broad", inFiles(/(?<!")wide/g, "broad", CARD, ABOUT)],
    ["foo‸ter", "end", inFiles("footer", "end", CARD, ABOUT)],
    ["data-si‸ze", "data-width", inFiles("data-size", "data-width", CARD, ABOUT)],
    ["slot r‸ow", "line", inFiles(/\brow\b/g, "line", TABLE, ABOUT)],
    ["hi‸nt", "tip", inFiles("hint", "tip", "Views/Components/Input.tshtml", ABOUT)],
    ["la‸bel", "text", inFiles("label", "text", "Views/Components/Action.tshtml", ABOUT)],
    ["Panel ti‸tle", "heading", inFiles(/(?<!(?:Card|<b) )title/g, "heading", "Views/Components/Panel.tshtml", ABOUT)],
  ])
    assert.equal(await rename(ABOUT, at(ABOUT, marked), newName), expected, marked);
});

test("a prop's variable keeps its name where it cannot take the new one", async () => {
  assert.match((await rename(ABOUT, at(ABOUT, "slot r‸ow"), "item"))[TABLE], "{ rows, item: row, sortBy }");
  assert.match((await rename(ABOUT, at(ABOUT, "ro‸ws"), "for"))[TABLE], "{ for: rows, row, sortBy }: { for: T[]");
  const dashed = await rename(ABOUT, at(ABOUT, "slot r‸ow"), "each-row");
  assert.match(dashed[TABLE], '{ rows, "each-row": row, sortBy }: { rows: T[]; "each-row": (');
  assert.match(dashed[ABOUT], "@slot each-row(n)");
  const member = await rename(ABOUT, at(ABOUT, "la‸bel"), "aria-label");
  assert.match(member["Views/Components/Action.tshtml"], '@p["aria-label"]');
  assert.match(member[ABOUT], 'kind="submit" aria-label="c"');
});

test("a rename that would break a caller is refused, with the reason", async () => {
  editor.type(ABOUT, `${FILES[ABOUT]}<Forms.Field asp-for="name" />`);
  for (const [file, marked, reason] of [
    [CARD, at(CARD, "chil‸dren?"), /About.tshtml gives it as the content/],
    [INDEX, '<Forms.Field fi‸eld="@Model" />', /About.tshtml gives it through an asp-/],
    [INDEX, '<Card cla‸ss="a" />', /does not declare `class`/],
    [INDEX, `${BADGE}<Badge si‸ze="big" />`, /declared in a package/],
  ]) {
    assert.match((await editor.ask("prepareRename", file, marked).catch((error) => error)).message, reason);
    assert.equal(await editor.rename(file, marked, "other"), {});
  }
  for (const newName of ["tone", "two words", "asp-for"]) {
    assert.equal(await editor.rename(INDEX, '<Card ti‸tle="a" />', newName), {});
    assert.match(editor.messages.pop(), `\`${newName}\``);
  }
  editor.closeAll();
  assert.equal(await rename(CARD, at(CARD, "@chil‸dren"), "body"), {
    [CARD]: FILES[CARD].replace("children,", "children: body,").replace("@children", "@body"),
  });
});

test("a rename tells of a spread object that it leaves with the old name", async () => {
  const spread = (code) => `@{ const options = { wide: true }; }<Card title="a" wi‸de /><Card title="b" ${code} />`;
  await editor.rename(INDEX, spread("@options"), "broad");
  assert.match(editor.messages.pop(), `still has \`wide\`. Correct it in ${INDEX}.`);
  assert.match((await rename(INDEX, spread("@({ wide: options.wide })"), "broad"))[INDEX], "{ broad: options.wide }");
});

test("renaming an imported component renames both its tags", async () => {
  for (const marked of ['<Ba‸dge size="big">a</Badge>', '<Badge size="big">a</Ba‸dge>'])
    assert.equal(await rename(INDEX, BADGE + marked, "Pill"), {
      [INDEX]: '@import component { Badge as Pill } from "ui"\n<Pill size="big">a</Pill>',
    });
  assert.equal(await rename(INDEX, '@import component * as UI from "ui"\n<U‸I.Badge size="big"></UI.Badge>', "Kit"), {
    [INDEX]: '@import component * as Kit from "ui"\n<Kit.Badge size="big"></Kit.Badge>',
  });
  assert.equal(await editor.rename(INDEX, "<Ca‸rd></Card>", "Box"), {});
});

test("a wrong prop shows at the caller's attribute, and a missing one at its tag", async () => {
  for (const [text, places] of Object.entries({
    "<Card />": ["Card"],
    '<Card title="a" titel="b" />': ["titel"],
    '<Card title="@Model.products" />': ["title"],
    '<Card title="a" tone="warnin" />': ["tone"],
    '<Card title="a" data-size="l" />': ["data-size"],
    '<Card title="a">@slot header { }</Card>': ["header"],
    '<Table rows="@Model.products">@slot row(each) { @each.cost }</Table>': ["cost"],
    [`${BADGE}<Badge size="huge">a</Badge>`]: ["size"],
    '<Card title="a" tone="warnin" />\n@{ const = ; }': ["=", "tone"],
  }))
    assert.equal(await underlined(text), places, text);
});

test("open callers follow a component as it is typed", async () => {
  const NEW = "Views/Components/Note.tshtml";
  const caller = '<Note text="a" />';
  assert.equal(await problems(caller), ["RZ7001 Note"]);
  editor.type(NEW, "@props { text }: { text: number }\n@text");
  assert.equal(await underlined(caller), ["text"]);
  editor.type(NEW, "@props { text }: { text: string }\n@text");
  assert.equal(await problems(caller), []);
  editor.type(NEW, "@props { text }: { text: \n<p></p>");
  assert.equal(await problems(caller), []);
  editor.type(NEW, "<p></p>");
  assert.equal(await problems(caller), ["RZ7001 Note"]);
});

test("open callers follow a component on the disk", async () => {
  const NEW = "Views/Shared/Saved.tshtml";
  editor.type(INDEX, '<Saved text="a" />');
  await editor.publishes(INDEX, ["RZ7001 Saved"]);
  writeFiles(root, { [NEW]: "@props { text }: { text: number }\n@text" });
  await editor.publishes(INDEX, ["TS2322 text"]);
  writeFiles(root, { [NEW]: "@props { text }: { text: string }\n@text" });
  await editor.publishes(INDEX, []);
  rmSync(join(root, NEW));
  await editor.publishes(INDEX, ["RZ7001 Saved"]);
});

test.run();

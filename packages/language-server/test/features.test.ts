// Every feature, through one server.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { tempFolder, writeFiles } from "../../../test/support/files.ts";
import { builtServer, startEditor } from "./editor.ts";
import { INDEX, SHOP } from "./shop.ts";

const root = tempFolder(SHOP);
const editor = await startEditor(await builtServer(), root);
const shop = (text) => `@model Shop\n${text}`;
const labels = (text) => editor.labels(INDEX, shop(text));
const problems = (text) => editor.problems(INDEX, shop(text));
const GENERATED = /(?<![\w/])(?:_[A-Za-z]\w*|razor)\b|razortsCursor/;

function includes(list, wanted, note = "") {
  assert.equal(
    wanted.filter((each) => !list.includes(each)),
    [],
    `${note} lacks some in ${list.slice(0, 20)}`,
  );
}

test.after.each(() => {
  editor.closeAll();
  assert.equal(editor.failures.splice(0), []);
});
test.after(async () => assert.is(await editor.stop(), 0));

test("completes members, however unfinished the code", async () => {
  for (const text of [
    "<p>@Model.‸</p>",
    "@Model.‸",
    "<p>@Model?.‸</p>",
    "<p>@Model!.‸ and more</p>",
    "<p>@Model.na‸</p>",
    '<a title="@Model.‸">x</a>',
    '<a title="@Model.‸',
    "<p>@(Model.‸)</p>",
    "<p>@(1 + Model.‸</p>",
    "@if (Model.‸",
    "@if (Model.‸\n<p>@Model.name</p>",
    "@if (Model.name) {\n  @Model.‸\n}",
    "@if (Model.name) {\n  <p>@Model.‸",
    "@if (Model.name) {\n  @:@Model.‸\n}",
    "@foreach (var item in Model.‸",
    "@foreach (var item in Model.‸) { <p>@item</p> }",
    "@{ const x = Model.‸ }",
    "@{ const x = Model.‸\n<p>Text</p>",
    '@Html.Partial("_Product", Model.‸',
    '<partial name="_Product" model="Model.‸" />',
    "<script>const x = @Model.‸;</script>",
    "@section Footer { @Model.‸ }",
    "@helper Row() { <b>@Model.‸</b> }",
    "@{ const = ; }\r\n<p>😀 @Model.‸</p>",
  ]) {
    assert.equal((await labels(text)).sort(), ["name", "owner?", "products"], text);
  }
  assert.equal(await labels("@foreach (var each in Model.products) { <li>@each.‸</li> }"), ["price", "title"]);
  assert.equal(await labels("@Model.products.map((each) => each.‸"), ["price", "title"]);
  assert.equal(await editor.labels(INDEX, "@model Row\n@functions { type Row = { id: 1 } }\n@if (Model.‸\n<p></p>"), [
    "id",
  ]);
});

test("a completion replaces what was typed, and nothing else", async () => {
  const accept = (text, label) => editor.accept(INDEX, shop(text), label);
  assert.is(await accept("<p>@Model.‸</p>", "name"), shop("<p>@Model.name</p>"));
  assert.is(await accept("<p>@Model?.‸</p>", "name"), shop("<p>@Model?.name</p>"));
  assert.is(await accept("<p>@Model.pro‸</p>", "products"), shop("<p>@Model.products</p>"));
  assert.is(await accept("<p>@Model.owner.‸</p>", "email"), shop("<p>@Model.owner?.email</p>"));
  assert.is(await accept("<p>@‸</p>", "Model"), shop("<p>@Model</p>"));
});

test("a bare @ offers what is in scope and Razor's words, and no generated name", async () => {
  for (const text of ["<p>@‸</p>", "@‸", '<p class="@‸"></p>', "@if (true) { @‸ }", "@_‸"]) {
    const offered = await labels(`@{ const _mine = 1; }@Html.Partial("_Product", Model.products[0]!)\n${text}`);
    includes(offered, ["Model", "Html", "ViewBag", "clock", "_mine", "foreach", "if"], text);
    assert.equal(
      offered.filter((label) => GENERATED.test(label)),
      ["_mine"],
      text,
    );
  }
});

test("text that is not code gets no TypeScript", async () => {
  for (const text of ["<p>help@‸</p>", "<p>a@Model.‸</p>", "<p>@@‸</p>", "@* @Model.‸ *@", "<p>The end.‸</p>"])
    assert.equal(await labels(text), [], text);
});

test("completes directives that are half typed", async () => {
  for (const text of [
    "@model ‸",
    "@model Sh‸\n<p></p>",
    "@model { a: ‸",
    "@model Array<S‸\n<p></p>",
    "@inject ‸",
    "@inject Sh‸",
  ])
    includes(await editor.labels(INDEX, text), ["Shop", "Product"], text);
  includes(await labels('@import { ‸ } from "../../src/models.js"'), ["money"]);
  includes(await labels('@import { money } from "../../src/‸"'), ["models.js"]);
  includes(await labels('@import { money } from "../../‸\n<p></p>'), ["src"]);
  includes(await editor.labels(INDEX, '@model import("../../src/‸").Shop'), ["models.js"]);
  includes(await editor.labels("Views/_ViewImports.tshtml", '@import type { ‸ } from "../src/models.js"'), ["Shop"]);
  assert.match(
    await editor.accept(INDEX, "@import mon‸", "money"),
    /^@import \{ money \} from "..\/..\/src\/models.js"/,
  );
});

test("accepting a name from another file adds its @import", async () => {
  const expected = `@import { money } from "../../src/models.js"\n${shop("<p>@money</p>")}`;
  assert.is(await editor.accept(INDEX, shop("<p>@mon‸</p>"), "money"), expected);
});

test("completes HTML in markup, but not in a text view", async () => {
  includes(await labels("<‸"), ["div", "partial"]);
  includes(await labels("@if (Model.name < 'm') {\n  <input ‸>\n}"), ["type", "placeholder"]);
  includes(await labels('<input value="@Model.name" type="‸">'), ["checkbox"]);
  includes(await labels("<partial ‸"), ["name", "model"]);
  assert.equal(await labels(`<a href="/‸\n<p title="a"></p>`), []);
  assert.match(await editor.accept(INDEX, shop("<ul>@Model.name</‸"), "/ul"), /<\/ul>$/);
  assert.equal(await editor.labels("Views/Mail.txt.tshtml", "<‸"), []);
});

test("form fields are code like any other", async () => {
  for (const text of ["@Html.TextBoxFor((m) => m.‸", '<input asp-for="‸', '<label asp-for="na‸"></label>'])
    assert.equal(await labels(text), ["name", "owner?", "products"], text);
  assert.is(await editor.accept(INDEX, shop('<input asp-for="‸">'), "name"), shop('<input asp-for="name">'));
  const attributes = await labels("<label ‸>");
  assert.equal([attributes.includes("asp-for"), attributes.includes("asp-action")], [true, false]);
  assert.equal(await problems('<input asp-for="nme">'), ["TS2551 nme"]);
  const form = '@model { a: string }\n<input asp-for="‸a">@Html.TextBoxFor((m) => m.a)';
  assert.equal(await editor.rename(INDEX, form, "b"), {
    [INDEX]: '@model { b: string }\n<input asp-for="b">@Html.TextBoxFor((m) => m.b)',
  });
});

test("completes the names of partials and layouts", async () => {
  for (const text of [
    '@Html.Partial("‸',
    '@Html.Partial("‸")',
    "@await Html.PartialAsync('_P‸', 1)",
    '<partial name="‸',
    '<partial model="a > 1" name="‸" />',
  ])
    includes(await labels(text), ["_Product", "Note", "Admin/_Menu"], text);
  const first = async (text) =>
    (await editor.items(INDEX, text)).sort((a, b) => (a.sortText < b.sortText ? -1 : 1))[0].label;
  assert.is(await first('@Html.Partial("‸'), "_Product");
  assert.is(await first('@{ Layout = "‸'), "_Layout");
  assert.is(await first('@{ Layout = Model.wide ? "_W‸" : null; }'), "_Layout");
  includes(await labels('@Html.Partial("../‸")'), ["../Admin/_Menu"]);
  includes(await labels('@Html.Partial("~/‸")'), ["~/Views/Admin/_Menu.tshtml"]);
  assert.is(await editor.accept(INDEX, '@Html.Partial("_Pr‸ice", 1)', "_Product"), '@Html.Partial("_Product", 1)');
  assert.not((await labels('@Html.Partial("‸')).some((label) => label.includes("_View")));
});

test("completes the sections that the view's layout renders, and that a layout's views define", async () => {
  assert.equal(await labels("@section ‸"), ["Footer", "Scripts"]);
  assert.equal(await labels("@section Footer { }\n@section S‸ { }"), ["Scripts"]);
  assert.equal(await labels('@{ Layout = "_Wide"; }\n@(1 +)\n@section ‸'), ["Side"]);
  assert.equal(await editor.labels("Views/Shared/_Layout.tshtml", '@RenderBody()\n@RenderSection("‸'), ["Footer"]);
});

test("goes to partials, layouts and sections", async () => {
  const product = ["Views/Shared/_Product.tshtml:1"];
  assert.equal(await editor.definitions(INDEX, '@Html.Partial("_pro‸duct")'), product);
  assert.equal(await editor.definitions(INDEX, '<partial name="_Pro‸duct" />\n@if (Model.'), product);
  assert.equal(await editor.definitions(INDEX, '@{ Layout = 1 ? null : "_Wi‸de"; }'), ["Views/Shared/_Wide.tshtml:1"]);
  assert.equal(await editor.definitions(INDEX, '@Html.Partial("_No‸ne")'), []);
  assert.equal(await editor.definitions(INDEX, "@section Scr‸ipts { }"), ["Views/Shared/_Layout.tshtml:3 Scripts"]);
  const layout = '@RenderBody()@RenderSection("Foo‸ter")';
  assert.equal(await editor.definitions("Views/Shared/_Layout.tshtml", layout), ["Views/Home/Note.tshtml:3 Footer"]);
});

test("goes to definitions in code", async () => {
  const definitions = (text) => editor.definitions(INDEX, shop(text));
  assert.equal(await definitions("@Model.na‸me"), ["src/models.ts:7 name: string;"]);
  assert.equal(await definitions("@Mod‸el.name"), [`${INDEX}:1 Shop`]);
  assert.equal(await definitions("@clo‸ck.now()"), ["Views/_ViewImports.tshtml:2 clock"]);
  assert.equal(await definitions("@R‸ow()\n@helper Row() { <hr> }"), [`${INDEX}:3 Row`]);
  assert.match((await definitions("@Html.R‸aw(1)"))[0], /scope\/html\.ts:\d+ Raw/);
});

test("hover shows types and documentation, in the template's words", async () => {
  const hover = (text) => editor.hover(INDEX, shop(text));
  assert.match(await hover("@Mod‸el.name"), "const Model: Shop");
  assert.match(await hover("@if (Model.\n<p>@Model.products[0].ti‸tle</p>"), /title: string.*What the label says/s);
  assert.match(await hover("@Ht‸ml.Raw(1)"), "const Html: HtmlHelper<Shop>");
  assert.match(await hover("<p‸>x</p>"), "paragraph");
  for (const name of "ViewBag ViewData TempData Layout RenderBody RenderSection Html.Partial Url Ajax ViewContext Row".split(
    " ",
  )) {
    const text = await hover(`@helper Row() { <hr> }\n@(${name.slice(0, -1)}‸${name.at(-1)})`);
    assert.match(text, name.split(".").at(-1));
    assert.not.match(text, GENERATED);
  }
});

test("signature help covers the author's calls, and no others", async () => {
  const help = (text) =>
    editor.ask("signatureHelp", INDEX, `@import { money } from "../../src/models.js"\n${shop(text)}`);
  for (const text of ["@money(1, ‸)", "<p>@money(1, ‸</p>", "@money(1,‸", "@if (money(1, ‸\n<p></p>"]) {
    const { signatures, activeParameter } = (await help(text)) ?? assert.unreachable(text);
    assert.equal([signatures[0].label, activeParameter], ["money(amount: number, currency: string): string", 1], text);
  }
  assert.not.match(JSON.stringify((await help("@Html.Raw(‸")).signatures), GENERATED);
  assert.is(await help("@Model.na‸me"), null);
  assert.is(await help("@(‸1)"), null);
});

test("reports our errors and TypeScript's on unsaved text", async () => {
  assert.equal(await problems("<p>@Model.name. Or @Model.owner?.email.</p>@{ const unused = 1; }"), []);
  assert.equal(await problems("<p>😀 @Model.nmae</p>\r\n@Model.owner.email"), ["TS18048 Model.owner", "TS2339 nmae"]);
  assert.equal(await problems('@Html.Partial("_None")<p>a@Model.name</p>'), ['RZ2014 "_None"', "RZ2015 @Model.name"]);
  assert.equal(await problems('<partial name="_Product" model="Model.name" />'), ["TS2345 Model.name"]);
  assert.equal(await problems("@{ Layout = '_Wide'; }"), ["RZ5007 '_Wide'", "RZ5008 '_Wide'"]);
  const diagnostics = await editor.diagnostics(
    INDEX,
    shop('@Html.Partial("_Product") @_ou @razo @Html.None @{ Layout = 1; }'),
  );
  assert.is(diagnostics.length, 5);
  for (const { message } of diagnostics) assert.not.match(message.replace(/_ou\b|_ViewImports/g, ""), GENERATED);
});

test("a syntax error is reported once, and a true error elsewhere stays", async () => {
  const rest = "\n<p>@Model.nmae</p>\n@foreach (var each in Model.products) { <li>@each.title @total</li> }";
  for (const broken of [
    "@if (Model.",
    "@{ const total = ; }",
    "@{ string total = 1; }",
    "<p>@()</p>",
    '@Html.Partial("',
    "@(Model.name +)",
  ]) {
    const [own, ...others] = await problems(broken + rest);
    assert.match(own, /^RZ/, broken);
    assert.equal(others, ["TS2339 nmae"], broken);
  }
});

test("follows unsaved changes to models, partials and _ViewImports", async () => {
  const text = shop('@Model.name @clock.now() @Html.Partial("_Product", Model.products[0])');
  editor.type(INDEX, text);
  await editor.publishes(INDEX, []);
  editor.type("src/models.ts", SHOP["src/models.ts"].replace("  name", "  label"));
  await editor.publishes(INDEX, ["TS2339 name"]);
  editor.type("src/models.ts", SHOP["src/models.ts"]);
  editor.type("Views/Shared/_Product.tshtml", "@model number");
  editor.type("Views/_ViewImports.tshtml", '@import type { Shop, None } from "../src/models.js"');
  assert.equal(await editor.problems(INDEX, text), ["TS2304 clock", "TS2345 Model.products[0]"]);
  await editor.publishes("Views/_ViewImports.tshtml", ["TS2305 None"]);
  editor.type("Views/_ViewImports.tshtml", "@import type { Shop, ");
  assert.equal(await editor.problems(INDEX, text), ["RZ1027 @model Shop"]);
});

test("follows the disk, for an editor that watches no files", async () => {
  editor.type(INDEX, '@import { extra } from "../../src/new/extra.js"\n@Html.Partial("/New/_Part") @extra.toFixed()');
  await editor.publishes(INDEX, ['RZ2014 "/New/_Part"', 'TS2307 "../../src/new/extra.js"']);
  writeFiles(root, { "src/new/extra.ts": "export const extra = 1;", "Views/New/_Part.tshtml": "<hr>" });
  await editor.publishes(INDEX, []);
  writeFiles(root, { "src/new/extra.ts": "export const extra = {};" });
  await editor.publishes(INDEX, ["TS2339 toFixed"]);
  for (const folder of ["src/new", "Views/New"]) rmSync(join(root, folder), { recursive: true });
  await editor.publishes(INDEX, ['RZ2014 "/New/_Part"', 'TS2307 "../../src/new/extra.js"']);
});

const at = (file, word) => [file, SHOP[file].replace(word, `${word[0]}‸${word.slice(1)}`)];
const renamed = (files, from, to) => Object.fromEntries(files.map((file) => [file, SHOP[file].replaceAll(from, to)]));

test("finds references across templates and model files", async () => {
  const inViews = [`${INDEX}:3 title`, "Views/Shared/_Product.tshtml:2 title"];
  assert.equal(await editor.references(...at(INDEX, "title")), [...inViews, "src/models.ts:3 title"]);
  assert.equal(await editor.references(...at("src/models.ts", "title")), inViews);
  const clocks = ["Views/Admin/_Menu.tshtml:1 clock", `${INDEX}:3 clock`, "Views/_ViewImports.tshtml:2 clock"];
  assert.equal(await editor.references(...at(INDEX, "clock")), clocks);
});

test("renames across templates and model files", async () => {
  const titles = renamed([INDEX, "Views/Shared/_Product.tshtml", "src/models.ts"], "title", "caption");
  assert.equal(await editor.rename(...at(INDEX, "title"), "caption"), titles);
  assert.equal(await editor.rename(...at("src/models.ts", "title"), "caption"), titles);
  const shops = renamed([INDEX, "Views/_ViewImports.tshtml", "src/models.ts"], "Shop", "Store");
  assert.equal(await editor.rename(...at(INDEX, "Shop"), "Store"), shops);
  const clocks = renamed([INDEX, "Views/_ViewImports.tshtml", "Views/Admin/_Menu.tshtml"], "clock", "time");
  assert.equal(await editor.rename(...at(INDEX, "clock"), "time"), clocks);
  const notes = renamed(["Views/Home/Note.tshtml", "src/main.ts"], "note", "memo");
  assert.equal(await editor.rename(...at("Views/Home/Note.tshtml", "note"), "memo"), notes);
  const local = await editor.rename(INDEX, "@foreach (var a in [1]) { <i id='@‸a'>@({ a }.a) a</i> }", "b");
  assert.equal(local, { [INDEX]: "@foreach (var b in [1]) { <i id='@b'>@({ a: b }.a) a</i> }" });
});

test("refuses to rename razorts's own names", async () => {
  for (const text of ["@Mod‸el", "@Html.R‸aw(1)", "@{ const b = @<b>@it‸em</b>; }"]) {
    assert.match(await editor.ask("prepareRename", INDEX, text).catch(({ message }) => message), "belongs to razorts");
    assert.equal(await editor.rename(INDEX, text, "other"), {});
  }
});

test("leaves a script file to the editor's own TypeScript, unless a view is concerned", async () => {
  const money = at("src/models.ts", "money");
  assert.equal(await editor.labels(...money), []);
  assert.is(await editor.hover(...money), undefined);
  assert.is(await editor.ask("prepareRename", ...money), null);
  assert.equal(await editor.problems("src/models.ts", "const a: 1 = 2;"), []);
});

test("requests that overlap each get their own answer", async () => {
  const text = shop("<p>@Model.‸</p>");
  const answers = await Promise.all([
    editor.problems(INDEX, text),
    editor.labels(INDEX, text),
    editor.problems(INDEX, text),
  ]);
  assert.equal(answers, [[], ["name", "owner?", "products"], []]);
});

test.run();

import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as prettier from "prettier";
import { test } from "uvu";
import * as assert from "uvu/assert";
import plugin from "../../packages/formatter/src/index.ts";
import { rejection } from "../support/errors.ts";
import { checkout, listFiles, tempFolder } from "../support/files.ts";
import { tokensOf } from "../support/markdown.ts";
import { consumerProject } from "../support/package.ts";
import { project } from "../support/project.ts";
import { format } from "./support.ts";

const PRETTIER = "node_modules/prettier/bin/prettier.cjs";

test("an error of Razor or of TypeScript is reported at its place", async () => {
  for (const [source, line, column] of [
    ["<p>a</p>\n@if (a) {\n<b>", 3, 1],
    ["\n\n@{ const a = ; }", 3, 14],
  ]) {
    const error = await rejection(() => format(source), source);
    assert.equal(error.loc.start, { line, column });
    assert.match(error.message, /^RZ\d+: /);
  }
});

test("a component that shows or reads its content's whitespace keeps it", async () => {
  const folder = tempFolder({
    "Views/Components/Code.tshtml": "@props { children }\n<pre>@children</pre>",
    "Views/Components/Sample.tshtml": "@props { children }\n<Code>@children</Code>",
    "Views/Components/Prose.tshtml": "@props { children }\n@toHtml(String(children))",
    "Views/Components/Card.tshtml": "@props { children }\n@if(children) { <p>@children</p> }",
  });
  const page = (spaces) => `<Sample>a   b</Sample><Prose>a   b</Prose><Card>a${spaces}b</Card>`;
  assert.is(await format(page("   "), { filepath: join(folder, "Views/Home/Index.tshtml") }), page(" "));
});

test("a saved text view keeps its line endings", async () => {
  const text = "Dear @Model,\r\nhello\r\n";
  const filepath = join(tempFolder({ "Mail.txt.tshtml": text }), "Mail.txt.tshtml");
  assert.is(await format(text, { filepath }), text);
});

test("a cursor follows its text, and a range changes nothing", async () => {
  const source = "<div><p   >one</p><p>two</p></div>";
  const options = { parser: "tshtml", plugins: [plugin], cursorOffset: source.indexOf("wo") };
  const { formatted, cursorOffset } = await prettier.formatWithCursor(source, options);
  assert.is(formatted.slice(cursorOffset), "wo</p>\n</div>\n");
  assert.is(await format(source, { rangeStart: 5, rangeEnd: 18 }), source);
});

test("a plugin that replaces the TypeScript parser does not get the imports", async () => {
  const { parsers } = await import("prettier/plugins/typescript");
  const remover = { parsers: { typescript: { ...parsers.typescript, preprocess: () => "" } } };
  assert.is(await format("@import {a} from 'b'\n", { plugins: [remover, plugin] }), '@import { a } from "b"\n');
});

test("a long template is formatted, and a very deep one is left", async () => {
  const rows = (row) => Array.from({ length: 500 }, (_, index) => row(index)).join("");
  const tidy = rows((index) => `@if (a) {\n  <p class="b">@f(${index % 50})</p>\n}\n`);
  assert.is(await format(rows((index) => `@if(a){\n<p class=b>@f( ${index % 50} )</p>}`)), tidy);
  const deep = "<div>".repeat(5000) + "</div>".repeat(5000);
  assert.is(await format(deep), deep);
});

test("Prettier's command loads the packed plugin, and scaffold follows the project's style", () => {
  const site = consumerProject(
    {
      ".prettierrc": '{ "plugins": ["razorts/prettier"], "useTabs": true }',
      "Views/Good.tshtml": "@if(a){\n<p>b</p>}",
      "Views/Bad.tshtml": "<p   >\n@if (a) {",
      "album.ts": "export interface Album { id: number; title: string }",
    },
    { prettier: "node_modules/prettier" },
  );
  const read = (name) => readFileSync(join(site.folder, `Views/${name}.tshtml`), "utf8");
  const { status, stderr } = site.node(PRETTIER, "--write", "Views");
  assert.is(status, 2);
  assert.match(stderr, /Bad\.tshtml: SyntaxError: RZ\d+: .*\(2:9\)/);
  assert.equal([read("Good"), read("Bad")], ["@if (a) {\n\t<p>b</p>\n}\n", "<p   >\n@if (a) {"]);
  site.razorts("scaffold", "List", "List", "--model", "album.ts#Album");
  assert.match(read("List"), "\n\t<thead>");
  assert.is(site.node(PRETTIER, "--check", "Views/List.tshtml").status, 0);
});

test("the manual's examples are as the plugin writes them", async () => {
  const blocks = tokensOf("docs/formatting.md", "code").filter(({ lang }) => lang === "tshtml");
  const [before, after, ...others] = blocks.map(({ text }) => `${text}\n`);
  assert.is(await format(before), after);
  for (const text of others) assert.is(await format(text), text);
});

test("the examples are formatted", async () => {
  const paths = listFiles(join(checkout, "examples")).filter((path) => path.endsWith(".tshtml"));
  assert.ok(paths.length > 20);
  for (const path of paths) {
    const filepath = join(checkout, "examples", path);
    const text = readFileSync(filepath, "utf8");
    assert.is(text, await format(text, { filepath }), `Format examples/${path} with Prettier's defaults`);
  }
});

test("what init and scaffold write is formatted, in a project with no Prettier", async () => {
  const site = project({
    "package.json": "{}",
    "order.ts": `enum Speed { Slow, Fast } enum Only { One }
      export interface Order { id: number; notes: string; speed: Speed; only: Only; tags: ("a" | "b")[]; isGift?: boolean;
        deliveryAddress: { postalCodeOfTheRecipient: string; arrivesNoLaterThan: Date } }`,
  });
  await site.run("init");
  const kinds = ["Create", "Edit", "Details", "Delete", "List", "Empty"];
  for (const kind of kinds) await site.run("scaffold", kind, `Orders/${kind}`, "--model", "order.ts#Order");
  const views = Object.entries(site.read("Views"));
  assert.ok(views.length > kinds.length);
  for (const [name, text] of views) assert.is(text, await format(text), name);
});

test.run();

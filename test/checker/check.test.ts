// `razorts check` and `build --check` on the packed package: what they find in views, and where they say it is.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { checkedProject } from "../support/check.ts";
import { readFiles } from "../support/files.ts";
import { consumerProject } from "../support/package.ts";

const MODELS = `export interface Product { name: string; price: number; note?: string }
export const money = (amount: number): string => amount.toFixed(2);`;

const MISTAKES = {
  "models.ts": MODELS,
  "Views/_ViewImports.tshtml": '@import { Product, money, absent } from "../models.js"',
  "Views/_ViewStart.tshtml": '@{ Layout = "_Layout"; }',
  "Views/Shared/_Layout.tshtml": '@model { name: string }\n@RenderBody() @RenderSection("Scripts")',
  "Views/Shared/_Row.tshtml": "@model Product\n@Model.name",
  "Views/Home/Index.tshtml": [
    "@model Product",
    "😀 é @Model.nmae",
    '@money("1") @Model.note.length',
    '@Html.Partial("_Row", 1) <partial name="_Row" model="Model.name" /> @Html.Partial("_Rwo")',
    '@{ const text = "\u2028😀"; } @text.size @page',
    "@section Scripts { }",
  ].join("\r\n"),
  "Views/Shop/List.tshtml": '\uFEFF@model { items: Product[] }\n@Html.Partial("_Row") @Model.item',
  "Views/Shop/Lost.tshtml": '@model import("../../gone.js").Thing\n@{ Layout = null; }',
};

for (const version of ["5.9", "7"] as const) {
  test(`TypeScript ${version} finds each mistake at the template's line and column, with no tsconfig`, () => {
    const project = checkedProject(MISTAKES, version);
    const before = readdirSync(project.folder);
    const { status, places, stderr } = project.check();
    const inherited = version === "7" ? "TS2739" : "TS2345";
    assert.equal(places, [
      "Views/Home/Index.tshtml:2:13 TS2339",
      "Views/Home/Index.tshtml:3:8 TS2345",
      "Views/Home/Index.tshtml:3:14 TS18048",
      "Views/Home/Index.tshtml:4:23 TS2345",
      "Views/Home/Index.tshtml:4:54 TS2345",
      "Views/Home/Index.tshtml:4:83 RZ2014",
      "Views/Home/Index.tshtml:5:32 TS2339",
      "Views/Home/Index.tshtml:5:38 TS2552",
      "Views/Shop/List.tshtml:1:1 RZ5008",
      "Views/Shop/List.tshtml:1:8 RZ5007",
      `Views/Shop/List.tshtml:2:15 ${inherited}`,
      "Views/Shop/List.tshtml:2:30 TS2551",
      "Views/Shop/Lost.tshtml:1:15 TS2307",
      "Views/_ViewImports.tshtml:1:27 TS2305",
    ]);
    assert.is(status, 1);
    assert.match(stderr, "  2 | 😀 é @Model.nmae\n    |             ^^^^\n");
    assert.match(stderr, "Property 'item' does not exist on type '{ items: Product[]; }'. Did you mean 'items'?");
    assert.match(stderr, `Module '"../models.js"' has no exported member 'absent'.`);
    assert.match(stderr, "Cannot find module '../../gone.js'");
    assert.not.match(stderr, /_Model|_page|razor\.|Link<|\.view\b|razorts-check|generated/);
    assert.equal(readdirSync(project.folder), before);
  });
}

const typed = (model: string, rest = "") => `@model { ${model} }\n${rest}`;

test("an ordinary MVC folder has no false errors", () => {
  const { status, stdout, stderr } = checkedProject({
    "models.ts": MODELS,
    "Views/_ViewImports.tshtml": '@import { Product, money } from "../models.js"',
    "Views/_ViewStart.tshtml": '@{ Layout = "_Layout"; }',
    "Views/Shared/_Layout.tshtml": typed(
      "title: string",
      `@ViewBag.Title @RenderBody() @RenderSection("Scripts") @RenderSection("Head", false)
       @if (IsSectionDefined("Side")) { @RenderSection("Side") }`,
    ),
    "Views/Shared/Nested.tshtml": typed("user: string", '@{ Layout = "_Layout"; } @RenderBody() @section Scripts { }'),
    "Views/Shared/_Bare.tshtml": "@RenderBody()",
    "Views/Shared/_Row.tshtml": "@model Product\n@money(Model.price)",
    "Views/Shared/_Unused.tshtml": "@model number",
    "Views/Shared/Card.tshtml": "@model Product",
    "Views/Shared/EditorTemplates/Date.tshtml": "@model Date",
    "Views/Home/Index.tshtml": typed(
      "title: string; products: Product[]",
      '@foreach (var p in Model.products) { @Html.Partial("_Row", p) <partial name="Card" model="p" /> }\n@section scripts { }',
    ),
    "Views/Home/Untyped.tshtml": '@Html.Partial("_Row") @section Scripts { }',
    "Views/Home/NoLayout.tshtml": "@model number\n@{ Layout = null; }",
    "Views/Home/Either.tshtml": '@model number\n@if (Model) { Layout = "_Bare"; } else { Layout = null; }',
    "Views/Home/Chosen.tshtml": "@model string\n@{ Layout = Model; }",
    "Views/Home/Switched.tshtml":
      '@model number\n@switch (Model) { case 1: case 2: Layout = "_Bare"; break; default: Layout = null; }',
    "Views/Admin/_ViewStart.tshtml": '@{ Layout = "Nested"; }',
    "Views/Admin/Index.tshtml": typed("title: string; user: string"),
    "Views/Shop/_Layout.tshtml": "@RenderBody()",
    "Views/Shop/Index.tshtml": "@model number",
    "Views/Mail/Welcome.txt.tshtml": "@model number",
    "Views/Odd #1/It's (1,2).tshtml": "@{ Layout = null; } @money(1)",
  }).check();
  assert.is(stderr, "");
  assert.match(stdout, /^Checked 18 views with TypeScript 7\.\S+: no errors \(/);
  assert.is(status, 0);
});

test("layouts are followed through _ViewStart, branches, nesting and the page's own folder", () => {
  const { places, stderr } = checkedProject({
    "Views/Shared/_Outer.tshtml": typed("title: string", '@RenderBody() @RenderSection("Menu")'),
    "Views/Shared/_Inner.tshtml": typed("user: string", '@{ Layout = "_Outer"; }\n@RenderBody()'),
    "Views/Shared/_List.tshtml": '@Html.Partial("_Cell", 1)',
    "Views/Shared/_Cell.tshtml": "@model number",
    "Views/Shared/_Open.tshtml": "<a ",
    "Views/Shared/_Loop.tshtml": '@{ Layout = "_Loop"; } @RenderBody()',
    "Views/A/Nested.tshtml": typed("user: string", '@{ Layout = "_Inner"; }'),
    "Views/A/Branch.tshtml": typed("id: number", '@{ Layout = Model.id ? "_Outer" : null; }'),
    "Views/A/Looped.tshtml": typed("id: number", '@{ Layout = "_Loop"; }'),
    "Views/A/Embeds.tshtml": '@Html.Partial("_Open")',
    "Views/B/_ViewStart.tshtml": typed("id: number", '@{ Layout = "_Own"; }'),
    "Views/B/One/_Own.tshtml": typed("own: true", "@RenderBody()"),
    "Views/B/One/Maybe.tshtml": typed("id: number", "@if (Model.id) { Layout = null; }"),
    "Views/B/Two/Index.tshtml": typed("id: string"),
    "Views/C/_Cell.tshtml": "@model string",
    "Views/C/Index.tshtml": '@Html.Partial("_List")',
  }).check();
  assert.equal(places, [
    "Views/A/Branch.tshtml:2:24 RZ5007",
    "Views/A/Embeds.tshtml:1:15 RZ5009",
    "Views/A/Nested.tshtml:2:13 RZ5007",
    "Views/B/One/Maybe.tshtml:1:8 RZ5007",
    "Views/B/Two/Index.tshtml:1:1 RZ5010",
    "Views/B/Two/Index.tshtml:1:8 RZ5007",
    "Views/Shared/_Inner.tshtml:2:13 RZ5008",
    "Views/Shared/_List.tshtml:1:24 TS2345",
  ]);
  assert.match(stderr, "its layout, Views/Shared/_Outer.tshtml.\n    Property 'title' is missing");
  assert.match(stderr, "For the pages in Views/C/,");
});

test("a template that does not compile is reported, and neither hides nor causes other errors", () => {
  const { places } = checkedProject({
    "Views/_Broken.tshtml": "@(1 +)",
    "Views/Index.tshtml": typed("a: 1", '@Html.Partial("_Broken") @Model.b'),
    "Views/Text.tshtml": "@{\ndocument\n}",
    "Views/Shop/_ViewImports.tshtml": '@import { Product from "x"',
    "Views/Shop/Index.tshtml": "@model Product",
  }).check();
  assert.equal(
    [...new Set(places.map((place) => place.replace(/:.* (..).*/, " $1")))],
    ["Views/Index.tshtml TS", "Views/Shop/_ViewImports.tshtml RZ", "Views/Text.tshtml RZ", "Views/_Broken.tshtml RZ"],
  );
});

test("build --check writes only when the check passes", () => {
  const project = checkedProject({ "Views/Index.tshtml": typed("name: string", "@Model.nmae") });
  const out = join(project.folder, "generated");
  assert.is(project.run("build", "--check", "--emit", "js").status, 1);
  assert.not(existsSync(out));

  project.write({ "Views/Index.tshtml": typed("name: string", "@Model.name") });
  assert.is(project.run("build", "--check", "--emit", "js").status, 0);
  const good = readFiles(out);
  assert.match(good["Index.view.js"], "Model.name");

  project.write({ "Views/Index.tshtml": typed("title: string", "@Model.name") });
  const { status, places, stderr } = project.run("build", "--check", "--emit", "js");
  assert.equal({ status, places }, { status: 1, places: ["Views/Index.tshtml:2:8 TS2339"] });
  assert.match(stderr, "The output was not changed.");
  assert.equal(readFiles(out), good);
});

test("without a TypeScript that works, the check fails and says what to do", () => {
  const project = consumerProject({ "Views/Index.tshtml": "fine" });
  const outcome = (...args: string[]) => {
    const { status, stderr } = project.razorts(...args);
    return `${status} ${stderr}`;
  };
  assert.match(outcome("check"), /^2 .*RZ5001.*npm install --save-dev typescript/s);
  assert.match(outcome("build", "--check"), /^2 .*RZ5001/);
  assert.not(existsSync(join(project.folder, "generated")));

  const install = (version: string, script: string) =>
    project.write({
      "node_modules/typescript/package.json": JSON.stringify({ version, bin: { tsc: "tsc.js" } }),
      "node_modules/typescript/tsc.js": script,
    });
  install("5.4.5", "");
  assert.match(outcome("check"), /^2 .*RZ5002.* 5\.4\.5/);
  install("7.0.0", 'if (process.argv.includes("--showConfig")) console.log("{}"); else console.error("out of memory")');
  assert.match(outcome("check"), /^1 .*RZ5003.*out of memory/s);
});

test("an interrupted check leaves nothing behind", async () => {
  const project = consumerProject({
    "Views/Index.tshtml": "fine",
    "node_modules/typescript/package.json": '{ "version": "7.0.0", "bin": { "tsc": "tsc.js" } }',
    "node_modules/typescript/tsc.js": "setTimeout(() => {}, 30_000)",
  });
  const before = readdirSync(project.folder);
  const child = spawn(project.bin, ["check"], { cwd: project.folder });
  const exit = once(child, "exit");
  while (child.exitCode === null && readdirSync(project.folder).length === before.length) await sleep(10);
  child.kill("SIGTERM");
  assert.equal(await exit, [null, "SIGTERM"]);
  assert.equal(readdirSync(project.folder), before);
});

test.run();

// Projects of different shapes, served by the package as users install it.
import { readFileSync, renameSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { checkout, tempFolder, writeFiles } from "../../../test/support/files.ts";
import { consumerProject, mustRun, run } from "../../../test/support/package.ts";
import { SERVER_SOURCE } from "../build.ts";
import { startEditor } from "./editor.ts";
import { INDEX, SHOP } from "./shop.ts";

const home = tempFolder({ "package.json": "{}" });
const tarball = mustRun("npm", ["pack", "--silent", SERVER_SOURCE], { cwd: home }).trim();
mustRun("npm", ["install", "--prefer-offline", "--no-audit", "--no-fund", `./${tarball}`], { cwd: home });
const bin = join(home, "node_modules/.bin/razorts-language-server");

const root = tempFolder();
const editor = await startEditor([bin], root, { workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } });

function project(name, files) {
  writeFiles(join(root, name), files);
  return (file) => `${name}/${file}`;
}

test.after.each(() => {
  editor.closeAll();
  assert.equal(editor.failures.splice(0), []);
});
test.after(async () => assert.is(await editor.stop(), 0));

test("the command tells its version and how to use it", () => {
  const { version } = JSON.parse(readFileSync(join(SERVER_SOURCE, "package.json"), "utf8"));
  assert.is(mustRun(bin, ["--version"]), `${version}\n`);
  const { status, stderr } = run(bin, []);
  assert.is(status, 2);
  assert.match(stderr, "razorts-language-server --stdio");
});

test("with razorts linked and TypeScript 7 installed, after a build, and opened through a link", async () => {
  const built = consumerProject(SHOP, { typescript: "node_modules/typescript" });
  assert.is(built.razorts("build").status, 0);
  built.write({
    "src/bag.ts": 'import "razorts/runtime";\ndeclare module "razorts/runtime" { interface ViewBag { Title: string } }',
  });
  renameSync(join(built.folder, "node_modules/razorts"), join(built.folder, "clone"));
  symlinkSync(join(built.folder, "clone"), join(built.folder, "node_modules/razorts"), "junction");
  symlinkSync(built.folder, join(root, "built"), "junction");
  assert.equal(await editor.labels(`built/${INDEX}`, "@ViewBag.‸"), ["Title"]);
  assert.match((await editor.definitions(`built/${INDEX}`, "@Html.R‸aw(1)"))[0], "clone/dist/");
  assert.equal(await editor.rename(`built/${INDEX}`, "@Html.R‸aw(1)", "Other"), {});
  assert.not.match(await editor.hover(`built/${INDEX}`, "@Ht‸ml"), /razor|_/);
  const renamed = await editor.rename(`built/${INDEX}`, "@model Product\n@Model.ti‸tle", "caption");
  assert.equal(Object.keys(renamed).sort(), [
    `built/${INDEX}`,
    "built/Views/Shared/_Product.tshtml",
    "built/src/models.ts",
  ]);
});

test("the tsconfig's options, paths and ambient declarations hold, and follow its changes", async () => {
  const config = (more) =>
    JSON.stringify({
      compilerOptions: { paths: { "@app/*": ["./app/*"] }, lib: ["es2022"], ...more },
      include: ["app"],
    });
  const path = project("solution", {
    "package.json": '{ "razorts": { "views": "web/pages", "out": "app/out" } }',
    "tsconfig.json":
      '{ "files": [], "references": [{ "path": "./tsconfig.tools.json" }, { "path": "./tsconfig.app.json" }] }',
    "tsconfig.tools.json": '{ "files": ["tool.ts"] }',
    "tool.ts": "",
    "tsconfig.app.json": config({}),
    "app/globals.d.ts": "declare const siteName: string;",
    "app/list.ts": "export const list = ['a'];",
    "web/pages/Shared/_Part.tshtml": "<hr>",
  });
  const view = path("web/pages/Home/New.tshtml");
  const text = '@import { list } from "@app/list"\n@siteName @list[0].length @Html.Partial("_Part")';
  assert.equal(await editor.problems(view, text), []);
  project("solution", { "tsconfig.app.json": config({ noUncheckedIndexedAccess: true }) });
  const changes = [{ uri: editor.uriOf(path("tsconfig.app.json")), type: 2 }];
  editor.connection.sendNotification("workspace/didChangeWatchedFiles", { changes });
  await editor.publishes(view, ["TS2532 list[0]"]);
});

test("a project on TypeScript 5 keeps that version's defaults", async () => {
  const path = project("older", {
    "package.json": "{}",
    "tsconfig.json": '{ "compilerOptions": { "module": "commonjs", "moduleResolution": "node", "lib": ["es2022"] } }',
    "node_modules/@types/site/index.d.ts": "declare const site: { name?: string };",
  });
  const older = join(checkout, "test/typescript-5/node_modules/typescript");
  symlinkSync(older, join(root, path("node_modules/typescript")), "junction");
  assert.equal(await editor.problems(path("views/a.tshtml"), "@site.name.length @site.none"), ["TS2339 none"]);
});

test("with no tsconfig or package.json, in a folder whose name a URL escapes", async () => {
  const path = project("no config #1 é", {
    "models.ts": "export interface Page { title?: string }",
    "templates/_ViewImports.tshtml": '@import type { Page } from "../models.js"',
  });
  const view = path("templates/Home/Index.tshtml");
  assert.equal(await editor.problems(view, "@model Page\n@Model.title.length"), ["TS18048 Model.title"]);
  assert.match(await editor.accept(view, '@import { } from "../../‸"', "models.js"), '"../../models.js"');
});

test("the editor and the loaders find the same views folder for a file", async () => {
  // Each view asks for itself by the name that it should have, from the top of its views folder.
  const names = {
    "pages/a/b/One": "a/b/One",
    "src/Views/a/views/b/Two": "b/Two",
    "mail/Shared/Three": "Shared/Three",
    "mail/orders/Four": "orders/Four",
    "mail/gap/deeper/Five": "Five",
  };
  const textOf = (name) => `@if (false) { <partial name="/${name}" /> }`;
  const site = consumerProject({
    "package.json": '{ "type": "module", "razorts": { "views": "pages" } }',
    "mail/_ViewImports.tshtml": "",
    ...Object.fromEntries(Object.entries(names).map(([file, name]) => [`${file}.tshtml`, textOf(name)])),
  });
  symlinkSync(site.folder, join(root, "named"), "junction");
  for (const [file, name] of Object.entries(names)) {
    const script = `console.log((await import("./${file}.tshtml")).default.name)`;
    assert.is(site.node("--import", "razorts/register", "--input-type=module", "-e", script).stdout, `${name}\n`);
    const found = await editor.definitions(`named/${file}.tshtml`, textOf(`‸${name}`));
    assert.equal(found, [`named/${file}.tshtml:1`]);
  }
});

test("the editor and check report a type error alike", async () => {
  const text = '@model { a: { b: number } }\n<input asp-for="a.c">\n@missing @Html.Partial("_Count")';
  const site = consumerProject(
    { "Views/Index.tshtml": text, "Views/_Count.tshtml": "@model number" },
    { typescript: "node_modules/typescript" },
  );
  symlinkSync(site.folder, join(root, "alike"), "junction");
  const shown = (await editor.diagnostics("alike/Views/Index.tshtml", text)).map(
    ({ range: { start }, code, message }) =>
      `Views/Index.tshtml:${start.line + 1}:${start.character + 1}: error ${code}: ${message.split("\n")[0]}`,
  );
  assert.is(shown.length, 3);
  assert.equal(
    site
      .razorts("check")
      .stderr.match(/^Views.*/gm)
      .sort(),
    shown.sort(),
  );
});

test("a package.json or tsconfig that is half typed takes nothing away", async () => {
  const path = project("broken", {
    ...SHOP,
    "package.json": '{ "razorts": ',
    "tsconfig.json": '{ "compilerOptions": {',
  });
  assert.equal(await editor.labels(path(INDEX), "@model Product\n@Model.‸"), ["price", "title"]);
});

test("a document that is no file gets empty answers", async () => {
  const textDocument = { uri: "untitled:Untitled-1", languageId: "tshtml", version: 1, text: "@Model" };
  editor.connection.sendNotification("textDocument/didOpen", { textDocument });
  const position = { line: 0, character: 2 };
  assert.is(await editor.connection.sendRequest("textDocument/hover", { textDocument, position }), null);
});

test("an imported view has its model's type, and markup as a value is code", async () => {
  const file = project("imported", {
    "package.json": "{}",
    "Views/Shared/_Row.tshtml": "@model { id: number }\n@Model.id",
    "Views/parts/_Note.tshtml": "note",
    "Views/Home/Index.tshtml": "",
  })("Views/Home/Index.tshtml");
  const head = '@import Row from "../Shared/_Row.tshtml"\n';
  const codes = async (text) => (await editor.diagnostics(file, text)).map(({ code }) => String(code));
  assert.equal(await codes(`${head}@Html.Partial(Row, { id: 1 }) <partial name="parts/_Note" />`), []);
  assert.match((await codes(`${head}@Html.Partial(Row, { id: "1" })`)).join(), /^(?:TS)?2\d+$/);
  assert.equal(await codes('@import Row from "./_Row.tshtml"\n@Row.name'), ["RZ2027"]);
  assert.match((await editor.definitions(file, `${head}@Html.Partial(R‸ow, { id: 1 })`)).join(), "_Row.tshtml");
  assert.equal(await editor.labels(file, "@([{ id: 1 }].map(item => <li>@item.‸</li>))"), ["id"]);
});

test.run();

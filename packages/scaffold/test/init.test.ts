import { chmodSync, existsSync, lstatSync, mkdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { readFiles, tempFolder } from "../../../test/support/files.ts";
import { project, razorts } from "../../../test/support/project.ts";
import { addMembers } from "../src/init/edit-json.ts";

const STARTERS = ["Components/Heading.tshtml", "Home/Index.tshtml", "Shared/_Layout.tshtml", "_ViewStart.tshtml"];

async function initialised(files = {}) {
  const site = project(files);
  const { status, stdout, stderr } = await site.run("init");
  assert.equal({ status, stderr }, { status: 0, stderr: "" });
  return { ...site, stdout, json: () => JSON.parse(readFileSync(site.path("package.json"), "utf8")) };
}

test("it says what it did, and a second run changes nothing", async () => {
  const site = await initialised();
  assert.equal(site.list("Views"), STARTERS);
  assert.match(site.stdout, "Created Views/Shared/_Layout.tshtml\n");
  assert.match(site.stdout, /Next:\n {2}npm run views:build/);
  const stamps = site.stamps(".");
  const again = await site.run("init");
  assert.equal(site.stamps("."), stamps);
  assert.match(again.stdout, "Skipped Views/_ViewStart.tshtml: it exists\n");
  assert.not.match(again.stdout, /Created|Added/);
});

for (const [name, files, entry] of [
  ["no server yet", {}, "server.js"],
  ["no server yet, and TypeScript", { "tsconfig.json": "{}", "src/a.ts": "" }, "src/server.ts"],
  ["a usual name", { "app.js": "", "src/server.ts": "" }, "src/server.ts"],
  [
    "a start script",
    { "app.js": "", "bin/www": "", "package.json": '{"scripts":{"start":"node ./bin/www"}}' },
    "bin/www",
  ],
  [
    "a start script that runs tsc's output",
    { "dist/web.js": "", "src/web.ts": "", "package.json": '{"scripts":{"start":"node dist/web.js"}}' },
    "src/web.ts",
  ],
  ["a main file that a shell would misread", { "a;b.js": "", "package.json": '{"main":"a;b.js"}' }, "server.js"],
]) {
  test(`the dev script of a project with ${name}`, async () => {
    assert.is((await initialised(files)).json().scripts.dev, `razorts dev ${entry}`);
  });
}

test("a dev script of the project's own stays", async () => {
  const site = await initialised({ "server.js": "", "package.json": '{"scripts":{"dev":"nodemon"}}' });
  assert.is(site.json().scripts.dev, "nodemon");
  assert.match(site.stdout, "npx razorts dev server.js");
});

const LAYOUTS = [
  ["tabs and CRLF", '{\r\n\t"b": 1.0\r\n}', '{\r\n\t"b": 1.0,\r\n\t"s": {\r\n\t\t"x": "y"\r\n\t}\r\n}'],
  ["one line", '{"2":[1, 2],"1":0}\n', '{"2":[1, 2],"1":0,"s":{"x":"y"}}\n'],
  ["an empty file", "{}", '{\n  "s": {\n    "x": "y"\n  }\n}'],
  ["an empty object", '{\n    "s": { },\n    "a": 1\n}', '{\n    "s": {\n        "x": "y"\n    },\n    "a": 1\n}'],
  [
    "members",
    '{\n "s": {\n  "a": "}"\n },\n\n "z": [1]\n}',
    '{\n "s": {\n  "a": "}",\n  "x": "y"\n },\n\n "z": [1]\n}',
  ],
  ["a nested namesake", '{"a":{"s":{}},"s":{"b":1}}', '{"a":{"s":{}},"s":{"b":1,"x":"y"}}'],
];

for (const [name, before, after] of LAYOUTS) {
  test(`package.json keeps its form: ${name}`, () => assert.is(addMembers(before, "s", { x: "y" }), after));
}

for (const encoding of ["utf8", "utf16le"]) {
  test(`package.json keeps its byte-order mark in ${encoding}, its mode and its link`, async () => {
    const folder = tempFolder({ "real.json": Buffer.from('\uFEFF{"name":"é"}', encoding) });
    chmodSync(join(folder, "real.json"), 0o640);
    symlinkSync("real.json", join(folder, "package.json"));
    assert.is((await razorts(folder, ["init"])).status, 0);
    assert.match(readFileSync(join(folder, "real.json"), encoding), /^\uFEFF\{"name":"é","scripts":/);
    assert.is(statSync(join(folder, "real.json")).mode & 0o777, 0o640);
    assert.ok(lstatSync(join(folder, "package.json")).isSymbolicLink());
  });
}

const tsconfig = (options) => ({ "tsconfig.json": `{ "compilerOptions": { ${options} }, }` });
const saved = (fields) => ({ "package.json": JSON.stringify(fields) });
const PROJECTS = [
  ["JavaScript", { "src/app.js": "" }, { emit: "js" }],
  ["TypeScript", tsconfig('/* "rootDir": "lib" */'), { emit: "ts" }],
  ["TypeScript in src", { ...tsconfig(""), "src/app.ts": "" }, { out: "src/generated", emit: "ts" }],
  ["a rootDir", tsconfig('"rootDir": "./lib"'), { out: "lib/generated", emit: "ts" }],
  ["imports of .ts", tsconfig('"allowImportingTsExtensions": true'), { emit: "ts", importExtension: "ts" }],
  ["its own emit", { ...tsconfig('"rootDir": "lib"'), ...saved({ razorts: { emit: "js" } }) }, { emit: "js" }],
  ["its own out", { ...tsconfig('"rootDir": "lib"'), ...saved({ razorts: { out: "a" } }) }, { out: "a", emit: "ts" }],
  ["a build script", saved({ scripts: { build: "razorts build && tsc" } }), undefined],
];

for (const [name, files, settings] of PROJECTS) {
  test(`the settings for a project with ${name}`, async () => {
    assert.equal((await initialised(files)).json().razorts, settings);
  });
}

test("an existing folder, setting, layout and script are honoured", async () => {
  const site = await initialised({
    "views/shared/_layout.tshtml": "[@RenderBody()]",
    ...saved({ scripts: { "views:build": "mine" } }),
  });
  assert.equal(site.list("views"), [
    "Components/Heading.tshtml",
    "Home/Index.tshtml",
    "_ViewStart.tshtml",
    "shared/_layout.tshtml",
  ]);
  assert.is(site.read("views")["shared/_layout.tshtml"], "[@RenderBody()]");
  assert.is(site.json().scripts["views:build"], "mine");
  assert.match(site.stdout, "npx razorts build ");
  assert.equal((await initialised(saved({ razorts: { views: "src/pages" } }))).list("src/pages"), STARTERS);
});

test("existing pages get no layout that they did not have", async () => {
  const site = await initialised({ "Views/About.tshtml": "<html></html>", "Views/shared/_Row.tshtml": "" });
  assert.equal(site.list("Views"), ["About.tshtml", "shared/_Layout.tshtml", "shared/_Row.tshtml"]);
  assert.match(site.stdout, "Skipped Views/_ViewStart.tshtml: it would give your existing pages a layout");
});

test("from a subfolder it extends the project that uses razorts, and no other", async () => {
  for (const [dependencies, where] of [
    [{ razorts: "1" }, "."],
    [{}, "sub"],
  ]) {
    const site = project(saved({ type: "module", dependencies }));
    mkdirSync(site.path("sub"));
    assert.is((await razorts(site.path("sub"), ["init"])).status, 0);
    assert.equal(site.list(`${where}/Views`), STARTERS);
    const { type, scripts } = JSON.parse(site.read(where)["package.json"]);
    assert.equal([type, scripts["views:build"]], ["module", "razorts build"]);
  }
});

test("a broken link in a starter's place is not written through", async () => {
  const site = project({ "Views/notes.txt": "" });
  symlinkSync("../elsewhere", site.path("Views/_ViewStart.tshtml"));
  assert.match((await site.run("init")).stdout, "Skipped Views/_ViewStart.tshtml");
  assert.not(existsSync(site.path("elsewhere")));
});

for (const [files, status, code] of [
  [{ "package.json": "{" }, 2, "RZ4011"],
  [{ "package.json": "[]" }, 2, "RZ4023"],
  [saved({ scripts: null }), 2, "RZ4023"],
  [saved({ razorts: { emit: "py" } }), 2, "RZ4012"],
  [{ "package.json": "{}", Views: "a file" }, 1, "RZ4024"],
]) {
  test(`${JSON.stringify(files)} gives ${code} and changes nothing`, async () => {
    const folder = tempFolder(files);
    const result = await razorts(folder, ["init"]);
    assert.is(result.status, status);
    assert.match(result.stderr, code);
    assert.equal(readFiles(folder), files);
  });
}

test.run();

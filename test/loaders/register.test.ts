import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { checkout } from "../support/files.ts";
import { importedSite, RESULT } from "../support/imported-site.ts";
import { consumerProject, run } from "../support/package.ts";

const REGISTER = ["--import", "razorts/register"];
const TSX = ["--import", "tsx"];

const site = importedSite({
  "common.cjs": 'require("node:fs");',
  "main.ts":
    'import "./common.cjs";\nimport { result } from "./src/page.js";\nconsole.log(JSON.stringify(result as unknown));',
  "a/views/Broken.tshtml": "<p>\r\n😀 @(1 +)</p>",
  "a/views/UsesBroken.tshtml": '<partial name="Broken" />',
  "a/views/Warns.tshtml": '@if (false) { <partial name="_Nowhere" /> }fine',
  "a/views/Latin1.tshtml": Buffer.from("caf\xe9", "latin1"),
  "a/views/Imports/_ViewImports.tshtml": "\n@import { from",
  "a/views/Imports/Page.tshtml": "x",
  "a/views/Code.tshtml": '@import { b } from "../invalid.ts"\n@b',
  "a/invalid.ts": "\nexport const b = ;",
  "a/views/50% #1 é.tshtml": "odd",
  "a/views/Odd.tshtml": '<partial name="50% #1 é" />',
});

function renderBy(path: string, project = site) {
  const script = `import View from ${JSON.stringify(path)}; process.stdout.write(View.render());`;
  return project.node(...REGISTER, "--input-type=module", "--eval", script);
}

for (const [name, args] of Object.entries({
  "plain Node": [...REGISTER, "main.js"],
  "--require": ["--require", "razorts/register", "main.js"],
  "after tsx": [...TSX, ...REGISTER, "main.ts"],
  "before tsx": [...REGISTER, ...TSX, "main.ts"],
  "tsx's command": ["node_modules/tsx/dist/cli.mjs", ...REGISTER, "main.ts"],
})) {
  test(`imports views, each as one module: ${name}`, () => {
    assert.equal(site.node(...args), { status: 0, stdout: `${JSON.stringify(RESULT)}\n`, stderr: "" });
  });
}

for (const [view, expected] of Object.entries({
  UsesBroken: /^a\/views\/Broken.tshtml:2:\d+: error RZ2\d+: .*\n {2}1 \| <p>\n {2}2 \| 😀 @\(1 \+\)<\/p>\n {4}\| +\^/,
  Latin1: /^a\/views\/Latin1.tshtml:1:4: error RZ4004/,
  "Imports/Page": /^a\/views\/Imports\/_ViewImports.tshtml:2:\d+: error/,
  Code: /^a\/invalid.ts:2:18: error RZ4021/,
})) {
  test(`${view} fails with a diagnostic and no stack trace`, () => {
    const { status, stdout, stderr } = renderBy(`./a/views/${view}.tshtml`);
    assert.equal({ status, stdout }, { status: 1, stdout: "" });
    assert.match(stderr, expected, stderr);
    assert.not.match(stderr, /^\s+at |node:|file:\/\//m, stderr);
  });
}

test("a program can catch a mistake, and import a view that it wrote since", () => {
  site.write({
    "catch.js": `
      import { writeFileSync } from "node:fs";
      await import("./a/views/Broken.tshtml").catch((error) => console.log(error.code));
      await import("./a/views/Missing.tshtml").catch((error) => console.log(error.code));
      writeFileSync("a/views/New.tshtml", "new");
      console.log((await import("./a/views/New.tshtml")).render());`,
  });
  assert.is(site.node(...REGISTER, "catch.js").stdout, "ERR_RAZORTS_COMPILE\nERR_MODULE_NOT_FOUND\nnew\n");
});

test("a warning is printed, and a mistake in an unrelated view is no obstacle", () => {
  const { stdout, stderr } = renderBy("./a/views/Warns.tshtml");
  assert.is(stdout, "fine");
  assert.match(stderr, /^a\/views\/Warns.tshtml:1:\d+: warning RZ\d+: .*_Nowhere/);
});

for (const packageJson of ['{ "type": "module" }', "{}"]) {
  test(`under ${packageJson}, a view imports an enum, and a type with no mark, on any Node`, () => {
    const project = consumerProject({
      "package.json": packageJson,
      "tone.ts": 'import { Shape } from "./shape.ts";\nexport enum Tone { Warm = "warm" }\nexport let shape: Shape;',
      "shape.ts": "export interface Shape {}",
      "Views/Index.tshtml": '@import { Tone } from "../tone.ts"\n@Tone.Warm',
    });
    assert.equal(renderBy("./Views/Index.tshtml", project), { status: 0, stdout: "warm", stderr: "" });
  });
}

test("a view's name may hold signs that URLs escape", () => {
  assert.is(renderBy("./a/views/Odd.tshtml").stdout, "odd");
});

test("require gives the view, or says to import it", () => {
  const { stdout, stderr } = site.node(...REGISTER, "--print", 'require("./src/mail/Welcome.tshtml").render()');
  assert.match(stdout + stderr, /^\[sign\]\n$|cannot be loaded by require\(\) on this version of Node/);
});

test("the views folder is package.json's, else the nearest views, else the folders that hold templates", () => {
  const files = [
    "templates/a/b/One",
    "templates/views/Two",
    "src/Views/a/b/Three",
    "src/Views/a/views/b/Four",
    "Five",
    "docs/Six",
    "deep/er/Seven",
    "node_modules/theme/parts/Eight",
  ];
  const project = consumerProject({
    ...Object.fromEntries(files.map((file) => [`${file}.tshtml`, "@Html.Partial(Model)"])),
    "package.json": '{ "type": "module", "razorts": { "views": "templates" } }',
    "node_modules/theme/package.json": "{}",
    "deep/er/Broken/down/Here.tshtml": "@(",
    "main.js": `for (const file of ${JSON.stringify(files)}) console.log((await import("./" + file + ".tshtml")).default.name);`,
  });
  const { stdout, stderr } = project.node(...REGISTER, "main.js");
  const names = ["a/b/One", "views/Two", "a/b/Three", "b/Four", "Five", "docs/Six", "Seven", "Eight"];
  assert.equal(stdout.trim().split("\n"), names, stderr);
});

test("imports get their model's type from a build, or loose types from razorts/tshtml", () => {
  const imports = { "#views/*.tshtml": { types: "./generated/*.view.js", default: "./Views/*.tshtml" } };
  const compilerOptions = {
    strict: true,
    module: "nodenext",
    lib: ["esnext", "dom"],
    noEmit: true,
    types: ["razorts/tshtml"],
  };
  const project = consumerProject({
    "package.json": JSON.stringify({ type: "module", imports }),
    "tsconfig.json": JSON.stringify({ compilerOptions, files: ["typed.ts", "loose.ts"] }),
    "Views/Home/Index.tshtml": "@model { name: string }\n@Model.name",
    "typed.ts": `
      import Index, { render } from "#views/Home/Index.tshtml";
      export const html: string = render({ name: "Ann" });
      // @ts-expect-error
      Index.render({ name: 1 });`,
    "loose.ts": `
      import Index, { render } from "./Views/Home/Index.tshtml";
      export const html: string = render({ name: 1 }, { layout: Index });
      // @ts-expect-error
      Index.renderAsync().length;`,
  });
  for (const emit of ["ts", "js"]) {
    project.razorts("build", "--emit", emit);
    const { status, stdout } = run(join(checkout, "node_modules/.bin/tsc"), [], { cwd: project.folder });
    assert.equal({ status, stdout }, { status: 0, stdout: "" });
  }
  project.write({ "main.js": 'import { render } from "#views/Home/Index.tshtml"; console.log(render({ name: 1 }));' });
  assert.is(project.node(...REGISTER, "main.js").stdout, "1\n");
});

test.run();

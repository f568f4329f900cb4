import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { checkout } from "../../../test/support/files.ts";
import { mustRun, run } from "../../../test/support/package.ts";
import { project, razorts } from "../../../test/support/project.ts";

const saved = (fields) => ({ "package.json": JSON.stringify({ type: "module", ...fields }) });
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith("GIT_")));
const git = (site, ...args) => mustRun("git", args, { cwd: site.folder, env });
const textOf = (site, path) => readFileSync(site.path(path), "utf8");

/** Runs `init` twice, since the second must change nothing. */
async function init(site) {
  const { status, stdout, stderr } = await site.run("init");
  assert.equal({ status, stderr }, { status: 0, stderr: "" });
  const files = site.read(".");
  await site.run("init");
  assert.equal(site.read("."), files);
  return stdout;
}

for (const out of ["generated", "src/[views] #1"]) {
  test(`git sees nothing of ${out}, and all of its neighbours`, async () => {
    const site = project({ ...saved({ razorts: { out } }), "lib/generated/a.js": "", "src/v #1/a.js": "" });
    git(site, "init");
    await init(site);
    assert.is((await site.run("build")).status, 0);
    const seen = git(site, "ls-files", "--others", "--exclude-standard", ":!Views").trim().split("\n");
    assert.equal(seen, [".gitignore", "lib/generated/a.js", "package.json", "src/v #1/a.js"]);
  });
}

for (const [before, after = before] of [
  ["dist", "dist\n/src/generated/\n"],
  ["dist\r\n", "dist\r\n/src/generated/\r\n"],
  ["# generated\n/generated\n", "# generated\n/generated\n/src/generated/\n"],
  ["generated/\r\n"],
  ["**/generated\n"],
  ["src/generated/**\n"],
  ["!/src/generated\n"],
]) {
  test(`ignore files that hold ${JSON.stringify(before)}`, async () => {
    const site = project({
      ...saved({ razorts: { out: "src/generated" } }),
      ".gitignore": before,
      ".prettierignore": before,
    });
    await init(site);
    assert.equal([textOf(site, ".gitignore"), textOf(site, ".prettierignore")], [after, after]);
  });
}

test("only a project with Prettier gets its ignore file", async () => {
  for (const files of [
    saved({ devDependencies: { prettier: "2" } }),
    saved({ prettier: {} }),
    { ".prettierrc.yml": "" },
  ]) {
    const site = project(files);
    await init(site);
    assert.is(textOf(site, ".prettierignore"), "/generated/\n");
  }
  const site = project();
  await init(site);
  assert.equal(
    site.list(".").filter((path) => !path.startsWith("Views/")),
    [".gitignore", "package.json"],
  );
});

test("a folder that holds the user's files, or lies outside, is not ignored", async () => {
  for (const [out, reason] of [
    ["lib", "it holds files"],
    [".", "it holds files"],
    ["../elsewhere", "it is outside"],
  ]) {
    const site = project({ ...saved({ razorts: { out } }), "lib/deep/site.css": "" });
    assert.match(await init(site), new RegExp(`Skipped ignoring .*: ${reason}`));
    assert.not(site.list(".").includes(".gitignore"));
  }
});

test("output that is built is ignored, unless it is committed", async () => {
  for (const isCommitted of [false, true]) {
    const site = project({
      "package.json": '{ "razorts": { "emit": "js" } }',
      "Views/A/B.tshtml": "",
      ".prettierrc": "",
    });
    await site.run("build");
    git(site, "init");
    if (isCommitted) git(site, "add", ".");
    await init(site);
    assert.is(site.list(".").includes(".gitignore"), !isCommitted);
    assert.is(textOf(site, ".prettierignore"), "/generated/\n");
  }
});

for (const [name, files] of Object.entries({
  "no settings": saved({ devDependencies: { "@biomejs/biome": "^2.1.0" } }),
  "empty settings": { "biome.json": "{}\n" },
  "a list": { "biome.json": '{\n\t"files": { "includes": ["**", "!dist"] }\n}\n' },
  comments: { "biome.jsonc": '{\n\t// Ours\n\t"files": {\n\t\t// None yet\n\t}\n}\n' },
})) {
  test(`Biome with ${name} sees the project's code, and not the output`, async () => {
    const site = project({ ...files, "mine.js": "debugger;\n" });
    await init(site);
    await site.run("build");
    const { stdout, stderr } = run(join(checkout, "node_modules/.bin/biome"), ["check", "--colors=off"], {
      cwd: site.folder,
    });
    assert.match(stdout + stderr, "mine.js");
    assert.not.match(stdout + stderr, /generated|configuration/);
    for (const [comment] of files["biome.jsonc"]?.matchAll(/\/\/.*/g) ?? [])
      assert.match(textOf(site, "biome.jsonc"), comment);
  });
}

for (const [before, after] of [
  [
    '{ "$schema": "/schemas/1.9.4/schema.json", "files": {} }',
    '{ "$schema": "/schemas/1.9.4/schema.json", "files": {"ignore":["generated"]} }',
  ],
  ['{ "files": { "ignore": [\r\n  "dist"\r\n] } }', '{ "files": { "ignore": [\r\n  "dist",\r\n  "generated"\r\n] } }'],
  ['{ "files": { "includes": ["**", "!!**/generated"] } }', /it names generated/],
  ['{ "extends": ["./base.json"] }', /it extends other settings, so leave out generated yourself/],
  ['{ "files": ', /it is not valid/],
  ['{ "files": [] }', /it is not valid/],
]) {
  test(`biome.json that holds ${JSON.stringify(before)}`, async () => {
    const site = project({ "biome.json": before });
    assert.match(await init(site), typeof after === "string" ? "Added generated to what biome.json" : after);
    assert.is(textOf(site, "biome.json"), typeof after === "string" ? after : before);
  });
}

test("the Biome settings of a folder above are left alone, and the user is told", async () => {
  const site = project({ "biome.json": "{}", "app/package.json": "{}" });
  assert.match((await razorts(site.path("app"), ["init"])).stdout, "biome.json: it is outside the project");
  assert.is(textOf(site, "biome.json"), "{}");
});

test.run();

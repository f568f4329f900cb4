import { existsSync, readFileSync, renameSync, rmSync } from "node:fs";
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { project, SITE } from "../../../test/support/project.ts";

const MANIFEST = "generated/.razorts-manifest.json";

async function built(files = SITE, options = {}) {
  const site = project(files);
  assert.equal((await site.build(options)).findings, []);
  return site;
}

test("writes a module and a map for each view, and an index", async () => {
  const site = await built({ "Views/Home/Index.tshtml": "x", "Views/_ViewImports.tshtml": "" });
  assert.equal(site.list(), ["Home/Index.view.ts", "Home/Index.view.ts.map", "index.ts"]);
  const output = site.read();
  assert.ok(output["Home/Index.view.ts"].includes("\n//# sourceMappingURL=Index.view.ts.map\n"));
  assert.equal(JSON.parse(output["Home/Index.view.ts.map"]).sources, ["../../Views/Home/Index.tshtml"]);
});

test("switching the emit removes the other kind of file", async () => {
  const site = await built({ "Views/A.tshtml": "x" });
  await site.build({ emit: "js" });
  assert.equal(site.list(), ["A.view.d.ts", "A.view.js", "A.view.js.map", "index.d.ts", "index.js"]);
  await site.build({ emit: "ts" });
  assert.equal(site.list(), ["A.view.ts", "A.view.ts.map", "index.ts"]);
});

test("changing the import extension rewrites the imports", async () => {
  const site = await built();
  assert.match(site.read()["index.ts"], '"./Home/Index.view.js"');
  await site.build({ importExtension: "ts" });
  assert.match(site.read()["index.ts"], '"./Home/Index.view.ts"');
  assert.match(site.read()["Home/Index.view.ts"], '"../Shared/_Row.view.ts"');
});

test("the output is the same bytes in any folder, from any working directory", async () => {
  const nested = project(Object.fromEntries(Object.entries(SITE).map(([path, text]) => [`a b/é/${path}`, text])));
  await nested.build({ views: "a b/é/Views", out: "a b/é/generated" });
  assert.equal(nested.read("a b/é/generated"), (await built()).read());
});

test("an unchanged build compiles and touches nothing, and still warns", async () => {
  const site = project({ ...SITE, "Views/Warns.tshtml": '@Html.Partial("_Missing")' });
  const first = await site.run("build");
  const stamps = site.stamps();
  const second = await site.run("build");
  assert.match(first.stderr, /^Views\/Warns.tshtml:1:\d+: warning RZ/);
  assert.is(second.stderr, first.stderr);
  assert.match(second.stdout, "up to date, 1 warning");
  assert.equal((await site.build()).compiled, []);
  assert.equal(site.stamps(), stamps);
});

test("only what a change affects is compiled", async () => {
  const site = await built();
  site.write({ "Views/Shop/List.tshtml": "edited" });
  assert.equal((await site.build()).compiled, ["Shop/List"]);
  site.write({ "Views/Home/_ViewImports.tshtml": "@inject string greeting" });
  assert.equal((await site.build()).compiled, ["Home/Index", "Home/_ViewImports"]);
  site.write({ "Views/Home/_Row.tshtml": "home row" });
  assert.equal((await site.build()).compiled, ["Home/Index", "Home/_Row"]);
});

test("another compiler's output is compiled again, and equal files are left alone", async () => {
  const site = await built();
  const stamps = site.stamps().slice(1);
  site.write({ [MANIFEST]: readFileSync(site.path(MANIFEST), "utf8").replaceAll('"input":"', '"input":"old') });
  assert.is((await site.build()).compiled.length, 5);
  assert.equal(site.stamps().slice(1), stamps);
});

test("after any series of changes the output equals a clean build's", async () => {
  const names = [
    "A",
    "Home/A",
    "Home/_P",
    "Home/_p",
    "Shared/_P",
    "Home/Deep/B",
    "_ViewStart",
    "Home/_ViewImports",
    "Components/A",
  ];
  const texts = [
    "",
    '@{ Layout = "_P"; }',
    '@Html.Partial("_P")',
    "@Html.Partial(Model)",
    "@inject string s",
    "@(",
    "@props {}",
    "@props {}\n<B />",
    "<A /><Ab />",
    '@import component { A } from "a"',
  ];
  const change = fc.tuple(fc.constantFrom(...names), fc.constantFrom(undefined, ...texts), fc.constantFrom("ts", "js"));
  const property = fc.asyncProperty(fc.array(change, { minLength: 6 }), async (changes) => {
    const site = project({ "Views/Base.tshtml": '@Html.Partial("_P")<A /><Home.Deep.B />' });
    for (const [name, text, emit] of changes) {
      if (text === undefined) rmSync(site.path(`Views/${name}.tshtml`), { force: true });
      else site.write({ [`Views/${name}.tshtml`]: text });
      rmSync(site.path("clean"), { recursive: true, force: true });
      const clean = await site.build({ emit: changes[0][2] === "js" ? emit : "ts", out: "clean" });
      const again = await site.build({ emit: changes[0][2] === "js" ? emit : "ts" });
      assert.equal(again.findings, clean.findings);
      if (existsSync(site.path("clean"))) assert.equal(site.read(), site.read("clean"));
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 15 });
});

test("a component that comes, changes or goes has its callers compiled again, and no other view", async () => {
  const site = await built({
    "Views/Home/A.tshtml": "<Card />",
    "Views/Shop/B.tshtml": "<Card />",
    "Views/C.tshtml": "c",
  });
  const compiledAfter = async (path, text) => {
    if (text === undefined) rmSync(site.path(`Views/${path}.tshtml`));
    else site.write({ [`Views/${path}.tshtml`]: text });
    const { compiled, findings } = await site.build();
    assert.equal(
      findings.filter(({ diagnostic }) => diagnostic.severity === "error"),
      [],
    );
    rmSync(site.path("clean"), { recursive: true, force: true });
    await site.build({ out: "clean" });
    assert.equal(site.read(), site.read("clean"));
    return compiled;
  };
  assert.equal(await compiledAfter("Components/Card", "@props {}\na"), ["Components/Card", "Home/A", "Shop/B"]);
  assert.equal(await compiledAfter("Components/Card", "@props {}\n@(await 1)"), ["Components/Card"]);
  assert.ok((await compiledAfter("Home/Card", "@props {}\nb")).includes("Home/A"));
  assert.ok((await compiledAfter("Home/Card", "no longer one")).includes("Home/A"));
  assert.equal(await compiledAfter("Components/Card", undefined), ["Home/A", "Shop/B"]);
});

test("a failed build keeps the last good output, and a failed first build leaves nothing", async () => {
  const site = await built();
  const stamps = site.stamps();
  site.write({ "Views/Home/Index.tshtml": "fine", "Views/Shop/Bad.tshtml": "@{" });
  rmSync(site.path("Views/Shop/List.tshtml"));
  assert.is((await site.run("build")).status, 1);
  assert.equal(site.stamps(), stamps);
  assert.is((await site.run("build", "--out", "new/out")).status, 1);
  assert.not(existsSync(site.path("new")));
});

test("orphans and their empty folders go, and nothing else", async () => {
  const site = await built();
  const copy = site.read()["Shop/List.view.ts"];
  site.write({ "generated/Mine.view.ts": "mine", "generated/Copy.view.ts": copy, "generated/Home/notes.md": "mine" });
  site.write({ "generated/Home/Index.view.ts": "now mine" });
  rmSync(site.path("Views/Home"), { recursive: true });
  renameSync(site.path("Views/Shop"), site.path("Views/Store"));
  await site.build();
  assert.equal(
    site.list().filter((path) => !/^(Shared|Store|_View|index)/.test(path)),
    ["Copy.view.ts", "Home/Index.view.ts", "Home/notes.md", "Mine.view.ts"],
  );
  assert.not(existsSync(site.path("generated/Shop")));
});

test("deleted and edited outputs are repaired", async () => {
  const site = await built();
  const good = site.read();
  rmSync(site.path("generated/Shared"), { recursive: true });
  site.write({
    "generated/index.ts": "",
    "generated/Shop/List.view.ts": good["Shop/List.view.ts"].replace("list", "lost"),
  });
  await site.build();
  assert.equal(site.read(), good);
});

for (const damage of ["", "<<<<<<< HEAD", "null", '{"format":1,"entries":[["a",{}]]}', '{"format":99}']) {
  test(`the output is still ours when the manifest is ${JSON.stringify(damage)}`, async () => {
    const site = await built(SITE, { emit: "js" });
    site.write({ [MANIFEST]: damage, "Views/Shop/List.tshtml": "@model string\nedited", "Views/New.tshtml": "" });
    assert.is((await site.run("build", "--emit", "js")).status, 0);
    await site.build({ emit: "js", out: "clean" });
    assert.equal(site.read(), site.read("clean"));
  });
}

test("a manifest cannot make a build remove files outside its folder", async () => {
  const site = await built();
  site.write({ "Outside.view.ts": site.read()["Shop/List.view.ts"] });
  const manifest = JSON.parse(readFileSync(site.path(MANIFEST), "utf8"));
  site.write({ [MANIFEST]: JSON.stringify({ ...manifest, orphans: [["../Outside.view.ts", ""]] }) });
  await site.build();
  assert.ok(existsSync(site.path("Outside.view.ts")));
});

for (const taken of ["index.ts", "Home/Index.view.ts", "Home/Index.view.ts.map", "Home/Index.view.ts/inside.txt"]) {
  test(`the user's own ${taken} stops the build and stays`, async () => {
    const site = project({ ...SITE, [`src/${taken}`]: "mine" });
    const { status, stderr } = await site.run("build", "--out", "src");
    assert.is(status, 2);
    assert.match(stderr, `src/${taken.replace("/inside.txt", "")}:1:1: error RZ4014`);
    assert.equal(site.read("src"), { [taken]: "mine" });
  });
}

test("a file where a folder must go stops the build and stays", async () => {
  const site = project({ ...SITE, "src/Home": "mine" });
  assert.match((await site.run("build", "--out", "src")).stderr, "RZ4015");
  assert.match((await site.run("build", "--out", "src/Home")).stderr, "RZ4014");
  assert.equal(site.read("src"), { Home: "mine" });
});

for (const out of ["Views", "Views/generated", "."]) {
  test(`--out ${out} harms no view`, async () => {
    const site = await built(SITE, { out });
    rmSync(site.path("Views/Shop/List.tshtml"));
    assert.is((await site.build({ out })).removed, 2);
    assert.equal((await site.build({ out })).compiled, []);
    assert.ok(existsSync(site.path("Views/Shop")));
    const files = site.read(".");
    for (const [path, text] of Object.entries(SITE)) assert.is(files[path], path.includes("List") ? undefined : text);
  });
}

test("an output folder that holds templates gets no package.json, which would make them another package's", async () => {
  const site = await built({ ...SITE, "package.json": "{}" }, { out: "Views/Home", emit: "js" });
  assert.not(existsSync(site.path("Views/Home/package.json")));
});

test("a view that ends inside a tag builds as a page, but not where a literal name places it in another", async () => {
  const site = await built({ "Views/Open.tshtml": "<a href", "Views/_Layout.tshtml": "@RenderBody()" });
  const before = site.read();
  const errors = async (files) => {
    site.write(files);
    const { findings } = await site.build();
    return findings.map(({ diagnostic: { file, line, column, code } }) => `${file}:${line}:${column} ${code}`);
  };
  assert.equal(await errors({ "Views/A.tshtml": '@Html.Partial("Open")' }), ["Views/A.tshtml:1:15 RZ5009"]);
  assert.equal(await errors({ "Views/A.tshtml": '@{ Layout = "_Layout"; }<!--' }), ["Views/A.tshtml:1:13 RZ5009"]);
  assert.equal(site.read(), before);
  assert.equal(await errors({ "Views/A.tshtml": '@Html.Partial("Open")', "Views/Open.tshtml": "<a>" }), []);
  assert.equal(await errors({ "Views/Open.tshtml": "<script>" }), ["Views/A.tshtml:1:15 RZ5009"]);
});

test("builds in one process take turns", async () => {
  const site = project(SITE);
  await Promise.all(["ts", "js", "ts", "js"].map((emit) => site.build({ emit })));
  await site.build();
  await site.build({ out: "clean" });
  assert.equal(site.read(), site.read("clean"));
});

test.run();

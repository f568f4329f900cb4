import { test } from "uvu";
import * as assert from "uvu/assert";
import { fakeTerminal, project, razorts, SITE } from "../../../test/support/project.ts";
import { startProgress } from "../src/terminal/progress.ts";

test("help and version succeed", async () => {
  const site = project();
  const help = await site.run("--help");
  assert.is(help.status, 0);
  assert.match(help.stdout, /build .*render .*Examples:.*Exit codes/s);
  assert.match((await site.run("build", "--help")).stdout, "--import-extension");
  assert.match((await site.run("--version")).stdout, /^\d+\.\d+\.\d+\n$/);
});

for (const [args, expected] of [
  [[], "Usage:"],
  [["biuld"], "Did you mean build?"],
  [["build", "--emit", "py"], "ts, js"],
  [["build", "--out", ""], "cannot be empty"],
  [["build", "a", "b"], "too many arguments"],
  [["build", "--emit", "js", "--import-extension", "ts"], "cannot go with"],
  [["build", "Nowhere"], "Nowhere:1:1: error RZ4001"],
  [["render"], "missing required argument"],
  [["render", "List"], "Tried: Views/List.tshtml, Views/Shared/List.tshtml.\n  fix: Did you mean Shop/List?"],
  [["render", "_ViewStart"], "RZ4017"],
  [["render", "Home/Index", "--model", "none.json"], "none.json:1:1: error RZ4003"],
]) {
  test(`wrong usage: razorts ${args.join(" ")}`, async () => {
    const { status, stdout, stderr } = await project(SITE).run(...args);
    assert.equal({ status, stdout }, { status: 2, stdout: "" });
    assert.match(stderr, expected);
  });
}

test("a build ends with one line", async () => {
  const { status, stdout, stderr } = await project(SITE).run("build");
  assert.equal({ status, stderr }, { status: 0, stderr: "" });
  assert.match(stdout, /^Built 4 views into generated: 11 files written \([\d.]+ s\)\n$/);
});

test("every file's errors are reported, once each", async () => {
  const site = project({ "views/A.tshtml": "@(", "views/B.tshtml": "\n@(", "views/_ViewImports.tshtml": "@*" });
  const { status, stdout, stderr } = await site.run("build");
  assert.equal({ status, stdout }, { status: 1, stdout: "" });
  assert.equal(stderr.match(/^views\/\S+?:\d+/gm), [
    "views/A.tshtml:1",
    "views/B.tshtml:2",
    "views/_ViewImports.tshtml:1",
  ]);
  assert.ok(stderr.endsWith("\nBuild failed: 3 errors. The output was not changed.\n"));
});

test("a folder without views gives a warning", async () => {
  const { status, stderr } = await project({ "Views/Index.cshtml": "" }).run("build");
  assert.is(status, 0);
  assert.match(stderr, "Views:1:1: warning RZ4002");
});

test("package.json sets defaults, relative to itself, and flags beat them", async () => {
  const settings = { views: "src/pages", out: "src/out", emit: "js", importExtension: "ts" };
  const site = project({
    "package.json": JSON.stringify({ type: "module", razorts: settings }),
    "src/pages/A.tshtml": "",
  });
  await razorts(site.path("src"), ["build"]);
  assert.match(site.read("src/out")["index.js"], '"./A.view.js"');
  await razorts(site.path("src"), ["build", "--emit", "ts", "--out", "other"]);
  assert.match(site.read("src/other")["index.ts"], '"./A.view.ts"');
});

test("a wrong setting is an error, and an unknown one a warning", async () => {
  const run = (razorts: unknown) =>
    project({ ...SITE, "package.json": JSON.stringify({ razorts }, null, 2) }).run("build");
  const wrong = await run({ out: "x", emit: "py" });
  assert.is(wrong.status, 2);
  assert.match(wrong.stderr, 'package.json:4:5: error RZ4012: The setting `emit` cannot be `"py"`.');
  assert.match((await run("Views")).stderr, "package.json:2:3: error RZ4012");
  const unknown = await run({ outDir: "x" });
  assert.is(unknown.status, 0);
  assert.match(unknown.stderr, "package.json:3:5: warning RZ4013");
});

test("colour is for terminals, unless NO_COLOR is set", async () => {
  const { folder } = project({ "Views/A.tshtml": "@(" });
  const isColoured = async (options: object) => (await razorts(folder, ["build"], options)).stderr.includes("\x1b[31m");
  assert.is(await isColoured({ isTTY: true }), true);
  assert.is(await isColoured({ isTTY: false }), false);
  assert.is(await isColoured({ isTTY: true, env: { NO_COLOR: "1" } }), false);
  assert.is(await isColoured({ isTTY: true, env: { TERM: "dumb" } }), false);
});

test("progress shows only once a build is long", () => {
  const shownAt = (isTTY: boolean, times: number[]) => {
    const terminal = fakeTerminal("", { isTTY });
    let now = 0;
    const progress = startProgress("Working", terminal, () => now);
    for (now of times) progress.update(now, 9000);
    progress.clear();
    return terminal.stderr.text;
  };
  assert.is(shownAt(true, [100, 200]), "");
  assert.is(shownAt(true, [100, 400, 450]), "\r\x1b[KWorking 400/9000\r\x1b[K");
  assert.is(shownAt(false, [400, 6000, 7000]), "Working 6000/9000\n");
});

test.run();

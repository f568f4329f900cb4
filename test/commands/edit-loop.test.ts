// `razorts init` and `build --watch`, as users run them.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { consumerProject, mustRun } from "../support/package.ts";
import { until } from "../support/until.ts";

const TYPESCRIPT = { typescript: "node_modules/typescript" };
const STRICT = {
  module: "nodenext",
  strict: true,
  noPropertyAccessFromIndexSignature: true,
  outDir: "dist",
  rootDir: "src",
};

/** Runs `init`, its scripts, and then the code that it suggests. */
function followInit(site, main) {
  const { status, stdout } = site.razorts("init");
  assert.is(status, 0);
  site.write({ [main]: `${stdout.split(/^Then, .*:$/m)[1]}console.log(html);` });
  const run = (script) => mustRun("npm", ["run", script], { cwd: site.folder });
  assert.match(run("views:check"), /Checked 3 views .*: no errors \(/);
  assert.match(run("views:build"), "Built 3 views");
}

const PAGE = /^<!DOCTYPE html>.*<title>Home<\/title>.*<h1>Hello, world!<\/h1>/s;

test("what init writes works in a CommonJS project", () => {
  const site = consumerProject({ "package.json": '{ "type": "commonjs" }' }, TYPESCRIPT);
  followInit(site, "main.js");
  assert.match(site.node("main.js").stdout, PAGE);
  assert.match(site.razorts("render", "Home/Index").stdout, PAGE);
});

test("what init writes works in a TypeScript project", () => {
  const site = consumerProject({ "tsconfig.json": JSON.stringify({ compilerOptions: STRICT }) }, TYPESCRIPT);
  followInit(site, "src/main.ts");
  mustRun(process.execPath, ["node_modules/typescript/bin/tsc"], { cwd: site.folder });
  assert.match(site.node("dist/main.js").stdout, PAGE);
});

async function watching(site, args, use) {
  const child = spawn(site.bin, ["build", "--watch", ...args], { cwd: site.folder });
  const closed = once(child, "close");
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding("utf8").on("data", (text) => (output += text));
  /** Waits for a text, and forgets all up to its end. */
  async function prints(text) {
    await until(
      () => output.includes(text),
      () => `${text} in\n${output}`,
    );
    output = output.slice(output.indexOf(text) + text.length);
  }
  try {
    await use(prints);
  } finally {
    child.kill("SIGINT");
  }
  assert.equal(await closed, [0, null]);
  const leftovers = [".", "generated"].flatMap((folder) => {
    const path = join(site.folder, folder);
    return existsSync(path) ? readdirSync(path).filter((name) => /^\.razorts-(?!manifest)/.test(name)) : [];
  });
  assert.equal(leftovers, []);
}

test("--watch rebuilds, survives an error and ends on Ctrl-C", async () => {
  const site = consumerProject({ "Views/A.tshtml": "one", "Views/B.tshtml": "" });
  await watching(site, ["--emit", "js"], async (prints) => {
    await prints("Watching Views for changes");
    site.write({ "Views/A.tshtml": "\n@(" });
    await prints("Views/A.tshtml:2:2: error RZ1004");
    await prints("Build failed: 1 error. Waiting for changes.");
    site.write({ "Views/A.tshtml": "two" });
    await prints("Built A: 2 files written");
  });
  assert.is(site.node("-p", 'require("./generated/A.view.js").render()').stdout, "two\n");
});

test("--watch on a folder that does not exist is wrong usage", () => {
  const { status, stderr } = consumerProject().razorts("build", "Veiws", "--watch");
  assert.is(status, 2);
  assert.match(stderr, "RZ4001");
});

test("--check --watch follows both the views and the code that they import", async () => {
  const view = (property) => `@import type { User } from "../user.js"\n@model User\n@Model.${property}`;
  const site = consumerProject(
    { "Views/A.tshtml": view("name"), "user.ts": "export type User = { name: string };" },
    TYPESCRIPT,
  );
  const module = () => readFileSync(join(site.folder, "generated/A.view.ts"), "utf8");
  await watching(site, ["--check"], async (prints) => {
    await prints("Watching");
    site.write({ "Views/A.tshtml": view("age") });
    await prints("Views/A.tshtml:3:8: error");
    assert.not.match(module(), "Model.age");
    site.write({ "user.ts": "export type User = { age: number };" });
    await prints("Built A:");
    assert.match(module(), "Model.age");
    site.write({ "user.ts": "export type User = { id: number };" });
    await prints("Views/A.tshtml:3:8: error");
    site.write({ "Views/A.tshtml": view("id") });
  });
});

test.run();

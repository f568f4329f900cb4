// Keeps the packages apart: see the diagram in docs/architecture.md.
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { checkout, tempFolder } from "../support/files.ts";
import { findCircles, findTrespasses, importsOf, sourceFiles } from "./imports.ts";

const COMPILER = ["diagnostics", "parser", "codegen", "runtime/rules"];

/** What each package's source may import: a whole package, or one entry of it. */
const LAYERS = {
  diagnostics: [],
  runtime: [],
  parser: ["diagnostics"],
  codegen: ["diagnostics", "parser", "runtime/rules"],
  project: COMPILER,
  checker: [...COMPILER, "project"],
  overlay: ["diagnostics", "runtime/rules"],
  loaders: [...COMPILER, "project", "overlay"],
  dev: [...COMPILER, "project", "checker", "loaders", "overlay", "runtime/dev", "mvc/code-frame"],
  formatter: COMPILER,
  scaffold: [...COMPILER, "project", "checker", "formatter"],
  "language-server": [...COMPILER, "project", "checker", "formatter"],
  cli: ["diagnostics", "project", "checker", "loaders", "scaffold", "dev"],
  adapters: ["runtime"],
  mvc: ["runtime"],
};

test("every package has a layer", () => {
  const packages = readdirSync(join(checkout, "packages")).filter((name) =>
    existsSync(join(checkout, "packages", name, "package.json")),
  );
  assert.equal(packages.sort(), Object.keys(LAYERS).sort());
});

test("no import goes past a package's entries, or against the layers", () => {
  assert.equal(findTrespasses(checkout, LAYERS), []);
});

test("the runtime imports nothing from outside, and the compiler nothing from Node", () => {
  const outside = (name) =>
    sourceFiles(checkout, `packages/${name}/src`).flatMap((file) =>
      importsOf(checkout, file).filter((each) => !each.startsWith(".")),
    );
  assert.equal(outside("runtime"), []);
  assert.equal(
    ["diagnostics", "parser", "codegen"].flatMap(outside).filter((each) => each.startsWith("node:")),
    [],
  );
});

for (const name of ["runtime", "mvc", "project", "loaders", "dev", "cli"]) {
  test(`the folders of ${name} form no circle`, () => {
    assert.equal(findCircles(checkout, `packages/${name}/src`), []);
  });
}

const sample = tempFolder({
  "packages/low/package.json": '{ "exports": { ".": "./src/index.ts", "./rules": "./src/rules.ts" } }',
  "packages/low/src/index.ts": 'export * from "./a/one.ts";\nexport type { High } from "@razorts/high";',
  "packages/low/src/rules.ts": "",
  "packages/low/src/a/one.ts": 'import "../b/deep/two.ts";',
  "packages/low/src/b/deep/two.ts": 'type Three = import("../../c/three.ts").Three;',
  "packages/low/src/c/three.ts": 'await import("../a/one.ts");',
  "packages/high/package.json": '{ "exports": "./src/index.ts" }',
  "packages/high/src/index.ts": `
    import "@razorts/low/rules";
    import "@razorts/low";
    import type { One } from "@razorts/low/src/a/one.ts";
    await import("../../low/src/rules.ts");`,
  "packages/high/test/a.test.ts": 'import "../src/private.ts";\nimport "../../low/src/rules.ts";',
  "test/a.test.ts": 'import "../packages/low/src/a/one.ts";',
});

test("each kind of trespass is found", () => {
  assert.equal(findTrespasses(sample, { low: [], high: ["low/rules"] }), [
    "packages/high/src/index.ts: @razorts/low is against the layers",
    "packages/high/src/index.ts: @razorts/low/src/a/one.ts is no entry",
    "packages/high/src/index.ts: ../../low/src/rules.ts leaves its package",
    "packages/low/src/index.ts: @razorts/high is against the layers",
    "test/a.test.ts: ../packages/low/src/a/one.ts is no entry",
  ]);
});

test("a circle through types and dynamic imports is found", () => {
  assert.equal(
    findCircles(sample, "packages/low/src"),
    ["a/", "b/", "c/"].map((folder) => `packages/low/src/${folder}`),
  );
});

test.run();

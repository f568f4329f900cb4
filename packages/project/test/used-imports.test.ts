// The shortcut that `razorts dev` takes after an edit to a `_ViewImports`.
import { join } from "node:path";
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { readFiles, tempFolder, writeFiles } from "../../../test/support/files.ts";
import { buildViews } from "../src/build/build.ts";
import { resolveSettings } from "../src/model/settings.ts";
import { Rebuilder } from "../src/watch/rebuilder.ts";

const VIEWS = {
  "Views/Ant.tshtml": "@ant",
  "Views/Bee.tshtml": '<a @bee="1">@(be\\u0065)</a>',
  "Views/Cod.tshtml": "@cod",
  "Views/Deep/Doe.tshtml": "@model Doe\n@ant",
};

function site(emit = "js") {
  const folder = tempFolder(VIEWS);
  const settings = (out) => resolveSettings({ out, emit }, folder);
  const rebuilder = new Rebuilder({ signal: new AbortController().signal, sparesMaps: true });
  const save = (outer, inner = "") => {
    writeFiles(folder, { "Views/_ViewImports.tshtml": outer, "Views/Deep/_ViewImports.tshtml": inner });
    return rebuilder.build(settings("quick"));
  };
  return { save, build: (out) => buildViews(settings(out)), files: (out) => readFiles(join(folder, out)) };
}

test("only views that may use a changed name are compiled, and a plain build then redoes the rest", async () => {
  const { save, build, files } = site();
  await save('@import { ant } from "a"\n@import type { Doe } from "d"');
  const { compiled } = await save('@import {\n  ant,\n  cod,\n} from "a"\n\n@import type { Doe } from "d"\n');
  assert.equal(compiled, ["Bee", "Cod", "_ViewImports"]);
  const injected = await save('@import { ant, cod } from "a"\n@import type { Doe } from "d"\n@inject Doe eel');
  assert.equal(injected.compiled, ["Bee", "_ViewImports"]);
  await Promise.all([build("quick"), build("clean")]);
  assert.equal(files("quick"), files("clean"));
});

const LINES = [
  '@import { ant } from "a"',
  '@import { ant } from "b"',
  '@import ant from "a"',
  '@import * as ant from "a"',
  '@import type { ant } from "a"',
  '@import { type ant, bee } from "a"',
  '@import { cod as ant } from "a"',
  '@import { ant as cod } from "a"',
  '@import cod, { bee } from "a"',
  '@import type Doe from "d"',
  '@import { Doe } from "../d.js"',
  '@import type from "t"',
  '@import "effect"',
  '@import { eel } from "e"',
  '@*\n@import { cod } from "c"\n*@',
  '@* *@\n@import { cod } from "c"',
  "@inject Doe cod",
  "@global string bee",
  "@inject string cod",
  "@global Doe[] ant",
  "@inject Doe Model",
  '@import type { Doe } from "e"',
];

test("whatever the edits, the code and the findings are those of a clean build", () => {
  const text = fc.shuffledSubarray(LINES, { maxLength: 3 }).map((lines) => lines.join("\n"));
  const { save, build, files } = site("ts");
  const withoutMap = (text) => text.replace(/^\/\/# sourceMappingURL=.*/gm, "");
  const code = (out) =>
    Object.entries(files(out)).flatMap(([path, text]) => (path.endsWith(".ts") ? [path, withoutMap(text)] : []));
  const said = ({ findings }) => findings.map(({ diagnostic: { file, start, code } }) => `${file} ${start} ${code}`);
  const property = fc.asyncProperty(text, fc.oneof(fc.constant(""), text), async (outer, inner) => {
    const [quick, clean] = [await save(outer, inner), await build("clean")];
    const fails = ({ findings }) => findings.some(({ diagnostic }) => diagnostic.severity === "error");
    assert.is(fails(quick), fails(clean));
    if (fails(clean)) return;
    assert.equal(said(quick), said(clean));
    assert.equal(code("quick"), code("clean"));
  });
  return fc.assert(property, { seed: 1, numRuns: 120, endOnFailure: true });
});

test.run();

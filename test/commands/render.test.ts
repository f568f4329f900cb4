import { existsSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { consumerProject } from "../support/package.ts";

const project = consumerProject({
  "package.json": "{}",
  "model.json": Buffer.from('\uFEFF{ "name": "<é>" }', "utf16le"),
  "lib/shout.ts": 'import { Mark } from "./mark";\nexport const shout = (text: string): string => text + Mark.Bang;',
  "lib/mark.ts": 'export enum Mark { Bang = "!" }',
  "lib/pool.js": "setInterval(() => {}, 1000);\nexports.size = 3;",
  "lib/fail.ts": 'export function fail(): never { throw new RangeError("from a library"); }',
  "lib/invalid.ts": 'export const é = "é";\nexport const b = ;',
  "node_modules/greeting/package.json": '{ "type": "module", "exports": "./index.js" }',
  "node_modules/greeting/index.js": 'export default "Hello";',
  "Views/_ViewImports.tshtml": '@import { shout } from "../lib/shout.js"',
  "Views/Home/_ViewStart.tshtml": '@{ Layout = "_Layout"; }',
  "Views/Shared/_Layout.tshtml": "[@RenderBody()]",
  "Views/Home/Index.tshtml": [
    '@import greeting from "greeting"',
    '@import { size } from "../../lib/pool.js"',
    "@greeting @shout(Model.name) @(await Promise.resolve(size))",
  ].join("\n"),
  "Views/Plain.tshtml": "plain",
  "Views/Broken.tshtml": "\n@{",
  "Views/Null.tshtml": '<p>\n@Html.Partial("_Null", {})</p>',
  "Views/Shared/_Null.tshtml": "\r\n\r\n😀 @Model.user.name",
  "Views/Library.tshtml": '@import { fail } from "../lib/fail.ts"\n\n@fail()',
  "Views/NoFile.tshtml": '\n@import { a } from "./nowhere.js"\n@a',
  "Views/NoExport.tshtml": '\n@import { nope } from "../lib/fail.ts"\n@nope',
  "Views/Invalid.tshtml": '@import { b } from "../lib/invalid.ts"\n@b',
  "Views/Text.tshtml": '@{ throw "just text"; }',
  "Views/Never.tshtml": "@(await new Promise(() => {}))",
});

test("renders with no build, through TypeScript, JavaScript and packages, whatever else is broken", () => {
  const result = project.razorts("render", "Home/Index", "--model", "model.json");
  assert.equal(result, { status: 0, stdout: "[Hello &lt;é&gt;! 3]", stderr: "" });
  assert.not(existsSync(join(project.folder, "generated")));
});

test("takes a name in any case, or a path", () => {
  for (const name of [
    "plain",
    "~/Views/Plain.tshtml",
    ".\\Views\\Plain.tshtml",
    join(project.folder, "Views/Plain.tshtml"),
  ]) {
    assert.is(project.razorts("render", name, "--views", "Views").stdout, "plain", name);
  }
});

test("a linked template keeps its name and its neighbours, and imports from beside its real file", () => {
  project.write({
    "theme/Card.tshtml":
      '@import { Tone } from "./tone.js"\n@import dot from "dot"\n@Tone.Warm@dot<partial name="50% #1" />',
    "theme/tone.ts": 'export const Tone = { Warm: "warm" } as const;',
    "theme/node_modules/dot/package.json": '{ "type": "module", "exports": "./index.js" }',
    "theme/node_modules/dot/index.js": 'export default ".";',
    "Views/Home/50% #1.tshtml": "odd",
  });
  symlinkSync(join(project.folder, "theme/Card.tshtml"), join(project.folder, "Views/Home/Card.tshtml"));
  const expected = { status: 0, stdout: "[warm.odd]", stderr: "" };
  assert.equal(project.razorts("render", "Home/Card"), expected);
  const script = 'import View from "./Views/Home/Card.tshtml"; process.stdout.write(View.render());';
  assert.is(project.node("--import", "razorts/register", "--input-type=module", "-e", script).stdout, expected.stdout);
});

for (const [name, expected] of Object.entries({
  Broken: /^Views\/Broken.tshtml:2:\d: error RZ1/,
  Null: /^Views\/Shared\/_Null.tshtml:3:16: error RZ4018: TypeError: .*'name'/,
  Library: /^Views\/Library.tshtml:3:2: error RZ4018: RangeError: from a library/,
  NoFile: /^Views\/NoFile.tshtml:2:\d+: error RZ4019: The import ".\/nowhere.js"/,
  NoExport: /^Views\/NoExport.tshtml:2:\d+: error RZ4018: .*'nope'/,
  Invalid: /^lib\/invalid.ts:2:18: error RZ4021/,
  Text: /^Views\/Text.tshtml:1:1: error RZ4018: .*just text/,
  Never: /^Views\/Never.tshtml:1:1: error RZ4020/,
})) {
  test(`${name} fails with its place and no stack trace`, () => {
    const { status, stdout, stderr } = project.razorts("render", name);
    assert.equal({ status, stdout }, { status: 1, stdout: "" });
    assert.match(stderr, expected, stderr);
    assert.not.match(stderr, /^\s+at |file:\/\//m, stderr);
  });
}

test.run();

import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { checkout, tempFolder } from "../support/files.ts";
import { run } from "../support/package.ts";

const suite = (body: string) => `import { test } from "${import.meta.resolve("uvu")}";\n${body};\ntest.run();`;
const folder = tempFolder({
  "package.json": '{ "type": "module" }',
  "test/deep/good.test.ts": suite('test("a", () => {}); test.skip("b")'),
  "editors/one/test/good.test.ts": suite('test("a", () => {})'),
  "packages/one/test/fails.test.ts": suite('test("a", () => {}); test("b", () => { throw new Error("no"); })'),
  "packages/one/test/crashes.test.ts": 'throw new Error("at load");',
  "packages/one/test/empty.test.ts": "",
  // uvu itself exits with 0 here.
  "packages/one/test/hook.test.ts": suite('test.before(() => { throw new Error("no"); }); test("a", () => {})'),
});

function outcome(...filters: string[]) {
  const args = ["--import", import.meta.resolve("tsx"), join(checkout, "scripts/test.ts"), ...filters];
  const { status, stdout } = run(process.execPath, args, { cwd: folder });
  return [status, stdout.trimEnd().split("\n").at(-1)];
}

test("the runner finds test files and counts their tests", () => {
  assert.equal(outcome("good"), [0, "2 passed, 0 failed, 1 skipped"]);
});

test("failures, crashes, failed hooks and files without tests all fail the run", () => {
  assert.equal(outcome("packages"), [1, "1 passed, 4 failed"]);
});

test.run();

import { test } from "uvu";
import * as assert from "uvu/assert";
import { runBatch } from "./batch.ts";

test("a short seeded run of the fuzzer finds nothing", async () => {
  const { outcomes, findings } = await runBatch(1, 600);
  assert.equal(findings, []);
  for (const [outcome, count] of Object.entries(outcomes)) assert.ok(count > 50, `only ${count} were ${outcome}`);
});

test.run();

import { existsSync, rmSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import * as assert from "uvu/assert";
import { until } from "../../../test/support/until.ts";
import { findingsOf } from "../src/files/failure.ts";
import { watchViews } from "../src/watch/watch.ts";

/** Longer than any test, so that only events can start a build. */
const NO_SWEEP_MS = 10 * 60_000;

const said = (findings) => findings.map(({ diagnostic }) => diagnostic);

/** Runs `use` while a watcher is at work on the site, from the end of its first build. */
export async function watching(site, { sweepMs = NO_SWEEP_MS, onProgress = undefined, ...build }, use) {
  const controller = new AbortController();
  const rebuilds = [];
  const onRebuild = (rebuild) => void rebuilds.push(rebuild);
  const { signal } = controller;
  const ended = watchViews({ build, cwd: site.folder, signal, sweepMs, onRebuild, onProgress });
  const out = build.out ?? "generated";
  const output = (folder) => (existsSync(site.path(folder)) ? site.read(folder) : undefined);

  /** Waits until the watcher has said, and written, what a clean build does. Gives the names compiled since the last call. */
  async function catchUp() {
    // Beside the output, so that the routes to the templates are the same.
    const clean = `${out}-clean`;
    const buildCleanly = async () => (await site.build({ ...build, out: clean })).findings;
    const findings = await buildCleanly().catch(findingsOf);
    const expected = { findings: said(findings), files: output(clean) };
    rmSync(site.path(clean), { recursive: true, force: true });
    const actual = () => ({ findings: said(rebuilds.at(-1).findings), files: expected.files && output(out) });
    await until(() => isDeepStrictEqual(actual(), expected)).catch(() => assert.equal(actual(), expected));
    const compiled = rebuilds.slice(seen).flatMap(({ report }) => report?.compiled ?? []);
    seen = rebuilds.length;
    return [...new Set(compiled)];
  }

  let seen = 1;
  try {
    await Promise.race([ended, until(() => rebuilds.length > 0)]);
    await use({ rebuilds, catchUp });
  } finally {
    controller.abort();
    await ended;
  }
}

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { createProject, ENV, RAZORTS } from "../builds/project.js";
import { median, percentile } from "../harness/statistics.js";

export const title = "a one-file edit under `build --watch` among 1,000 views, from the save to the written output";

const EDITS = 20;
const PAUSE_MS = 150;

async function timeEdits({ folder, pages, path, write }, repeat) {
  const child = spawn(process.execPath, [RAZORTS, "build", "--watch"], {
    cwd: folder,
    env: ENV,
    stdio: ["ignore", "pipe", "inherit"],
  });
  const ended = once(child, "exit");
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  async function lineThatStarts(start) {
    for (let line = await lines.next(); !line.done; line = await lines.next()) if (line.value.startsWith(start)) return;
    throw new Error(`The watcher ended before it printed "${start}".`);
  }
  try {
    await lineThatStarts("Watching");
    const times = [];
    for (let edit = 0; edit < EDITS; edit++) {
      await sleep(PAUSE_MS);
      const { name, razor } = pages[(edit * 47) % pages.length];
      const mark = `Edit ${repeat}.${edit}`;
      const start = performance.now();
      write(`Views/${name}.tshtml`, `${razor}<p>${mark}</p>\n`);
      await lineThatStarts(`Built ${name}:`);
      times.push(performance.now() - start);
      assert.ok(readFileSync(path(`generated/${name}.view.ts`), "utf8").includes(mark), `${name} lacks the edit.`);
    }
    return times;
  } finally {
    child.kill("SIGINT");
    await ended;
  }
}

export async function run({ repeats }) {
  const project = createProject(1000);
  const [builds, edits] = [[], []];
  for (let repeat = 0; repeat < repeats; repeat++) {
    project.remove("generated");
    builds.push(project.time(RAZORTS, "build"));
    edits.push(...(await timeEdits(project, repeat)));
  }
  const full = median(builds);
  const row = (time) => [time, full, time / full];
  const rows = { "median edit": row(median(edits)), "90th percentile": row(percentile(edits, 0.9)) };
  return [{ caption: "Milliseconds", columns: ["rebuild", "full build", "share of full"], rows }];
}

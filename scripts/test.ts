// Runs each test file in a process of its own. Arguments filter by path: `npm test -- parser fixtures`.
import { spawn } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { stripVTControlCharacters } from "node:util";

const TIME_LIMIT_MS = 5 * 60_000;

function testFilesIn(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    if (entry.isDirectory()) return entry.name === "node_modules" ? [] : testFilesIn(path);
    return path.endsWith(".test.ts") ? path : [];
  });
}

function findTestFiles(filters: string[]): string[] {
  const projects = ["packages", "editors"].flatMap((parent) =>
    existsSync(parent) ? readdirSync(parent).map((name) => `${parent}/${name}`) : [],
  );
  const files = ["test", ...projects.map((project) => `${project}/test`)].flatMap(testFilesIn);
  return files.filter((file) => filters.length === 0 || filters.some((filter) => file.includes(filter)));
}

function runFile(file: string): Promise<{ output: string; ending: string | number | null }> {
  const child = spawn(process.execPath, ["--import", import.meta.resolve("tsx"), file], {
    stdio: ["ignore", "pipe", "pipe"],
  });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding("utf8").on("data", (text) => (output += text));
  const timer = setTimeout(() => {
    output += `\nStopped after ${TIME_LIMIT_MS / 1000} s.`;
    child.kill("SIGKILL");
    // Its own children may still hold the pipes.
    for (const stream of [child.stdout, child.stderr]) stream.destroy();
  }, TIME_LIMIT_MS);
  return new Promise((resolve) => {
    child.on("close", (code, signal) => {
      clearTimeout(timer);
      resolve({ output, ending: signal ?? code });
    });
  });
}

function countResults(output: string, endedWell: boolean) {
  const summaries = [...stripVTControlCharacters(output).matchAll(/Total: +(\d+)\s+Passed: +(\d+)\s+Skipped: +(\d+)/g)];
  const sum = (group: number) => summaries.reduce((count, match) => count + Number(match[group]), 0);
  const [total, passed, skipped] = [sum(1), sum(2), sum(3)];
  // A file that crashes, or that runs no test, is a failure in itself.
  const isBroken = !endedWell || total + skipped === 0;
  return { passed, failed: Math.max(total - passed, isBroken ? 1 : 0), skipped };
}

const queue = findTestFiles(process.argv.slice(2));
const totals = { passed: 0, failed: 0, skipped: 0 };
const failedFiles: string[] = [];
if (queue.length === 0) throw new Error("No test file matches.");

async function work(): Promise<void> {
  for (let file = queue.shift(); file; file = queue.shift()) {
    const started = performance.now();
    const { output, ending } = await runFile(file);
    const { passed, failed, skipped } = countResults(output, ending === 0);
    totals.passed += passed;
    totals.failed += failed;
    totals.skipped += skipped;
    const seconds = ((performance.now() - started) / 1000).toFixed(1);
    console.log(`${failed > 0 ? "FAIL" : "ok  "} ${file} (${passed} of ${passed + failed}, ${seconds} s)`);
    for (const [notice] of output.matchAll(/Skipped, since .*/g)) console.log(`     ${notice}`);
    if (failed === 0) continue;
    failedFiles.push(file);
    console.log(`${output.trimEnd() || "It ran no test."}\nIt ended with ${ending}.\n`);
  }
}

await Promise.all(Array.from({ length: availableParallelism() }, work));
if (failedFiles.length > 0) console.log(`\nFailures in: ${failedFiles.join(", ")}`);
console.log(`\n${totals.passed} passed, ${totals.failed} failed${totals.skipped ? `, ${totals.skipped} skipped` : ""}`);
process.exitCode = totals.failed > 0 ? 1 : 0;

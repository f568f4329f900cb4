// Fuzzes the compiler: `npm run fuzz -- [--minutes N] [--seed N]`.
import { parseArgs } from "node:util";
import { runBatch } from "./batch.ts";

const BATCH_SIZE = 5000;

const { values } = parseArgs({ options: { minutes: { type: "string", default: "1" }, seed: { type: "string" } } });
const minutes = Number(values.minutes);
let seed = Number(values.seed ?? Date.now() % 1e9);
if (!(minutes > 0) || !Number.isInteger(seed)) {
  console.error("--minutes takes a positive number, and --seed a whole number.");
  process.exit(2);
}

const totals = { refused: 0, compiled: 0, rendered: 0 };
for (; performance.now() < minutes * 60_000; seed++) {
  const { outcomes, findings } = await runBatch(seed, BATCH_SIZE);
  for (const [outcome, count] of Object.entries(outcomes)) totals[outcome] += count;
  for (const { fault, file, source } of findings)
    console.log(`Seed ${seed}: ${fault}\n  ${file}: ${JSON.stringify(source)}`);
  if (findings.length > 0) process.exitCode = 1;
}
const { refused, compiled, rendered } = totals;
const spent = (performance.now() / 60_000).toFixed(1);
console.log(
  `${refused + compiled + rendered} inputs in ${spent} minutes: ${compiled + rendered} compiled, and ${rendered} of those rendered.`,
);

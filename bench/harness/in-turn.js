// Times contestants in short rounds, one after the other, so that a machine's slow spells fall on all alike.
import { fork } from "node:child_process";
import { percentile } from "./statistics.js";

const ROUND_MS = 20;
const WARM_UP_ROUNDS = 10;

function start({ name, module, options }) {
  const child = fork(new URL("worker.js", import.meta.url), [String(module), JSON.stringify(options ?? {})], {
    cwd: new URL("..", import.meta.url),
    env: { ...process.env, NODE_ENV: "production" },
  });
  const ended = new Promise((resolve) => child.once("exit", (code, signal) => resolve(signal ?? code)));
  let waiting;
  ended.then((ending) => waiting?.reject(new Error(`The process of ${name} ended with ${ending}.`)));
  child.on("message", (answer) => waiting.resolve(answer));
  const answer = () => new Promise((resolve, reject) => (waiting = { resolve, reject }));
  return {
    name,
    ready: answer(),
    ask(question) {
      child.send(question);
      return answer();
    },
    stop() {
      child.kill();
      return ended;
    },
  };
}

async function checkAgreement(workers, workload, normalise) {
  let expected;
  for (const worker of workers) {
    const actual = (await worker.ask({ workload })).map(normalise).join("\n");
    expected ??= actual;
    if (actual === expected) continue;
    let at = 0;
    while (actual[at] === expected[at]) at++;
    const excerpt = (text) => JSON.stringify(text.slice(Math.max(0, at - 40), at + 60));
    throw new Error(
      `The output for "${workload}" differs.\n${workers[0].name}: ${excerpt(expected)}\n${worker.name}: ${excerpt(actual)}`,
    );
  }
}

async function timeRounds(workers, workloads, rounds) {
  const samples = workers.map(() => workloads.map(() => []));
  for (let round = -WARM_UP_ROUNDS; round < rounds; round++) {
    for (const [column, workload] of workloads.entries()) {
      for (const [row, worker] of workers.entries()) {
        const time = await worker.ask({ workload, milliseconds: ROUND_MS });
        if (round >= 0) samples[row][column].push(time);
      }
    }
  }
  return samples.map((row) => row.map((times) => percentile(times, 0.1)));
}

/**
 * Gives `{ [name]: microseconds[repeat][workload] }`. A contestant is `{ name, module, options }`, whose module exports
 * `load(options)`, giving `{ render(input), inputs: { [workload]: input[] } }`. `render` gives bytes, and all
 * contestants' outputs must be the same after `normalise`.
 */
export async function timeInTurn({ contestants, workloads, normalise = (text) => text, repeats, rounds }) {
  const times = Object.fromEntries(contestants.map(({ name }) => [name, []]));
  // One process can get stuck on slow code, so each repeat starts new ones.
  for (let repeat = 0; repeat < repeats; repeat++) {
    if (process.stderr.isTTY) process.stderr.write(`Repeat ${repeat + 1} of ${repeats}\r`);
    const workers = contestants.map(start);
    try {
      await Promise.all(workers.map((worker) => worker.ready));
      if (repeat === 0) for (const workload of workloads) await checkAgreement(workers, workload, normalise);
      const rows = await timeRounds(workers, workloads, rounds);
      for (const [row, { name }] of workers.entries()) times[name].push(rows[row]);
    } finally {
      await Promise.all(workers.map((worker) => worker.stop()));
    }
  }
  return times;
}

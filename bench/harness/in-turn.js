// Times contestants in short rounds, one after the other, so that a machine's slow spells fall on all alike.
import { fork } from "node:child_process";
import { geometricMean, median, percentile } from "./statistics.js";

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

/**
 * From one workload's `times[repeat][contestant][round]`, gives `time[repeat][contestant]`. Each time counts against its
 * own round, and is scaled to a quiet one. Taking each one's best would favour whoever met a busy machine's quiet moments.
 */
function typicalTimes(repeats) {
  const levels = repeats.map((times) => times[0].map((_, round) => geometricMean(times.map((own) => own[round]))));
  const quiet = percentile(levels.flat(), 0.1);
  return repeats.map((times, repeat) =>
    times.map((own) => quiet * median(own.map((time, round) => time / levels[repeat][round]))),
  );
}

async function timeRounds(workers, workloads, rounds) {
  const samples = workloads.map(() => workers.map(() => []));
  for (let round = -WARM_UP_ROUNDS; round < rounds; round++) {
    for (const [column, workload] of workloads.entries()) {
      for (const [row, worker] of workers.entries()) {
        const time = await worker.ask({ workload, milliseconds: ROUND_MS });
        if (round >= 0) samples[column][row].push(time);
      }
    }
  }
  return samples;
}

/**
 * Gives `{ [name]: microseconds[repeat][workload] }`. A contestant is `{ name, module, options }`, whose module exports
 * `load(options)`, giving `{ render(input), inputs: { [workload]: input[] } }`. `render` gives bytes, and all
 * contestants' outputs must be the same after `normalise`.
 */
export async function timeInTurn({ contestants, workloads, normalise = (text) => text, repeats, rounds }) {
  const runs = [];
  // One process can get stuck on slow code, so each repeat starts new ones.
  for (let repeat = 0; repeat < repeats; repeat++) {
    if (process.stderr.isTTY) process.stderr.write(`Repeat ${repeat + 1} of ${repeats}\r`);
    const workers = contestants.map(start);
    try {
      await Promise.all(workers.map((worker) => worker.ready));
      if (repeat === 0) for (const workload of workloads) await checkAgreement(workers, workload, normalise);
      runs.push(await timeRounds(workers, workloads, rounds));
    } finally {
      await Promise.all(workers.map((worker) => worker.stop()));
    }
  }
  const columns = workloads.map((_, column) => typicalTimes(runs.map((run) => run[column])));
  const timesOf = (row) => runs.map((_, repeat) => columns.map((times) => times[repeat][row]));
  return Object.fromEntries(contestants.map(({ name }, row) => [name, timesOf(row)]));
}

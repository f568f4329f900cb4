import { fork } from "node:child_process";
import { once } from "node:events";
import { buildViews } from "../harness/build-views.js";
import { asDocument } from "../harness/same-document.js";
import { median, percentile } from "../harness/statistics.js";
import { connectClient } from "../server/client.js";

export const title = "the forum page over HTTP on loopback";

const FRAMEWORKS = ["Fastify", "Express"];
const OURS = ["razorts", "razorts with reuseBuffers"];
const ENGINES = [...OURS, "Eta", "Pug"];
const WORKLOADS = ["page", "dirty", "intl", "small"];
const MODELS = 8;
const ROUND_MS = 50;
const WARM_UP_ROUNDS = 5;
const HEAP_CHECKS = [20_000, 100_000, 200_000];
const HEAP_LIMIT_MS = 180_000;

/** Starts a server for each engine, and stops them all after `use`. */
async function withServers(framework, engines, use) {
  const options = { execArgv: ["--expose-gc"], env: { ...process.env, NODE_ENV: "production" } };
  const children = engines.map((engine) =>
    fork(new URL("../server/app.js", import.meta.url), [framework, engine], options),
  );
  const exits = children.map((child) => once(child, "exit"));
  async function attach(child, row) {
    const died = exits[row].then(() => Promise.reject(new Error(`${framework} with ${engines[row]} ended.`)));
    const answer = async () => (await Promise.race([once(child, "message"), died]))[0];
    const port = await answer();
    return { port, load: await connectClient(port), memory: () => child.send("memory") && answer() };
  }
  try {
    return await use(await Promise.all(children.map(attach)));
  } finally {
    for (const child of children) child.kill();
    await Promise.all(exits);
  }
}

async function checkAgreement(servers) {
  for (const workload of WORKLOADS) {
    const get = async ({ port }) => asDocument(await (await fetch(`http://127.0.0.1:${port}/${workload}/0`)).text());
    const documents = new Set(await Promise.all(servers.map(get)));
    if (documents.size > 1) throw new Error(`The servers' pages for "${workload}" differ.`);
  }
}

async function requestsASecond({ load }, workload) {
  const start = performance.now();
  const count = await load((sent) => performance.now() - start < ROUND_MS && `/${workload}/${sent % MODELS}`);
  return (count * 1000) / (performance.now() - start);
}

/** Servers take short turns, so that a machine's slow spells fall on all alike. Gives `rate[engine][workload]`. */
async function timeServers(servers, rounds) {
  await checkAgreement(servers);
  const samples = servers.map(() => WORKLOADS.map(() => []));
  for (let round = -WARM_UP_ROUNDS; round < rounds; round++) {
    for (const [column, workload] of WORKLOADS.entries()) {
      for (const [row, server] of servers.entries()) {
        const rate = await requestsASecond(server, workload);
        if (round >= 0) samples[row][column].push(rate);
      }
    }
  }
  return samples.map((row) => row.map((rates) => percentile(rates, 0.9)));
}

/**
 * Megabytes in use after each count of requests, then how many were answered, which is fewer if the time ran out.
 * Of every 20, one is a large page and one is streamed.
 */
async function measureHeap([{ load, memory }]) {
  const deadline = performance.now() + HEAP_LIMIT_MS;
  const pathOf = (sent) => `/${["page", "streamed"][sent % 20] ?? "small"}/${sent % MODELS}`;
  const sizes = [];
  let done = 0;
  for (const total of HEAP_CHECKS) {
    done += await load((sent) => done + sent < total && performance.now() < deadline && pathOf(sent));
    sizes.push((await memory()) / 2 ** 20);
  }
  return [...sizes, done];
}

export async function run({ repeats, rounds }) {
  buildViews(new URL("../forum/templates/razorts", import.meta.url), "forum");
  const [rates, ratios, heaps] = [{}, {}, {}];
  for (const framework of FRAMEWORKS) {
    const runs = [];
    for (let repeat = 0; repeat < repeats; repeat++) {
      runs.push(await withServers(framework, ENGINES, (servers) => timeServers(servers, Math.ceil(rounds / 2))));
    }
    const rows = ENGINES.map((_, row) => WORKLOADS.map((_, column) => median(runs.map((run) => run[row][column]))));
    for (const [row, engine] of ENGINES.entries()) rates[`${framework}, ${engine}`] = rows[row];
    const fastestPeer = WORKLOADS.map((_, column) => Math.max(...rows.slice(OURS.length).map((peer) => peer[column])));
    for (const [row, engine] of OURS.entries()) {
      ratios[`${framework}, ${engine}`] = rows[row].map((rate, column) => rate / fastestPeer[column]);
    }
    heaps[framework] = await withServers(framework, ["razorts"], measureHeap);
  }
  return [
    { caption: "Requests a second", columns: WORKLOADS, rows: rates },
    { caption: "Times the fastest peer", columns: WORKLOADS, rows: ratios },
    {
      caption: "MB in use after requests",
      columns: [...HEAP_CHECKS.map((count) => count.toLocaleString("en")), "answered"],
      rows: heaps,
    },
  ];
}

// `node bench/run.js [race...]`. Each file in races/ is a race: see docs/performance.md.
import { readdirSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { parseArgs } from "node:util";
import { drawChart } from "./harness/chart.js";
import { formatTable } from "./harness/report.js";

const known = readdirSync(new URL("races", import.meta.url)).map((file) => file.replace(/\.js$/, ""));
const CHARTED = ["page", "composed"];
const USAGE = `Usage: npm run bench -- [race...] [--json file] [--chart file.svg] [--repeats 3] [--rounds 40]\nRaces: ${known.join(", ")}`;

function readArguments() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      json: { type: "string" },
      chart: { type: "string" },
      repeats: { type: "string", default: "3" },
      rounds: { type: "string", default: "40" },
      help: { type: "boolean", short: "h" },
    },
  });
  for (const name of positionals) if (!known.includes(name)) throw new Error(`There is no race "${name}".`);
  if (values.chart && positionals.length > 0 && !positionals.some((name) => CHARTED.includes(name)))
    throw new Error(`--chart draws the races ${CHARTED.join(" and ")}, so name one of them.`);
  const count = (name) => {
    if (!/^[1-9]\d*$/.test(values[name])) throw new Error(`--${name} takes a whole number above zero.`);
    return Number(values[name]);
  };
  const settings = { repeats: count("repeats"), rounds: count("rounds") };
  return { named: positionals, settings, json: values.json, chart: values.chart, help: values.help };
}

let request;
try {
  request = readArguments();
} catch (error) {
  console.error(`${error.message}\n${USAGE}`);
  process.exit(2);
}

if (request.help) console.log(USAGE);
else {
  const machine = `Node ${process.version}, ${process.platform}, ${availableParallelism()} cores of ${cpus()[0]?.model}`;
  const saved = { machine, ...request.settings, races: {} };
  console.log(machine);
  for (const name of request.named.length > 0 ? request.named : known) {
    const race = await import(`./races/${name}.js`);
    if (race.onlyWhenNamed && !request.named.includes(name)) continue;
    console.log(`\n${name}: ${race.title}\n`);
    const tables = await race.run(request.settings);
    console.log(tables.map(formatTable).join("\n\n"));
    saved.races[name] = { title: race.title, tables };
    if (request.json) writeFileSync(request.json, `${JSON.stringify(saved, null, 2)}\n`);
  }
  if (request.chart) writeFileSync(request.chart, drawChart(CHARTED.flatMap((name) => saved.races[name] ?? [])));
}

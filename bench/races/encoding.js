import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { OURS } from "../forum/engines.js";
import { WORKLOADS } from "../forum/models.js";
import { buildViews, generatedFolder } from "../harness/build-views.js";
import { timeInTurn } from "../harness/in-turn.js";
import { typical } from "../harness/report.js";
import { geometricMean } from "../harness/statistics.js";

export const title = "the forum page, against the same page with only the five characters encoded";

/** A name of the same length that has no rule of its own. */
const withoutUrls = (html) => html.replaceAll(" href=", " lang=");

function writeViews() {
  const page = readFileSync(new URL("../forum/templates/razorts/page.tshtml", import.meta.url), "utf8");
  const folder = generatedFolder("encoding-views");
  mkdirSync(folder, { recursive: true });
  writeFileSync(new URL("context.tshtml", folder), page);
  writeFileSync(new URL("plain.tshtml", folder), withoutUrls(page));
  return folder;
}

export async function run(settings) {
  buildViews(writeViews(), "encoding");
  const module = new URL("../forum/engines.js", import.meta.url);
  const workloads = Object.keys(WORKLOADS);
  const rows = {};
  for (const name of OURS) {
    const contestants = ["context", "plain"].map((template) => ({
      name: template,
      module,
      options: { name, template, folder: "encoding" },
    }));
    const times = await timeInTurn({ contestants, workloads, normalise: withoutUrls, ...settings });
    const plain = typical(times.plain);
    const ratios = typical(times.context).map((time, column) => time / plain[column]);
    rows[name] = [...ratios, geometricMean(ratios)];
  }
  return [{ caption: "Times the plain page", columns: [...workloads, "geometric mean"], rows }];
}

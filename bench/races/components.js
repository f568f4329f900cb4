import { OURS } from "../forum/engines.js";
import { WORKLOADS } from "../forum/models.js";
import { buildViews } from "../harness/build-views.js";
import { timeInTurn } from "../harness/in-turn.js";
import { typical } from "../harness/report.js";
import { asDocument } from "../harness/same-document.js";
import { geometricMean } from "../harness/statistics.js";

export const title = "the forum page with a component for each post, against the same page written inline";

const TEMPLATES = { components: "a prop", slots: "children, a slot and @rest" };

export async function run(settings) {
  buildViews(new URL("../forum/templates/razorts", import.meta.url), "forum");
  const module = new URL("../forum/engines.js", import.meta.url);
  const workloads = Object.keys(WORKLOADS);
  const rows = {};
  for (const name of OURS) {
    const contestants = ["page", ...Object.keys(TEMPLATES)].map((template) => ({
      name: template,
      module,
      options: { name, template },
    }));
    const times = await timeInTurn({ contestants, workloads, normalise: asDocument, ...settings });
    const inline = typical(times.page);
    for (const [template, takes] of Object.entries(TEMPLATES)) {
      const ratios = typical(times[template]).map((time, column) => time / inline[column]);
      rows[`${name}, ${takes}`] = [...ratios, geometricMean(ratios)];
    }
  }
  return [{ caption: "Times the inline page", columns: [...workloads, "geometric mean"], rows }];
}

import { writeViews } from "../form/views.js";
import { buildViews } from "../harness/build-views.js";
import { timeInTurn } from "../harness/in-turn.js";
import { asDocument } from "../harness/same-document.js";
import { median } from "../harness/statistics.js";

export const title = "a form of 30 fields through helpers, against the same form written out";

const WORKLOADS = ["first shown", "posted with errors"];
const PAIRS = { helpers: ["written", "helpers"], "tag helpers": ["written-tags", "tags"] };

/** Helpers put the error's class first. */
function normalise(html) {
  return asDocument(html.replaceAll("input-validation-error control", "control input-validation-error"));
}

export async function run(settings) {
  buildViews(writeViews(), "form");
  const module = new URL("../form/contestant.js", import.meta.url);
  const [times, ratios] = [{}, {}];
  for (const method of ["renderBytes", "render"]) {
    for (const [spelling, views] of Object.entries(PAIRS)) {
      const contestants = views.map((view) => ({ name: view, module, options: { view, method } }));
      const measured = await timeInTurn({ contestants, workloads: WORKLOADS, normalise, ...settings });
      const [written, ours] = views.map((view) =>
        WORKLOADS.map((_, at) => median(measured[view].map((row) => row[at]))),
      );
      times[`${spelling}, ${method}`] = ours;
      times[`${spelling} written out, ${method}`] = written;
      ratios[`${spelling}, ${method}`] = ours.map((time, at) => time / written[at]);
    }
  }
  return [
    { caption: "Microseconds", columns: WORKLOADS, rows: times },
    { caption: "Times the form written out", columns: WORKLOADS, rows: ratios },
  ];
}

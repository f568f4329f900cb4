import { buildViews } from "../harness/build-views.js";
import { timeInTurn } from "../harness/in-turn.js";
import { againstFastestPeer } from "../harness/report.js";
import { asDocument } from "../harness/same-document.js";
import { ENGINES, OURS } from "./engines.js";
import { WORKLOADS } from "./models.js";

/** Races every engine on its template of this name. */
export async function raceForum(template, settings) {
  buildViews(new URL("templates/razorts", import.meta.url), "forum");
  const module = new URL("engines.js", import.meta.url);
  const contestants = Object.keys(ENGINES).map((name) => ({ name, module, options: { name, template } }));
  const workloads = Object.keys(WORKLOADS);
  const times = await timeInTurn({ contestants, workloads, normalise: asDocument, ...settings });
  return againstFastestPeer(times, workloads, OURS);
}

import { buildViews } from "../harness/build-views.js";
import { timeInTurn } from "../harness/in-turn.js";
import { againstFastestPeer } from "../harness/report.js";
import { asDocument } from "../harness/same-document.js";
import { ENGINES, INTO, OURS } from "./engines.js";
import { EXTRA_WORKLOADS, WORKLOADS } from "./models.js";

/** Races every engine on its template of this name. */
export async function raceForum(template, settings, reusesBuffer = false) {
  buildViews(new URL("templates/razorts", import.meta.url), "forum");
  const module = new URL("engines.js", import.meta.url);
  const ours = reusesBuffer ? [INTO] : OURS;
  const peers = Object.keys(ENGINES).filter((name) => !name.startsWith("razorts"));
  const contestants = [...ours, ...peers].map((name) => ({ name, module, options: { name, template, reusesBuffer } }));
  const workloads = Object.keys({ ...WORKLOADS, ...EXTRA_WORKLOADS });
  const times = await timeInTurn({ contestants, workloads, normalise: asDocument, ...settings });
  return againstFastestPeer(times, workloads, ours, Object.keys(WORKLOADS).length);
}

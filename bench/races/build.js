import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import Handlebars from "handlebars";
import { KINDS, MODEL } from "../builds/pages.js";
import { createProject, RAZORTS } from "../builds/project.js";
import { asDocument } from "../harness/same-document.js";
import { median } from "../harness/statistics.js";

export const title = "a whole build of 1,000 views of 2.3 KB, and one in which nothing changed";

const HANDLEBARS = createRequire(import.meta.url).resolve("handlebars/bin/handlebars");
const EMITS = ["ts", "js"];

async function checkAgreement({ pages, path }) {
  const { default: views } = await import(pathToFileURL(path("js/index.js")));
  const handlebars = Handlebars.create();
  new Function("Handlebars", readFileSync(path("templates.js"), "utf8"))(handlebars);
  for (const { name } of pages) {
    const theirs = handlebars.templates[name](MODEL, { partials: handlebars.templates });
    assert.equal(asDocument(views.render(name, MODEL)), asDocument(theirs), `The output of ${name} differs.`);
  }
}

async function race(kind, repeats) {
  const project = createProject(1000, kind);
  const times = { handlebars: [], ts: [], js: [], "ts again": [], "js again": [] };
  for (let repeat = 0; repeat < repeats; repeat++) {
    times.handlebars.push(
      project.time(HANDLEBARS, "handlebars", "-e", "hbs", "-f", "templates.js", "--map", "templates.js.map"),
    );
    for (const emit of EMITS) {
      project.remove(emit);
      const build = () => project.time(RAZORTS, "build", "--emit", emit, "--out", emit);
      times[emit].push(build());
      times[`${emit} again`].push(build());
    }
    if (repeat === 0) await checkAgreement(project);
  }
  const peer = median(times.handlebars);
  const row = (emit) => {
    const [full, again] = [median(times[emit]), median(times[`${emit} again`])];
    return [`razorts build --emit ${emit}`, [full, peer, peer / full, again, again / full]];
  };
  const columns = ["full", "handlebars", "times as fast", "nothing changed", "share of full"];
  return { caption: `Milliseconds, ${kind} pages`, columns, rows: Object.fromEntries(EMITS.map(row)) };
}

export async function run({ repeats }) {
  const tables = [];
  for (const kind of KINDS) tables.push(await race(kind, repeats));
  return tables;
}

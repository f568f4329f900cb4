import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:net";
import { loadavg } from "node:os";
import { delimiter, join } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { chromium } from "playwright-core";
import { MODEL } from "../builds/pages.js";
import { createProject, ENV, RAZORTS } from "../builds/project.js";
import { median, percentile } from "../harness/statistics.js";

export const title = "a save under `razorts dev` among 200 views, until Chromium has loaded the new page";

const EDITS = 5;
/** Long enough for the type check to have begun, so that it competes as it would at a desk. */
const PAUSE_MS = 700;

const SERVER = `import { createServer } from "node:http";
import { word } from "./word.js";
import views from "./generated/index.js";
const server = createServer((request, response) => {
  response.setHeader("Content-Type", "text/html; charset=utf-8");
  response.end(request.url === "/" ? views.render("Area0/Page0", ${JSON.stringify(MODEL)}) + word : "");
});
server.listen(Number(process.env.PORT), "127.0.0.1", () => console.log("Listening"));`;

const importsWith = (mark) =>
  `@import type { Page, Row } from "../models.js"\n@import { ${mark} as imported } from "../marks.js"\n`;

/** Each file's text, with a mark that shows in the page. */
const editsOf = ({ razor }) => ({
  view: ["Views/Area0/Page0.tshtml", (mark) => `${razor}<Note />${mark}`],
  layout: [
    "Views/Shared/_Layout.tshtml",
    (mark) =>
      `<!doctype html>\n<html><head><title>Site</title></head><body>@RenderBody() ${mark} @imported</body></html>`,
  ],
  component: ["Views/Components/Note.tshtml", (mark) => `@props {}\n<p>${mark}</p>`],
  _ViewImports: ["Views/_ViewImports.tshtml", importsWith],
  "_ViewImports, for every view": [
    "Views/_ViewImports.tshtml",
    (mark) => `@model { ${mark}?: string }\n${importsWith(mark)}`,
  ],
  "other code (a restart)": ["word.js", (mark) => `export const word = "${mark}";`],
});

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

function findChromium() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const paths = ["chromium", "chromium-browser", "google-chrome"].flatMap((name) =>
    folders.map((each) => join(each, name)),
  );
  return paths.find(existsSync);
}

/** Calls back from inside the page, so that no polling is in the figure. */
async function openPage(browser, url) {
  const page = await browser.newPage();
  let onLoad = () => {};
  await page.exposeFunction("loaded", (text) => onLoad(text));
  await page.addInitScript(() => addEventListener("DOMContentLoaded", () => loaded(document.body.textContent)));
  await page.goto(url);
  const shows = (mark) =>
    new Promise((resolve, reject) => {
      setTimeout(reject, 60_000, new Error(`The page never showed ${mark}.`)).unref();
      onLoad = (text) => text.includes(mark) && resolve();
    });
  return { page, shows };
}

async function timeEdits(project, browser, marks, count) {
  const port = await freePort();
  const options = { cwd: project.folder, env: { ...ENV, PORT: port }, stdio: ["ignore", "pipe", "inherit"] };
  const child = spawn(process.execPath, [RAZORTS, "dev", "server.js"], options);
  const ended = once(child, "exit");
  try {
    for await (const line of createInterface({ input: child.stdout })) if (line === "Listening") break;
    child.stdout.resume();
    const { page, shows } = await openPage(browser, `http://localhost:${port}/`);
    const reload = () => page.evaluate(() => void setTimeout(() => location.reload()));
    const actions = Object.entries(editsOf(project.pages[0])).map(([name, [file, text]]) => [
      name,
      (mark) => Promise.all([shows(mark), project.write(file, text(mark))]),
    ]);
    const times = {};
    for (const [name, act] of [["a reload alone", () => Promise.all([shows(""), reload()])], ...actions]) {
      times[name] = [];
      for (let edit = 0; edit < count; edit++) {
        await sleep(PAUSE_MS);
        const start = performance.now();
        await act(marks.pop());
        times[name].push(performance.now() - start);
      }
    }
    return times;
  } finally {
    child.kill("SIGINT");
    await ended;
  }
}

export const onlyWhenNamed = findChromium() === undefined;

export async function run({ repeats }) {
  const project = createProject(200);
  const count = EDITS * repeats;
  const marks = Array.from({ length: count * 6 + 6 }, (_, number) => `mark${number}x`);
  project.write("marks.js", marks.map((mark) => `export const ${mark} = "${mark}";\n`).join(""));
  project.write("server.js", SERVER);
  project.write("tsconfig.json", '{ "compilerOptions": { "module": "nodenext", "strict": true, "allowJs": true } }');
  project.write("Views/_ViewStart.tshtml", '@{ Layout = "_Layout"; }');
  for (const [file, text] of Object.values(editsOf(project.pages[0])).reverse()) project.write(file, text(marks.pop()));

  const browser = await chromium.launch({ executablePath: findChromium() });
  const times = await timeEdits(project, browser, marks, count).finally(() => browser.close());
  const reload = median(times["a reload alone"]);
  const row = (each) => [median(each), percentile(each, 0.9), median(each) / reload];
  const rows = Object.fromEntries(Object.entries(times).map(([name, each]) => [name, row(each)]));
  const caption = `Milliseconds, at a load of ${loadavg()[0].toFixed(1)}`;
  return [{ caption, columns: ["median", "90th percentile", "times a reload"], rows }];
}

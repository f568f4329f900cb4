// Chromium posts generated forms to an application. FORM_SEEDS=50 tries that many seeds, from FORM_SEED on.
import { once } from "node:events";
import { createServer } from "node:http";
import { inspect, isDeepStrictEqual } from "node:util";
import { toStandardJsonSchema } from "@valibot/to-json-schema";
import { test } from "uvu";
import * as assert from "uvu/assert";
import * as mini from "zod/mini";
import { browserTest } from "../../../../test/support/browser.ts";
import { loadViews } from "../../../../test/support/views.ts";
import { Controller, createApp } from "../../src/index.ts";
import { requestListener } from "../../src/node.ts";
import { secret } from "../support.ts";
import { SHARED_VIEWS } from "./fields.ts";
import { generateForms } from "./forms.ts";

const FIRST_SEED = Number(process.env.FORM_SEED ?? 1);
const SEEDS = Number(process.env.FORM_SEEDS ?? 1);

const ZONES = ["UTC", "America/Los_Angeles", "Asia/Tokyo"];
const LIBRARIES = {
  "zod 4": ({ zod }) => zod,
  "zod/mini": ({ zod }) => mini.object(zod.shape),
  "zod 3": ({ zod3 }) => zod3,
  Valibot: ({ valibot }) => valibot,
  "Valibot with JSON Schema": ({ valibot }) => toStandardJsonSchema(valibot),
  ArkType: ({ ark }) => ark,
};

/** Each library in each zone, which is first the server's and then the option's, with the server in another. */
function casesOf(seed: number) {
  const libraries = Object.entries(LIBRARIES);
  return ZONES.flatMap((zone, at) =>
    generateForms(zone, seed * ZONES.length + at, libraries.length * 2).map((form, index) => {
      const [library, schemaIn] = libraries[index >> 1];
      const zones = index % 2 ? { serverZone: ZONES[(at + 1) % ZONES.length], timeZone: zone } : { serverZone: zone };
      return { ...form, ...zones, library, schema: schemaIn(form.schemas), posts: [] };
    }),
  );
}

/** The first post gets a fresh form. The second fails, so that the third comes from a form that is shown again. */
async function serve(cases) {
  const pages = cases.map(({ template }, id) => [
    `Home/Form${id}.tshtml`,
    `<form method="post">\n${template}\n</form>`,
  ]);
  const views = await loadViews({ ...SHARED_VIEWS, ...Object.fromEntries(pages) });
  class Home extends Controller {
    Index = this.get(() => this.Content(""));
    Form = this.get(({ id, model = "shown" }) => {
      process.env.TZ = cases[id].serverZone;
      return this.View(`Form${id}`, cases[id][model], { schema: cases[id].schema });
    });
    Save = this.post({ name: "Form" }, async ({ id }) => {
      const { schema, shown, posts } = cases[id];
      const value = await this.bind(schema);
      posts.push(value ?? [...this.ModelState].filter(({ Errors }) => Errors.length > 0));
      if (posts.length === 1) this.ModelState.Clear();
      else this.ModelState.AddModelError("", "Try again.");
      return this.View(`Form${id}`, shown);
    });
  }
  const renderOptions = ({ RouteData }) => ({ timeZone: cases[RouteData.Values.id].timeZone });
  const server = createServer(requestListener(createApp({ views, controllers: { Home }, secret, renderOptions })));
  await once(server.listen(0, "127.0.0.1"), "listening");
  return server;
}

/** Runs in the browser, and gives what it refused to submit. It is text, since tsx adds calls of its own to functions. */
const USE_FORM = `async (id) => {
  const frame = document.body.appendChild(document.createElement("iframe"));
  const load = (start) => new Promise((resolve) => { frame.onload = resolve; start(); });
  const controlsIn = (page) => [...page.forms[0].elements].filter(({ name }) => !name.startsWith("__"));
  const other = await (await fetch("/Home/Form/" + id + "?model=entered")).text();
  const entered = controlsIn(new DOMParser().parseFromString(other, "text/html"));
  await load(() => { frame.src = "/Home/Form/" + id; });
  try {
    for (const step of ["untouched", "entered", "shown again"]) {
      const page = frame.contentDocument;
      if (!page.forms[0]) return [step + ": " + page.body.textContent];
      for (const [index, control] of step === "entered" ? controlsIn(page).entries() : []) {
        const source = entered[index];
        if (control.options) for (const option of control.options) option.selected = source.options[option.index].selected;
        else if (/checkbox|radio/.test(control.type)) control.checked = source.checked;
        else control.value = source.value;
      }
      const refused = controlsIn(page).filter((control) => !control.checkValidity());
      if (refused.length > 0) return refused.map((each) => [step, each.outerHTML, each.value, each.validationMessage].join(": "));
      await load(() => page.forms[0].requestSubmit());
    }
    return [];
  } finally {
    frame.remove();
  }
}`;

function faultsOf({ shown, entered, posts }, refused: string[]): string[] {
  const changed = posts.flatMap((bound, step) => {
    const expected = step === 0 ? shown : entered;
    if (Array.isArray(bound)) return `post ${step} was refused: ${inspect(bound, { depth: 4 })}`;
    const keys = Object.keys({ ...expected, ...bound }).filter((key) => !isDeepStrictEqual(bound[key], expected[key]));
    return keys.map((key) => `post ${step}, ${key}: ${inspect(expected[key])} became ${inspect(bound[key])}`);
  });
  return [...refused, ...changed, ...(refused.length === 0 && posts.length !== 3 ? ["A post is missing."] : [])];
}

browserTest(test, "a form gives back the model that it showed, or the one that was entered", async (browser) => {
  const page = await browser.newPage();
  const faults = [];
  for (let seed = FIRST_SEED; seed < FIRST_SEED + SEEDS; seed++) {
    const cases = casesOf(seed);
    const server = await serve(cases);
    try {
      await page.goto(`http://127.0.0.1:${server.address().port}/`);
      for (const [id, form] of cases.entries()) {
        const found = faultsOf(form, await page.evaluate(`(${USE_FORM})(${id})`));
        const title = `Seed ${seed}, ${form.library}, server in ${form.serverZone}, timeZone ${form.timeZone}`;
        if (found.length > 0) faults.push([title, ...found, form.template].join("\n"));
      }
    } finally {
      server.close().closeAllConnections();
    }
  }
  assert.is(faults.length, 0, faults.slice(0, 10).join("\n\n"));
});

test.run();

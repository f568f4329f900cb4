// Each engine, set up as for production: compiled once, cached, with no debugging code.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { generatedFolder } from "../harness/build-views.js";
import { modelsByWorkload } from "./models.js";

const require = createRequire(import.meta.url);
const pathOf = (file) => fileURLToPath(new URL(`templates/${file}`, import.meta.url));
const read = (file) => readFileSync(pathOf(file), "utf8");

async function loadView(template, folder = "forum") {
  const view = (await import(new URL(`${template}.view.js`, generatedFolder(folder)))).default;
  // An application may use both writers, so the code that they share must have met both.
  for (const model of Object.values(modelsByWorkload()).flat()) {
    view.render(model);
    view.renderBytes(model);
  }
  return view;
}

export const OURS = ["razorts renderBytes", "razorts render"];
export const INTO = "razorts renderInto";

const reused = Buffer.alloc(1 << 20);

/** Each takes a template's name and gives a function from a model to a string or bytes. */
export const ENGINES = {
  "razorts renderBytes": async (template, folder) => (await loadView(template, folder)).renderBytes,
  "razorts render": async (template, folder) => (await loadView(template, folder)).render,
  async [INTO](template, folder) {
    const { renderInto } = await loadView(template, folder);
    return (model) => renderInto(reused, model);
  },

  async Eta(template) {
    const { Eta } = await import("eta");
    const eta = new Eta({ views: pathOf("eta"), cache: true, debug: false, rmWhitespace: true });
    // Templates loaded under an @ name skip the resolving of a path.
    for (const name of ["page", "composed", "layout", "post"]) eta.loadTemplate(`@${name}`, read(`eta/${name}.eta`));
    const name = `@${template}`;
    return (model) => eta.render(name, model);
  },

  Pug: (template) => require("pug").compileFile(pathOf(`pug/${template}.pug`), { compileDebug: false, self: true }),

  Marko(template) {
    require("@marko/compiler/register")({ optimize: true, meta: false });
    const page = require(pathOf(`marko/${template}.marko`)).default;
    return (model) => page.renderToString(model);
  },

  Handlebars(template) {
    const handlebars = require("handlebars");
    const options = { knownHelpersOnly: true, data: false, preventIndent: true };
    const compile = (name) => handlebars.compile(read(`handlebars/${name}.hbs`), options);
    for (const name of ["layout", "post"]) handlebars.registerPartial(name, compile(name));
    return compile(template);
  },

  async EJS(template) {
    const { default: ejs } = await import("ejs");
    const options = { compileDebug: false, rmWhitespace: true, strict: true, localsName: "it" };
    const compile = (name) => ejs.compile(read(`ejs/${name}.ejs`), options);
    const [page, post, layout, sidebar] = [template, "post", "layout", "sidebar"].map(compile);
    if (template === "page") return page;
    // EJS has no layouts, and its `include` looks at the disk on every call, so the compiled parts are passed in.
    return (model) => layout({ ...model, body: page({ ...model, post }), sidebar: sidebar(model) });
  },

  vash(template) {
    const vash = require("vash");
    const compile = (name) => vash.compile(read(`vash/${name}.vash`), { debug: false });
    // Takes layouts and partials from the cache, with no paths to resolve.
    vash.helpers.config.browser = true;
    for (const name of ["layout", "post"]) vash.install(name, compile(name));
    const page = compile(template);
    return template === "page" ? page : (model) => page(model, (_error, context) => context.finishLayout());
  },
};

export async function load({ name, template, folder, reusesBuffer }) {
  const engine = await ENGINES[name](template, folder);
  const render = (model) => {
    const output = engine(model);
    if (typeof output !== "string") return output;
    // A joined string has not paid its cost until it is flattened and encoded.
    return reusesBuffer ? reused.subarray(0, reused.write(output)) : Buffer.from(output);
  };
  return { render, inputs: modelsByWorkload() };
}

import { ModelStateDictionary } from "../../dist/runtime.js";
import { generatedFolder } from "../harness/build-views.js";
import { FIELDS } from "./views.js";

const Cups = ["Small", "Medium", "Large", "Pot", "Flask"].map((Text) => ({ Text, Value: Text.toLowerCase() }));

const VALUES = {
  text: (seed) => `Tea & cake number ${seed}`,
  number: (seed) => seed * 7,
  check: (seed) => seed % 2 === 0,
  select: (seed) => Cups[seed % Cups.length].Value,
  area: (seed) => `Leave it with the porter at number ${seed}, who's in after <noon>.`,
};

/** A form as first shown, or as posted with every fifth field wrong. */
function input(seed, isPosted) {
  const model = { ...Object.fromEntries(FIELDS.map(({ name, kind }, at) => [name, VALUES[kind](seed + at)])), Cups };
  if (!isPosted) return { model, options: {} };
  const state = new ModelStateDictionary();
  for (const [at, { name, kind }] of FIELDS.entries()) {
    state.SetModelValue(name, String(VALUES[kind](seed + at + 1)));
    if ((seed + at) % 5 === 0) state.AddModelError(name, "Check this field.");
  }
  return { model, options: { modelState: state, viewData: { state } } };
}

export async function load({ view, method }) {
  const render = (await import(new URL(`${view}.view.js`, generatedFolder("form")))).default[method];
  const inputs = (isPosted) => Array.from({ length: 8 }, (_, seed) => input(seed, isPosted));
  return {
    render({ model, options }) {
      const output = render(model, options);
      return typeof output === "string" ? Buffer.from(output) : output;
    },
    inputs: { "first shown": inputs(false), "posted with errors": inputs(true) },
  };
}

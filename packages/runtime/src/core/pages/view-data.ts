import type { Untyped } from "../base/types.ts";
import type { ViewBag } from "./options.ts";
import type { Page } from "./page.ts";

export type Bag = Record<string, unknown>;

/** ViewBag's entries by key, beside the model. */
export type ViewData<Model> = ViewBag & { readonly Model: Model; [key: string]: Untyped };

/** Every bag's prototype. It hides `Object.prototype`, and V8 reads such bags faster than ones with no prototype. */
const NOTHING = Object.freeze(Object.create(null));

/** Marks the ViewData of a partial that was given null, which has no ModelState either. */
export const WITHOUT_MODEL_STATE: unique symbol = /* @__PURE__ */ Symbol();

export function newBag(entries: object | undefined): Bag {
  const bag = Object.create(NOTHING);
  return entries ? Object.assign(bag, entries) : bag;
}

/** A proxy, so that `ViewBag.Model` stays a key like any other. */
export function viewData<Model>(page: Page<Model>): ViewData<Model> {
  return new Proxy(page.ViewBag, {
    get: (bag, key) => (key === "Model" ? page.Model : bag[key]),
  });
}

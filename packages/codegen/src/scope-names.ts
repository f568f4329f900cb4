// The names that every view has in scope.
import { LAYOUT_CALLS } from "./built-ins.ts";
import type { Names } from "./draft/names.ts";

export type Initialiser = (names: Names) => string;

function ofLayout(call: string): [string, Initialiser] {
  return [call, (names) => `${names.call("layoutCalls")}(${names.page}).${call}`];
}

/** Each with the code that gives its value. */
export const SCOPE_NAMES: ReadonlyMap<string, Initialiser> = new Map<string, Initialiser>([
  ["Model", ({ page }) => `${page}.Model`],
  ["ViewBag", ({ page }) => `${page}.ViewBag`],
  ["ViewData", (names) => `${names.call("viewData")}(${names.page})`],
  ["TempData", ({ page }) => `${page}.TempData`],
  ["Layout", ({ page }) => `${page}.Layout`],
  ...LAYOUT_CALLS.map(ofLayout),
  ["RenderStack", (names) => `${names.call("stackCalls")}(${names.page}).RenderStack`],
  ["Html", (names) => `new ${names.call("Html")}(${names.page})`],
  ["Url", (names) => `new ${names.call("Url")}(${names.page})`],
  ["Ajax", (names) => names.call("ajax")],
  ["ViewContext", (names) => `${names.call("viewContext")}(${names.page})`],
]);

/** Classes are imported, so that they serve as types too. */
export const SCOPE_CLASSES: readonly string[] = ["HtmlString", "SelectList", "MultiSelectList"];

/** Only a component has these, since another view may mean a global type of the user's. */
export const COMPONENT_TYPES: readonly string[] = ["Markup", "Attributes", "Field"];

export function isScopeName(name: string): boolean {
  return SCOPE_NAMES.has(name) || SCOPE_CLASSES.includes(name);
}

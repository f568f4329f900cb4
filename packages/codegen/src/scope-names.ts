// The names that every view has in scope.
import { LAYOUT_CALLS } from "./built-ins.ts";
import type { Names } from "./draft/names.ts";

export type Initialiser = (names: Names) => string;

/** Each with the code that gives its value. */
export const SCOPE_NAMES: ReadonlyMap<string, Initialiser> = new Map<string, Initialiser>([
  ["Model", ({ page }) => `${page}.Model`],
  ["ViewBag", ({ page }) => `${page}.ViewBag`],
  ["ViewData", ({ runtime, page }) => `${runtime}._viewData(${page})`],
  ["TempData", ({ page }) => `${page}.TempData`],
  ["Layout", ({ page }) => `${page}.Layout`],
  ...LAYOUT_CALLS.map(
    (call) => [call, ({ runtime, page }: Names) => `${runtime}._layoutCalls(${page}).${call}`] as const,
  ),
  ["Html", ({ runtime, page }) => `new ${runtime}._Html(${page})`],
  ["Url", ({ runtime, page }) => `new ${runtime}._Url(${page})`],
  ["Ajax", ({ runtime }) => `${runtime}._ajax`],
  ["ViewContext", ({ runtime, page }) => `${runtime}._viewContext(${page})`],
]);

/** Classes are imported, so that they serve as types too. */
export const SCOPE_CLASSES: readonly string[] = ["HtmlString", "SelectList", "MultiSelectList"];

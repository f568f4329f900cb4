export { RenderError, ViewNotFoundError } from "./errors.ts";
export { ModelStateDictionary } from "./forms/model-state.ts";
export * from "./generated.ts";
export type { Host, RouteValues } from "./host.ts";
export type { BlockedValue, RenderOptions, Service as _Service, Services, ViewBag } from "./options.ts";
export type { ViewLists } from "./serving/types.ts";
export { HtmlString, type Markup } from "./trust.ts";
export type { ModelOf, View } from "./view.ts";
export type { Views } from "./views.ts";

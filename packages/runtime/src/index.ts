export { RenderError, ViewNotFoundError } from "./core/base/errors.ts";
export { HtmlString, type Markup } from "./core/base/trust.ts";
export type { Host, RouteValues } from "./core/pages/host.ts";
export type {
  BlockedValue,
  HtmlExtensions,
  RenderOptions,
  Service as _Service,
  Services,
  ViewBag,
} from "./core/pages/options.ts";
export type { ModelOf, View } from "./core/view.ts";
export type { Views } from "./core/views.ts";
export { MultiSelectList, SelectList, type SelectListItem } from "./forms/controls/select-list.ts";
export { ModelStateDictionary } from "./forms/model/model-state.ts";
export * from "./generated.ts";
export type { HtmlHelper } from "./helpers/html-helper.ts";
export type { ViewLists } from "./serving/types.ts";

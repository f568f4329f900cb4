// What the adapters and the MVC layer need to answer a request with a view. Not a public entry.
export { toStream } from "./core/async/stream.ts";
export type { NamedRenderOptions } from "./core/define-views.ts";
export { escapeHtml } from "./core/encoders/escape-html.ts";
export type { ChildOutput } from "./core/pages/host.ts";
export type { ViewBagValues } from "./core/pages/options.ts";
export type { Page } from "./core/pages/page.ts";
export type { RenderArguments } from "./core/pages/view.ts";
export * from "./serving/answers.ts";
export { CompiledViews, findPartial, isView, type ViewMiss } from "./serving/compiled-views.ts";
export { type WatchClient, watchSignal } from "./serving/lifetime.ts";
export { ServedViews, type ViewList } from "./serving/served-views.ts";
export type { ListedModel, RenderByName } from "./serving/types.ts";

// What servers need of the runtime. It is not an entry of the package.
export { toStream } from "./core/async/stream.ts";
export { escapeHtml } from "./core/encoders/escape-html.ts";
export type { DefinedList } from "./core/pages/definition.ts";
export type { ChildOutput } from "./core/pages/host.ts";
export type { ViewBagValues } from "./core/pages/options.ts";
export type { Loan } from "./core/writers/byte-writer.ts";
export { type Answer, asError, StreamedPage, WholePage } from "./serving/answers.ts";
export { CompiledViews, findPartial, isView } from "./serving/compiled-views.ts";
export type { WatchClient } from "./serving/lifetime.ts";
export { type RequestDetails, ServedViews } from "./serving/served-views.ts";
export type { NamedRenderOptions, RenderByName } from "./serving/types.ts";

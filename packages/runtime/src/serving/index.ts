// What servers need of the runtime. It is not an entry of the package.
export { toStream } from "../async/stream.ts";
export { escapeHtml } from "../encoders/escape-html.ts";
export type { ChildOutput } from "../host.ts";
export type { ViewBagValues } from "../options.ts";
export type { DefinedList } from "../pages/definition.ts";
export type { Loan } from "../writers/byte-writer.ts";
export { type Answer, asError, StreamedPage, WholePage } from "./answers.ts";
export { CompiledViews, findPartial, isView } from "./compiled-views.ts";
export type { WatchClient } from "./lifetime.ts";
export { Site, type Visit } from "./site.ts";
export type { NamedRenderOptions, RenderByName } from "./types.ts";

// The rules that the compiler shares with the runtime, so that the two cannot disagree. Not a public entry.

export { MODULE_FORMAT } from "./core/define-view.ts";
export {
  type AttributeKind,
  attributeKind,
  printsBooleans,
  scriptLiteralKey,
} from "./core/encoders/attribute-kinds.ts";
export { isSpecialElement } from "./core/encoders/names.ts";
export { decodeReferences } from "./core/encoders/references.ts";
export { asBrowserReads, CODE_SCHEMES, isRelativeUrl, isUnsafeUrl } from "./core/encoders/url.ts";
export * from "./core/pages/lookup.ts";
export type { LayoutCalls } from "./core/pages/sections.ts";
export type { HtmlHelper } from "./helpers/html-helper.ts";
export type { RoutingUrl } from "./routing/routing-url.ts";

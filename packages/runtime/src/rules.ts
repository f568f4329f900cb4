// The rules that the compiler shares with the runtime, so that the two cannot disagree. Not a public entry.

export { MODULE_FORMAT } from "./core/define-view.ts";
export {
  type AttributeKind,
  attributeKind,
  localName,
  plainXmlKind,
  scriptLiteralKey,
  textForTrue,
} from "./core/encoders/attribute-kinds.ts";
export { isDateInput } from "./core/encoders/attribute-values.ts";
export { isDomEvent } from "./core/encoders/dom-events.ts";
export { escapeHtml } from "./core/encoders/escape-html.ts";
export { isInertAttribute, isSpecialElement } from "./core/encoders/names.ts";
export { needsNonce } from "./core/encoders/nonce-rule.ts";
export { decodeReferences } from "./core/encoders/references.ts";
export { asBrowserReads, CODE_SCHEMES, isRelativeUrl, isUnsafeUrl } from "./core/encoders/url.ts";
export * from "./core/pages/lookup.ts";
export type { LayoutCalls } from "./core/pages/sections.ts";
export type { StackCalls } from "./core/stacks/calls.ts";
export type { HtmlHelper } from "./helpers/html-helper.ts";
export type { RoutingUrl } from "./routing/routing-url.ts";

// The rules that the compiler shares with the runtime, so that the two cannot disagree. Not a public entry.
export {
  type AttributeKind,
  attributeKind,
  printsBooleans,
  scriptLiteralKey,
} from "./core/encoders/attribute-kinds.ts";
export { isSpecialElement } from "./core/encoders/names.ts";
export { decodeReferences } from "./core/encoders/references.ts";
export { asBrowserReads, CODE_SCHEMES, isRelativeUrl, isUnsafeUrl } from "./core/encoders/url.ts";
export { defersToPage, folderOf, isPath, isViewStart, placesFor, viewKey } from "./core/pages/lookup.ts";
export { MODULE_FORMAT } from "./core/view.ts";

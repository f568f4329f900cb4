// The rules that the compiler shares with the runtime, so that the two cannot disagree. Not a public entry.
export { type AttributeKind, attributeKind, printsBooleans, scriptLiteralKey } from "./encoders/attribute-kinds.ts";
export { isSpecialElement } from "./encoders/names.ts";
export { decodeReferences } from "./encoders/references.ts";
export { asBrowserReads, CODE_SCHEMES, isRelativeUrl, isUnsafeUrl } from "./encoders/url.ts";
export { defersToPage, folderOf, isPath, isViewStart, placesFor, viewKey } from "./pages/lookup.ts";
export { MODULE_FORMAT } from "./view.ts";

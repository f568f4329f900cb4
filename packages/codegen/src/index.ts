export { viewKindOf } from "@razorts/parser";
export { isBrowserGlobal } from "./analyse/globals.ts";
export { BUILT_INS, type BuiltIn } from "./built-ins.ts";
export { compile, compileView } from "./compile.ts";
export { TAG_ATTRIBUTES } from "./lower/tags/read-tag.ts";
export { SCOPE_CLASSES, SCOPE_NAMES } from "./scope-names.ts";
export type * from "./types.ts";
export { createViewFolder, viewStartsOf } from "./view-folder.ts";
export { compileIndex } from "./view-index.ts";

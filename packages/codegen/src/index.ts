export { compile, compileView } from "./compile.ts";
export { PLACES as TAG_ATTRIBUTES } from "./lower/tags/read-tag.ts";
export type * from "./types.ts";
export { createViewFolder } from "./view-folder.ts";
export { compileIndex } from "./view-index.ts";

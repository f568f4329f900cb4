export * from "./diagnostics/index.ts";
export { type Position, SourceFile } from "./source-file.ts";
export type * from "./tree.ts";

// Paths, and reading the user's files so that every fault becomes a finding. Nothing here knows of views.
export { digest } from "./digest.ts";
export * from "./failure.ts";
export { FileMemo } from "./file-memo.ts";
export * from "./make-folder.ts";
export * from "./paths.ts";
export { readJson } from "./read-json.ts";
export * from "./read-text.ts";

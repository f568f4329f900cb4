// The `razorts/compiler` entry.
export { type CompileOptions, type CompileResult, compile, type SourceMap } from "@razorts/codegen";
export type { Diagnostic } from "@razorts/diagnostics";
export { type ParseResult, parse } from "@razorts/parser";
export { type BuildResult, build } from "./build/build.ts";
export type { BuildOptions } from "./model/settings.ts";

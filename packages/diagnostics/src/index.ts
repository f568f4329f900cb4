// The catalogue: every message that razorts reports, a file for each band of codes. Each code has a row in
// docs/diagnostics.md. Messages put code in backticks, and the names of views, sections and modules in double quotes.
export * as codeProblems from "./catalogue/code.ts"; // RZ2xxx: TypeScript, directives and view names
export * as encodingProblems from "./catalogue/encoding.ts"; // RZ3xxx: places that no value is safe in
export * as formProblems from "./catalogue/forms.ts"; // RZ6xxx: helpers and tag helpers
export * as projectProblems from "./catalogue/project.ts"; // RZ4xxx: files, folders and settings
export * as syntaxProblems from "./catalogue/syntax.ts"; // RZ1xxx: Razor's syntax
export * as typeProblems from "./catalogue/types.ts"; // RZ5xxx: type checking
export type { Paint, Style } from "./code-frame.ts";
export { about, distinct, type Finding, isError, within } from "./finding.ts";
export { printable } from "./printable.ts";
export type { Diagnostic, Problem } from "./problem.ts";
export { Reporter } from "./reporter.ts";
export { type Position, SourceFile, type Span } from "./source-file.ts";

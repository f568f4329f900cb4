// The catalogue: every message that razorts reports, a file for each band of codes. Each code has a row in
// docs/diagnostics.md. Messages put code in backticks, and the names of views, sections and modules in double quotes.
export * as codeProblems from "./code.ts"; // RZ2xxx: TypeScript, directives and view names
export * as encodingProblems from "./encoding.ts"; // RZ3xxx: places that no value is safe in
export * as formProblems from "./forms.ts"; // RZ6xxx: helpers and tag helpers
export type { Diagnostic, Problem, Severity } from "./problem.ts";
export * as projectProblems from "./project.ts"; // RZ4xxx: files, folders and settings
export { Reporter } from "./reporter.ts";
export * as syntaxProblems from "./syntax.ts"; // RZ1xxx: Razor's syntax
export * as typeProblems from "./types.ts"; // RZ5xxx: type checking

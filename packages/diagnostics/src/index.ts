// The catalogue: every message that razorts reports, a file for each band of codes. Each code has a row in
// docs/diagnostics.md. Messages put code in backticks, and the names of views, sections and modules in double quotes.
export { codeProblems } from "./catalogue/code.ts";
export { componentProblems } from "./catalogue/components.ts";
export { encodingProblems } from "./catalogue/encoding.ts";
export { formProblems } from "./catalogue/forms.ts";
export { projectProblems } from "./catalogue/project.ts";
export { propProblems } from "./catalogue/props.ts";
export { syntaxProblems } from "./catalogue/syntax.ts";
export { typeProblems } from "./catalogue/types.ts";
export type { Paint, Style } from "./code-frame.ts";
export { about, distinct, type Finding, isError, within } from "./finding.ts";
export { escapeSign } from "./fixers/signs.ts";
export { printable } from "./printable.ts";
export { type Diagnostic, type Problem, withFixers } from "./problem.ts";
export { type Edit, type Fixer, lineAround, newlineOf, type QuickFix, write } from "./quick-fix.ts";
export { Reporter } from "./reporter.ts";
export { lastAtOrBefore, type Position, SourceFile, type Span } from "./source-file.ts";

export { isDirective } from "./lexer/directives.ts";
export { VOID_ELEMENTS } from "./lexer/elements.ts";
export type { Knowledge, ReadsAsText } from "./lexer/state.ts";
export { KEYWORDS } from "./lexer/transitions.ts";
export { mayBeText, type ParseOptions, type ParseResult, parse, parseTemplate } from "./parse.ts";
export type * from "./tree.ts";
export { findAttributeCodeProblem } from "./typescript/attribute-code.ts";
export { holdsWebContent, isXml, type ViewKind, viewKindOf } from "./view-kind.ts";

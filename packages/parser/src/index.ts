export { isDirective } from "./lexer/directives.ts";
export { KEYWORDS } from "./lexer/transitions.ts";
export { type ParseOptions, type ParseResult, parse, parseTemplate } from "./parse.ts";
export type * from "./tree.ts";
export { findAttributeCodeProblem } from "./typescript/attribute-code.ts";

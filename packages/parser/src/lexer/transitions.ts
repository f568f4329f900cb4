import { type Problem, syntaxProblems } from "@razorts/diagnostics";
import { execAt, lineEnd, matchesAt, nameAt } from "../characters.ts";
import { type Directive, NAMED_BLOCKS } from "../tree.ts";
import { startsMarkup } from "../typescript/angle-bracket.ts";
import { CLAUSE_KEYWORDS, startsStatement } from "../typescript/heads.ts";
import { keywordProblem } from "../typescript/implicit.ts";
import { DIRECTIVES } from "./directives.ts";
import { isAddressSign, isLiteralSign } from "./literal-signs.ts";
import type { LexerState } from "./state.ts";

export type TransitionKind =
  | "escape"
  | "address"
  | "literal"
  | "comment"
  | "explicit"
  | "implicit"
  | "block"
  | "statement"
  | "namedBlock"
  | "functions"
  | "helper"
  | "directive"
  /** Reported already, and dropped. */
  | "mistake";

/** What an `@` starts. */
export interface Transition {
  kind: TransitionKind;
  start: number;
  /** The name straight after the `@`, if any. */
  word: string;
  /** Past that name, or past all of a mistake. */
  end: number;
}

/** Razor's own words after an `@`, as opposed to TypeScript's. */
export const KEYWORDS: readonly string[] = [...Object.keys(DIRECTIVES), ...NAMED_BLOCKS, "functions", "helper"];

const BRACE = /\s*\{/y;
const BLOCK_NAME = /[ \t]+[^\s{}<@]{1,200}\s*\{|\s*\{/y;
const HELPER_NAME = /[ \t]+[\w$\u00aa-\uffff]+(?:\s*[({]|<[A-Z]|<const\s)|\s*\{/y;
const HELPER_MODIFIER = /[ \t]+(?:async|function|public|private|static)[ \t]+[\w$]+\s*[(<]/y;
const ONE_WORD_LINE = /(?:[ \t]+[\w$-]+)?[ \t]*(?:[\r\n]|$)/y;
const ARGUMENT = /\s|$/y;
const NAMESPACE = /[ \t]+[A-Za-z_]/y;
const DECLARED_VARIABLE = /[ \t]+(?:[\w$]+[ \t]*[=:;]|[[{])/y;
const FOREACH = /[ \t]+foreach\s*\(/y;
const TYPE_NAME_LINE = /[ \t]+[A-Z_][\w.]*(?:<[^\r\n@]{1,200}>)?;?[ \t]*(?:[\r\n]|$)/y;

/** What follows each of C#'s directives when it clearly is one. */
const FOREIGN_DIRECTIVES = new Map([
  ["addTagHelper", ARGUMENT],
  ["removeTagHelper", ARGUMENT],
  ["tagHelperPrefix", ARGUMENT],
  ["inherits", TYPE_NAME_LINE],
  ["implements", TYPE_NAME_LINE],
  ["layout", TYPE_NAME_LINE],
  ["namespace", TYPE_NAME_LINE],
  ["typeparam", TYPE_NAME_LINE],
  ["attribute", /[ \t]+\[[A-Z]/y],
  ["page", /[ \t]+"[^"\r\n]{0,200}"[ \t]*(?:[\r\n]|$)/y],
  ["lock", /\s*\([^\r\n@]{1,200}\)\s*\{/y],
  ["code", BRACE],
]);

export function transitionAt(state: LexerState, at: number): Transition | undefined {
  if (state.text[at] !== "@") return undefined;
  if (state.lastTransition?.start !== at) {
    const word = nameAt(state.text, at + 1);
    const transition: Transition = { kind: "mistake", start: at, word, end: at + 1 + word.length };
    transition.kind = classify(state, transition);
    state.lastTransition = transition;
  }
  return state.lastTransition;
}

function classify(state: LexerState, transition: Transition): TransitionKind {
  const { start, word } = transition;
  const next = state.text[start + 1];
  if (next === "@") return "escape";
  if (next === "*") return "comment";
  if (next === "(") return "explicit";
  if (next === "{") return "block";
  if (state.frame.mode !== "code") {
    if (isAddressSign(state, start)) return "address";
    if (isLiteralSign(state, start)) return "literal";
  }
  if (word) {
    const kind = classifyWord(state, transition);
    const problem = kind === "implicit" && keywordProblem(state.text, start + 1, word);
    return problem ? mistake(state, transition, problem) : kind;
  }
  const switchesToMarkup = next === ":" || (startsMarkup(state.text, start + 1) && state.text[start + 2] !== "/");
  return mistake(
    state,
    transition,
    switchesToMarkup ? syntaxProblems.alreadyMarkup(`@${next}`) : syntaxProblems.invalidTransition(),
  );
}

function classifyWord(state: LexerState, transition: Transition): TransitionKind {
  const { start, word, end } = transition;
  const isBefore = (pattern: RegExp) => matchesAt(pattern, state.text, end);
  if (startsStatement(state.text, start + 1, word)) return "statement";
  if (CLAUSE_KEYWORDS.has(word)) return mistake(state, transition, syntaxProblems.strayClause(word));
  if (Object.hasOwn(DIRECTIVES, word)) return classifyDirective(state, transition);
  if (NAMED_BLOCKS.some((keyword) => keyword === word)) {
    if (isBefore(BLOCK_NAME)) return "namedBlock";
    if (isHalfTyped(state, transition)) return mistakenLine(state, transition, missingPart(state, transition));
  }
  switch (word) {
    case "helper":
      if (isBefore(HELPER_NAME)) return "helper";
      if (isBefore(HELPER_MODIFIER)) return mistakenLine(state, transition, syntaxProblems.helperWithModifier());
      return isHalfTyped(state, transition)
        ? mistakenLine(state, transition, syntaxProblems.missingName(word))
        : "implicit";
    case "functions":
      if (isBefore(BRACE)) return "functions";
      return isHalfTyped(state, transition)
        ? mistake(state, transition, syntaxProblems.missingBlock("@functions"))
        : "implicit";
    case "using":
      return isBefore(NAMESPACE) && !declares(state, word)
        ? mistakenLine(state, transition, syntaxProblems.usingNamespace())
        : "implicit";
    case "foreach":
      return isBefore(ARGUMENT) && !declares(state, word)
        ? mistake(state, transition, syntaxProblems.missingParentheses(word))
        : "implicit";
    case "await":
      return isBefore(FOREACH) ? mistakenLine(state, transition, syntaxProblems.awaitForEach()) : "implicit";
    case "var":
    case "let":
    case "const":
      return isBefore(DECLARED_VARIABLE)
        ? mistake(state, transition, syntaxProblems.declarationOutsideBlock(word))
        : "implicit";
    default:
      if (!isForeignDirective(state, transition)) return "implicit";
      if (word !== "code") return mistakenLine(state, transition, syntaxProblems.foreignDirective(word));
      state.report(syntaxProblems.foreignDirective(word), start, end);
      return "functions";
  }
}

function classifyDirective(state: LexerState, transition: Transition): TransitionKind {
  const { start, word, end } = transition;
  // `import` is reserved in TypeScript, so no variable has that name.
  if (matchesAt(DIRECTIVES[word as Directive["kind"]].follower, state.text, end))
    return word !== "import" && isVariable(state, transition) ? "implicit" : "directive";
  if (word === "model" && !declares(state, word)) state.report(syntaxProblems.lowerCaseModel(), start, end);
  return "implicit";
}

function isForeignDirective(state: LexerState, { start, word, end }: Transition): boolean {
  const follower = FOREIGN_DIRECTIVES.get(word);
  if (!follower || !state.startsLine(start)) return false;
  const isBarePage = word === "page" && start <= 1 && matchesAt(/[ \t]*[\r\n]/y, state.text, end);
  return (isBarePage || matchesAt(follower, state.text, end)) && !declares(state, word);
}

/** A keyword with at most one word after it on a line of its own, where no variable has its name. */
function isHalfTyped(state: LexerState, { start, word, end }: Transition): boolean {
  return state.startsLine(start) && matchesAt(ONE_WORD_LINE, state.text, end) && !declares(state, word);
}

function missingPart(state: LexerState, { word, end }: Transition): Problem {
  const hasName = execAt(ONE_WORD_LINE, state.text, end)?.[0].trim();
  return hasName ? syntaxProblems.missingBlock(`@${word}`) : syntaxProblems.missingName(word);
}

/** A directive's keyword names a variable if the file declares one, except at the start of a top-level line. */
function isVariable(state: LexerState, { start, word }: Transition): boolean {
  return (state.nesting.level > 0 || !state.startsLine(start)) && declares(state, word);
}

/** A guess from the text alone, which only ever turns an error into an ordinary expression. */
function declares(state: LexerState, name: string): boolean {
  let isDeclared = state.declaredNames.get(name);
  if (isDeclared === undefined) {
    const declaration = `\\b(?:var|let|const|function|as|import)\\s+${name}\\b`;
    const listed = `[(,{[]\\s*${name}\\s*(?:[,:)}\\]]|=[^>])`;
    const injected = `@inject\\s[^\\r\\n@]*[ \\t]${name}\\b`;
    const parameter = `\\b${name}\\s*=>\\s*(?:[{@<]|\\(\\s*<)`;
    isDeclared = new RegExp([declaration, listed, injected, parameter].join("|")).test(state.text);
    state.declaredNames.set(name, isDeclared);
  }
  return isDeclared;
}

function mistake(state: LexerState, { start, end }: Transition, problem: Problem): "mistake" {
  state.report(problem, start, end);
  return "mistake";
}

function mistakenLine(state: LexerState, transition: Transition, problem: Problem): "mistake" {
  mistake(state, transition, problem);
  transition.end = lineEnd(state.text, transition.end);
  return "mistake";
}

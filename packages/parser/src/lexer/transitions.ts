import { type Problem, type Span, syntaxProblems } from "@razorts/diagnostics";
import { execAt, lineEnd, matchEnd, matchesAt, nameAt } from "../characters.ts";
import { startsProps } from "../components.ts";
import { type Directive, NAMED_BLOCKS } from "../tree.ts";
import { startsMarkup } from "../typescript/angle-bracket.ts";
import { CLAUSE_KEYWORDS, startsStatement } from "../typescript/heads.ts";
import { continuingBracket, keywordProblem } from "../typescript/implicit.ts";
import { DIRECTIVES } from "./directives.ts";
import { changesMarkup, type ForeignPlace, foreignPlaceAt } from "./foreign-signs.ts";
import { isAddressSign, isEventSign, isLiteralSign } from "./literal-signs.ts";
import type { LexerState } from "./state.ts";

export type TransitionKind =
  | "escape"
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
  /** What is wrong with it, if it is Razor's. */
  problem?: [Problem, end: number];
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

const STATEMENT_START = /(?:do|try)\s*(?:\{|\/[/*]|@\*)|\w+\s*(?:await\s*)?(?:\(|\/[/*]|@\*)/y;
const COMMENT_ENDS_LINE = /[^\r\n]{0,500}?-->/y;
const MEMBERS = /(?:[?!]?\.[\p{ID_Start}_$][\p{ID_Continue}$]*)*/uy;
const FUNCTION_DECLARATION = /\s*\{|[ \t]+[\w$]+\s*[(<]/y;

const STRICT_KEYWORDS = "implements interface package private protected public static yield".split(" ");
const IMPORT_VALUE = /\(|\.meta\b/y;
const CLASS = /\bclass\s+[\w$]+[^{}<>"]{0,100}\{/g;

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

const FULL_HEAD = /[ \t]+([\p{ID_Start}_$][\p{ID_Continue}$.-]{0,200})(?:[ \t]*\(([^@]{0,500}?)\))?\s*\{(?!\{)/duy;

/** The name, parameters and brace after a word that is a keyword only in this full form. */
export function blockHeadAt(
  text: string,
  { word, end }: Transition,
): { name: Span; parameters?: Span; brace: number } | undefined {
  const match = execAt(FULL_HEAD, text, end);
  const [, name, parameters] = (match?.indices ?? []).map((range) => range && { start: range[0], end: range[1] });
  if (!match || !name || (parameters && word !== "slot")) return undefined;
  return { name, ...(parameters && { parameters }), brace: end + match[0].length - 1 };
}

const FULL_FORM_WORDS = ["slot", "push", "pushOnce"];

function isFullForm({ text, frame, outermostRegion }: LexerState, transition: Transition): boolean {
  const { word } = transition;
  const region = word === "slot" ? "html" : outermostRegion;
  return FULL_FORM_WORDS.includes(word) && frame.region === region && blockHeadAt(text, transition) !== undefined;
}

export function transitionAt(state: LexerState, at: number): Transition | undefined {
  if (state.text[at] !== "@") return undefined;
  if (state.lastTransition?.start !== at) {
    const word = nameAt(state.text, at + 1);
    const transition: Transition = { kind: "mistake", start: at, word, end: at + 1 + word.length };
    transition.kind = classify(state, transition);
    const [problem, end] = transition.problem ?? [];
    if (problem && transition.kind !== "literal") state.report(problem, at, end);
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
  if (state.frame.mode === "code") return classifyName(state, transition);
  if (isAddressSign(state, start) && !isFullForm(state, transition)) return doubtfulText(state, start, "address");
  if (isLiteralSign(state, start)) return "literal";
  if (isEventSign(state, start)) return doubtfulText(state, start, "event");
  if (!word) return classifyLoneSign(state, transition);
  const kind = classifyName(state, transition);
  const place = foreignPlaceAt(state, start);
  return place ? inForeignPlace(state, transition, kind, place) : kind;
}

function doubtfulText(state: LexerState, start: number, kind: "address" | "lone" | "event"): "literal" {
  state.doubtfulSigns.set(start, { start, kind });
  return "literal";
}

/** `@:` and `@<b>` at the start of a line are meant as Razor's, though they belong in code. */
function classifyLoneSign(state: LexerState, transition: Transition): TransitionKind {
  const { text } = state;
  const { start } = transition;
  const next = text[start + 1];
  const switchesToMarkup = next === ":" || (startsMarkup(text, start + 1) && text[start + 2] !== "/");
  if (switchesToMarkup && state.startsLine(start)) return mistake(transition, syntaxProblems.alreadyMarkup(`@${next}`));
  return next === " " || next === "\t" ? doubtfulText(state, start, "lone") : "literal";
}

/** A keyword that starts nothing here is text. For a name, only its scope can tell. */
function inForeignPlace(
  state: LexerState,
  transition: Transition,
  kind: TransitionKind,
  place: ForeignPlace,
): TransitionKind {
  const { start, word } = transition;
  const { text } = state;
  if (transition.problem || kind === "literal") return "literal";
  if (kind === "statement") return matchesAt(STATEMENT_START, text, start + 1) ? kind : "literal";
  if (kind === "directive") {
    const isWhole =
      place === "comment" ? !matchesAt(COMMENT_ENDS_LINE, text, start) : place === "css" && word !== "import";
    return isWhole ? kind : "literal";
  }
  if (kind !== "implicit" || word === "await") return kind;
  if (word === "import" && !matchesAt(IMPORT_VALUE, text, transition.end)) return "literal";
  if ((word === "this" || word === "super") && (text[transition.end] !== "." || state.find(CLASS, 0) < 0))
    return "literal";
  const hasBrackets = continuingBracket(text, matchEnd(MEMBERS, text, transition.end)) >= 0;
  const shape = changesMarkup(state, start, place) ? "markup" : hasBrackets ? "call" : "path";
  const isText = shape !== "path" && state.knowledge.readsAsText(start);
  state.doubtfulSigns.set(start, { start, kind: "foreign", shape, isText });
  return isText ? "literal" : kind;
}

function classifyName(state: LexerState, transition: Transition): TransitionKind {
  const kind = classifyWord(state, transition);
  const { word } = transition;
  if (kind === "implicit" && STRICT_KEYWORDS.includes(word))
    return mistake(transition, syntaxProblems.keywordAfterSign(word, "member"));
  const problem = kind === "implicit" && keywordProblem(state.text, transition.start + 1, transition.word);
  return problem ? mistake(transition, problem) : kind;
}

function classifyWord(state: LexerState, transition: Transition): TransitionKind {
  const { start, word, end } = transition;
  const isBefore = (pattern: RegExp) => matchesAt(pattern, state.text, end);
  if (startsStatement(state.text, start + 1, word)) return "statement";
  if (CLAUSE_KEYWORDS.has(word)) return mistake(transition, syntaxProblems.strayClause(word, false));
  if (Object.hasOwn(DIRECTIVES, word)) return classifyDirective(state, transition);
  if (FULL_FORM_WORDS.includes(word)) return isFullForm(state, transition) ? "namedBlock" : "implicit";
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
        ? mistake(transition, syntaxProblems.missingBlock("@functions"))
        : "implicit";
    case "function":
      return isBefore(FUNCTION_DECLARATION) ? mistake(transition, syntaxProblems.functionForFunctions()) : "implicit";
    case "using":
      return isBefore(NAMESPACE) && !declares(state, word)
        ? mistakenLine(state, transition, syntaxProblems.usingNamespace())
        : "implicit";
    case "foreach":
      return isBefore(ARGUMENT) && !declares(state, word)
        ? mistake(transition, syntaxProblems.missingParentheses(word))
        : "implicit";
    case "await":
      return isBefore(FOREACH) ? mistakenLine(state, transition, syntaxProblems.awaitForEach()) : "implicit";
    case "var":
    case "let":
    case "const":
      return isBefore(DECLARED_VARIABLE)
        ? mistake(transition, syntaxProblems.declarationOutsideBlock(word))
        : "implicit";
    default:
      if (!isForeignDirective(state, transition)) return "implicit";
      if (word !== "code") return mistakenLine(state, transition, syntaxProblems.foreignDirective(word));
      transition.problem = [syntaxProblems.foreignDirective(word), end];
      return "functions";
  }
}

function classifyDirective(state: LexerState, transition: Transition): TransitionKind {
  const { start, word, end } = transition;
  if (word === "props") return state.startsLine(start) && startsProps(state.text, end) ? "directive" : "implicit";
  // `global` is one of Node's own names, so only a line of its own makes it a directive.
  if (word === "global" && (!state.startsLine(start) || declares(state, word))) return "implicit";
  if (word === "import" && state.frame.region === "script" && /["'`]/.test(state.text[start - 1] ?? ""))
    return "literal";
  // `import` is reserved in TypeScript, so no variable has that name.
  if (matchesAt(DIRECTIVES[word as Directive["kind"]].follower, state.text, end))
    return word !== "import" && isVariable(state, transition) ? "implicit" : "directive";
  if (word === "model" && !declares(state, word)) transition.problem = [syntaxProblems.lowerCaseModel(), end];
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

function mistake(transition: Transition, problem: Problem): "mistake" {
  transition.problem = [problem, transition.end];
  return "mistake";
}

function mistakenLine(state: LexerState, transition: Transition, problem: Problem): "mistake" {
  mistake(transition, problem);
  transition.end = lineEnd(state.text, transition.end);
  return "mistake";
}

import { type Problem, type Span, syntaxProblems } from "@razorts/diagnostics";
import { matchEnd, matchesAt, nameAt, nameEnd } from "../characters.ts";
import type { LexerState } from "./state.ts";

/** What a statement expects next. The clauses, such as `else`, may be absent. */
export type PlanStep =
  | "statement"
  | "head"
  | "optionalHead"
  | "await"
  | "body"
  | "elseBody"
  | "block"
  | "else"
  /** A loop has none, but other template languages give it one. */
  | "noElse"
  | "catch"
  | "finally"
  | "while"
  | "semicolon"
  | "resource"
  | "helperName"
  /** A block whose braces are Razor's, not TypeScript's. */
  | "ownBlock";

/** What was found for a step. Whitespace and comments may lie before it. */
export interface StatementPart extends Span {
  kind: "keyword" | "straySign" | "head" | "block" | "ownBlock" | "bareBody" | "foreach" | "using" | "resource" | "end";
}

const STEPS_AFTER: Record<string, PlanStep[]> = {
  if: ["head", "body", "else"],
  else: ["elseBody"],
  for: ["await", "head", "body", "noElse"],
  foreach: ["body", "noElse"],
  while: ["head", "body", "noElse"],
  do: ["body", "while", "head", "semicolon", "noElse"],
  switch: ["head", "block"],
  try: ["block", "catch", "finally"],
  catch: ["optionalHead", "block"],
  finally: ["block"],
  using: [],
};

const SEMICOLON = /[ \t]*;/y;
const ELSE_CLAUSE = /else(?:\s*\{|\s+if\s*\()/y;
const TYPE_PARAMETERS = /<[^\r\n@]{1,300}?>(?=\s*\()/y;
// Without braces, only what cannot be prose is taken for a statement.
const BARE_STATEMENT =
  /(?:return|break|continue)[ \t]*(?:[;\r\n]|$)|(?:throw|await|delete)\s|(?:if|for|foreach|while|switch)\s*\(|\+\+|--|[\w$.?]+(?:[([]|\+\+|--|[ \t]*[-+*/|&?]{0,2}=)/y;

/** Walks through the parts of one statement in markup, to find where it ends. */
export class StatementPlan {
  /** The keyword whose head or body is being read. */
  keyword = "";
  readonly #state: LexerState;
  readonly #steps: PlanStep[];
  #keywordSpan: Span = { start: 0, end: 0 };
  #part: StatementPart | undefined;

  constructor(state: LexerState, steps: PlanStep[]) {
    this.#state = state;
    this.#steps = steps;
  }

  /** Names the keyword at which a missing part is reported. */
  blame(keyword: string, span: Span): void {
    this.keyword = keyword;
    this.#keywordSpan = span;
  }

  /** Ends the statement where it is, after an error. */
  abandon(): undefined {
    this.#steps.length = 0;
  }

  /** The next part, which stays the same until it is taken. */
  peek(from: number): StatementPart {
    while (!this.#part) {
      const step = this.#steps.shift();
      this.#part = step ? this.#find(step, from) : { kind: "end", start: from, end: from };
    }
    return this.#part;
  }

  /** Takes the next part if it is of this kind and starts at `at`. */
  take(kind: StatementPart["kind"], at: number): StatementPart | undefined {
    const part = this.peek(at);
    if (part.kind !== kind || part.start !== at) return undefined;
    this.#part = undefined;
    return part;
  }

  #find(step: PlanStep, from: number): StatementPart | undefined {
    const { text, literals } = this.#state;
    const start = literals.triviaEnd(from);
    const bracket = (kind: StatementPart["kind"]): StatementPart => ({ kind, start, end: start + 1 });
    switch (step) {
      case "statement":
        return this.#keywordAt(start);
      case "head":
        return text[start] === "(" ? bracket("head") : this.#fail(syntaxProblems.missingParentheses(this.keyword));
      case "optionalHead":
        return text[start] === "(" ? bracket("head") : undefined;
      case "resource":
        return bracket("resource");
      case "block":
      case "ownBlock":
        return text[start] === "{" ? bracket(step) : this.#fail(syntaxProblems.missingBlock(this.keyword));
      case "elseBody":
        this.#state.nesting.link(start);
        if (nameAt(text, start) === "if") return this.#keywordAt(start);
        if (text[start] !== "@" || nameAt(text, start + 1) !== "if") return this.#find("body", from);
        this.#steps.unshift("statement");
        return bracket("straySign");
      case "body":
        if (text[start] === "{") return bracket("block");
        if (matchesAt(BARE_STATEMENT, text, start)) return { kind: "bareBody", start, end: start };
        return this.#fail(
          start < text.length ? syntaxProblems.bodyNeedsBraces(start) : syntaxProblems.missingBlock(this.keyword),
        );
      case "noElse":
        return this.#warnOfElse(start);
      case "semicolon":
        return matchesAt(SEMICOLON, text, from) ? bracket("keyword") : undefined;
      case "helperName": {
        const end = nameEnd(text, start);
        return { kind: "keyword", start, end: Math.max(matchEnd(TYPE_PARAMETERS, text, end), end) };
      }
      default:
        return this.#clause(step, start);
    }
  }

  #clause(word: "await" | "else" | "catch" | "finally" | "while", start: number): StatementPart | undefined {
    const { text } = this.#state;
    const end = start + word.length;
    if (nameAt(text, start) === word) {
      if (word === "while") this.blame(word, { start, end });
      return word === "await" || word === "while" ? { kind: "keyword", start, end } : this.#keywordAt(start);
    }
    if (text[start] === "@" && nameAt(text, start + 1) === word) {
      this.#state.report(syntaxProblems.strayClause(word, true), start, end + 1);
      this.#steps.unshift(word);
      return { kind: "straySign", start, end: start + 1 };
    }
    return word === "while" ? this.#fail(syntaxProblems.doWithoutWhile()) : undefined;
  }

  /** In a script or an attribute, the `else` may be JavaScript's. */
  #warnOfElse(start: number): undefined {
    const { text, frame, outermostRegion } = this.#state;
    if (frame.region === outermostRegion && matchesAt(ELSE_CLAUSE, text, start))
      this.#state.report(syntaxProblems.elseAfterLoop(), start, start + "else".length);
  }

  #keywordAt(start: number): StatementPart {
    const word = nameAt(this.#state.text, start);
    const span = { start, end: start + word.length };
    this.blame(word, span);
    this.#steps.unshift(...(STEPS_AFTER[word] as PlanStep[]));
    return { kind: word === "foreach" || word === "using" ? word : "keyword", start, end: span.end };
  }

  #fail(problem: Problem): undefined {
    this.#state.report(problem, this.#keywordSpan.start, this.#keywordSpan.end);
    return this.abandon();
  }
}

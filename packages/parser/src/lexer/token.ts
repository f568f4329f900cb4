import { type CustomPatternMatcherReturn, createToken, type IToken, Lexer, type TokenType } from "chevrotain";
import type { Frame, Mode } from "./frames.ts";
import type { LexerState } from "./state.ts";

export type LeafKind = "text" | "syntax" | "comment" | "typescript";

/** Gives the token's end, which may be `at` itself, or `NO_MATCH`. Only a match may change the state. */
type Pattern<F> = (state: LexerState, at: number, frame: F) => number;

export const NO_MATCH = -1;

/** Any token that is a whole node. */
export const Leaf: TokenType = createToken({ name: "Leaf", pattern: Lexer.NA });
/** Any token that leaves a mode. It is empty where a construct has no closing text, or lacks it. */
export const Close: TokenType = createToken({ name: "Close", pattern: Lexer.NA });

const leafKinds = new Map<TokenType, LeafKind>();

// chevrotain gives a pattern no context of its own, so the running parse is kept here.
let running: LexerState | undefined;

export function withState<T>(state: LexerState, tokenize: () => T): T {
  running = state;
  try {
    return tokenize();
  } finally {
    running = undefined;
  }
}

/** What the token's own text is in the tree. */
export function leafKindOf(token: IToken): LeafKind {
  return leafKinds.get(token.tokenType) as LeafKind;
}

function define<F>(name: string, kind: LeafKind, pattern: Pattern<F>, category?: TokenType, mode?: Mode): TokenType {
  const exec = (_: string, at: number, tokens: IToken[]): CustomPatternMatcherReturn | null => {
    const state = running as LexerState;
    const { frame } = state;
    const end = pattern(state, at, frame as F);
    if (end === NO_MATCH) return null;
    if (mode) state.backlog.open(tokens, frame.mode === "content");
    if (category === Close) {
      state.pop();
      state.backlog.close();
    }
    const match: CustomPatternMatcherReturn = [state.text.slice(at, end)];
    if (state.payload !== undefined) match.payload = state.payload;
    state.payload = undefined;
    return match;
  };
  const type = createToken({
    name,
    pattern: exec,
    line_breaks: true,
    categories: category ? [category] : [],
    ...(category === Close && { pop_mode: true }),
    ...(mode && { push_mode: mode }),
  });
  leafKinds.set(type, kind);
  return type;
}

export function leaf<F = Frame>(name: string, kind: LeafKind, pattern: Pattern<F>): TokenType {
  return define(name, kind, pattern, Leaf);
}

/** A token that the grammar asks for by name, within a mode. */
export function marker<F = Frame>(name: string, kind: LeafKind, pattern: Pattern<F>): TokenType {
  return define(name, kind, pattern);
}

/** A token that enters a mode. Its pattern pushes that mode's frame. */
export function opener<F = Frame>(name: string, kind: LeafKind, mode: Mode, pattern: Pattern<F>): TokenType {
  return define(name, kind, pattern, undefined, mode);
}

export function closer<F = Frame>(name: string, kind: LeafKind, pattern: Pattern<F>): TokenType {
  return define(name, kind, pattern, Close);
}

/** chevrotain stops at the end of its input, so it gets one character more, before which open modes can close. */
export const END_MARK = "\0";

export const EndOfFile: TokenType = createToken({
  name: "EndOfFile",
  pattern: (text, at) => (at === text.length - 1 ? [END_MARK] : null),
  line_breaks: false,
});

export function nonEmpty(at: number, end: number): number {
  return end > at ? end : NO_MATCH;
}

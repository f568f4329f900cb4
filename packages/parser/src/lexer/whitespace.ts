// The whitespace that blocks and comments take from the markup around them.
import type { TokenType } from "chevrotain";
import { newlineEnd, spacesEnd, spacesStart } from "../characters.ts";
import type { LexerState } from "./state.ts";
import { leaf, NO_MATCH, nonEmpty } from "./token.ts";
import { type TransitionKind, transitionAt } from "./transitions.ts";

const INLINE_KINDS = new Set<TransitionKind>(["implicit", "explicit", "escape", "literal"]);

function takesIndent(state: LexerState, at: number): boolean {
  const kind = transitionAt(state, at)?.kind;
  if (!kind || INLINE_KINDS.has(kind)) return false;
  const isInTag = state.frame.mode === "tag" || state.frame.mode === "value";
  return (kind === "comment" || !isInTag) && state.startsLine(at);
}

/** The end of text that runs up to `stop`: before the indent, if what stands at `stop` takes that. */
export function textEnd(state: LexerState, at: number, stop: number): number {
  return nonEmpty(at, takesIndent(state, stop) ? spacesStart(state.text, stop, at) : stop);
}

/** The spaces that text has left. */
export const Indent: TokenType = leaf("Indent", "syntax", ({ text }, at) => nonEmpty(at, spacesEnd(text, at)));

/** The spaces and the newline after a block, when nothing else is left on its line. */
export const LineEnd: TokenType = leaf("LineEnd", "syntax", ({ text, blockEnd }, at) => {
  if (at !== blockEnd) return NO_MATCH;
  const newline = spacesEnd(text, at);
  const end = newlineEnd(text, newline);
  return end > newline ? end : NO_MATCH;
});

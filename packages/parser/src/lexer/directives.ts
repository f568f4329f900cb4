import { type Span, syntaxProblems } from "@razorts/diagnostics";
import type { TokenType } from "chevrotain";
import { isSpace, nameEnd, newlineEnd, spacesEnd, whitespaceEnd, whitespaceStart } from "../characters.ts";
import type { Name } from "../tree.ts";
import { findDeclarationEnd } from "../typescript/declaration.ts";
import type { DirectiveFrame } from "./frames.ts";
import type { LexerState } from "./state.ts";
import { closer, leaf, NO_MATCH } from "./token.ts";
import type { Transition } from "./transitions.ts";

export type DirectivePayload =
  { kind: "model"; type: Span } | { kind: "import"; declaration: Span } | { kind: "inject"; type: Span; name: Name };

const QUOTE = /["']/;

/** Measures the whole directive and enters its mode. Gives the end of the keyword's token. */
export function readDirective(state: LexerState, transition: Transition): number {
  const { text } = state;
  const { end, commentsEnd, razorComments } = findDeclarationEnd(state, state.literals, transition.end);
  const argument = { start: Math.min(whitespaceEnd(text, transition.end), end), end };
  for (const comment of razorComments) {
    if (comment.start < end) state.report(syntaxProblems.razorCommentInDirective(), comment.start, comment.end);
  }
  let payload: DirectivePayload;
  let parts: Span[];
  if (transition.word === "import") {
    const declaration = { start: transition.start + 1, end };
    if (!QUOTE.test(text.slice(argument.start, end)))
      state.report(syntaxProblems.importWithoutModule(), transition.start, end);
    payload = { kind: "import", declaration };
    parts = [declaration];
  } else if (transition.word === "model") {
    if (argument.start === end) state.report(syntaxProblems.modelWithoutType(), transition.start, end);
    payload = { kind: "model", type: argument };
    parts = [argument];
  } else {
    const { type, name } = splitInject(text, argument);
    if (!name.value) state.report(syntaxProblems.malformedInject(), transition.start, end);
    payload = { kind: "inject", type, name };
    parts = [type, name];
  }
  state.push({ mode: "directive", place: state.frame.place, parts, end: directiveEnd(state, commentsEnd) });
  state.payload = payload;
  return (parts[0] as Span).start;
}

function splitInject(text: string, { start, end }: Span): { type: Span; name: Name } {
  let nameStart = end;
  while (nameStart > start && !isSpace(text[nameStart - 1])) nameStart--;
  const typeEnd = whitespaceStart(text, nameStart, start);
  if (typeEnd === start || text[typeEnd - 1] === ":" || nameEnd(text, nameStart) !== end) {
    return { type: { start, end }, name: { start: end, end, value: "" } };
  }
  return { type: { start, end: typeEnd }, name: { start: nameStart, end, value: text.slice(nameStart, end) } };
}

/** Past the semicolon, the comments and the newline, as far as nothing else comes first. */
function directiveEnd({ text, literals, frame }: LexerState, from: number): number {
  let end = spacesEnd(text, from);
  for (;;) {
    const next = text[end] === ";" ? end + 1 : literals.readComment(end);
    if (next === end) return frame.mode === "line" ? end : newlineEnd(text, end);
    end = spacesEnd(text, next);
  }
}

const DirectiveCode = leaf<DirectiveFrame>("DirectiveCode", "typescript", (_, at, { parts }) =>
  parts[0]?.start === at ? (parts.shift() as Span).end : NO_MATCH,
);

const DirectiveGap = leaf<DirectiveFrame>("DirectiveGap", "syntax", (_, __, { parts }) => parts[0]?.start ?? NO_MATCH);

const DirectiveClose = closer<DirectiveFrame>("DirectiveClose", "syntax", (state, _, { end }) => {
  state.codeEnd = end;
  return end;
});

export const DIRECTIVE_MODE: TokenType[] = [DirectiveCode, DirectiveGap, DirectiveClose];

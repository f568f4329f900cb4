import { type Span, syntaxProblems } from "@razorts/diagnostics";
import type { TokenType } from "chevrotain";
import { execAt, isSpace, nameEnd, newlineEnd, spacesEnd, whitespaceEnd, whitespaceStart } from "../characters.ts";
import { COMPONENT_MODIFIER } from "../components.ts";
import type { Directive, Name, OwnFields } from "../tree.ts";
import { findDeclarationEnd } from "../typescript/declaration.ts";
import type { DirectiveFrame } from "./frames.ts";
import type { LexerState } from "./state.ts";
import { closer, leaf, NO_MATCH } from "./token.ts";
import type { Transition } from "./transitions.ts";

interface DirectiveSyntax<Node> {
  /** What must follow the keyword. Otherwise the word starts an expression, as in `@model.name`. */
  follower: RegExp;
  /** `whole` starts at the `@`, and `argument` after the keyword. `code` is the TypeScript in it, in order. */
  read(state: LexerState, whole: Span, argument: Span): { payload: OwnFields<Node>; code: Span[] };
}

/** The directives that declare something for the whole file, by keyword. */
export const DIRECTIVES: { [Node in Directive as Node["kind"]]: DirectiveSyntax<Node> } = {
  model: {
    follower: /[\s{]|$/y,
    read(state, { start, end }, type) {
      if (type.start === end) state.report(syntaxProblems.modelWithoutType(), start, end);
      return { payload: { kind: "model", type }, code: [type] };
    },
  },
  import: {
    follower: /[\s{*"']|$/y,
    read(state, { start, end }, argument) {
      const declaration = { start: start + 1, end };
      if (!/["']/.test(state.text.slice(argument.start, end)))
        state.report(syntaxProblems.importWithoutModule(), start, end);
      const afterKeyword = declaration.start + "import".length;
      const [whole, spaces = ""] = execAt(COMPONENT_MODIFIER, state.text, afterKeyword) ?? [];
      const modifier = whole ? { start: afterKeyword + spaces.length, end: afterKeyword + whole.length } : undefined;
      return { payload: { kind: "import", declaration, modifier }, code: [declaration] };
    },
  },
  props: {
    follower: /[ \t<{]/y,
    read({ text }, _, argument) {
      const typeParameters = { start: argument.start, end: angleBracketsEnd(text, argument) };
      const parameter = { start: Math.min(whitespaceEnd(text, typeParameters.end), argument.end), end: argument.end };
      return { payload: { kind: "props", typeParameters, parameter }, code: [argument] };
    },
  },
  inject: typedName("inject", /\s|$/y),
  global: typedName("global", /[ \t]+[^\s<@]/y),
};

function angleBracketsEnd(text: string, { start, end }: Span): number {
  let depth = 0;
  for (let at = start; at < end && text[start] === "<"; at++) {
    if (text[at] === "<") depth++;
    else if (text[at] === ">" && text[at - 1] !== "=" && --depth === 0) return at + 1;
  }
  return start;
}

function typedName<Kind extends "inject" | "global">(kind: Kind, follower: RegExp) {
  return {
    follower,
    read(state: LexerState, { start, end }: Span, argument: Span) {
      const { type, name } = splitTypedName(state.text, argument);
      if (!name.value) state.report(syntaxProblems.malformedTypedName(kind), start, end);
      return { payload: { kind, type, name }, code: [type, name] };
    },
  };
}

export function isDirective(node: { kind: string }): node is Directive {
  return Object.hasOwn(DIRECTIVES, node.kind);
}

/** Measures the whole directive and enters its mode. Gives the end of the keyword's token. */
export function readDirective(state: LexerState, transition: Transition): number {
  const { end, commentsEnd, razorComments } = findDeclarationEnd(
    state,
    state.literals,
    transition.end,
    transition.word === "props",
  );
  const argument = { start: Math.min(whitespaceEnd(state.text, transition.end), end), end };
  for (const comment of razorComments) {
    if (comment.start < end) state.report(syntaxProblems.razorCommentInDirective(), comment.start, comment.end);
  }
  if (/[\p{L}\p{N},.:!?][ \t]+$/u.test(state.text.slice(Math.max(transition.start - 8, 0), transition.start)))
    state.report(syntaxProblems.directiveInText(transition.word), transition.start, transition.end);
  const syntax = DIRECTIVES[transition.word as Directive["kind"]];
  const { payload, code } = syntax.read(state, { start: transition.start, end }, argument);
  state.push({ mode: "directive", region: state.frame.region, parts: code, end: directiveEnd(state, commentsEnd) });
  state.payload = payload;
  return (code[0] as Span).start;
}

function splitTypedName(text: string, { start, end }: Span): { type: Span; name: Name } {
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

// The tokens that start at an `@`, which every markup mode shares.
import { syntaxProblems } from "@razorts/diagnostics";
import type { TokenType } from "chevrotain";
import { matchEnd, nameEnd, spacesEnd, whitespaceEnd } from "../characters.ts";
import type { Name, NamedBlock, OwnFields } from "../tree.ts";
import { readDirective } from "./directives.ts";
import type { Frame, Mode } from "./frames.ts";
import type { LexerState } from "./state.ts";
import { StatementPlan } from "./statement-plan.ts";
import { leaf, NO_MATCH, opener } from "./token.ts";
import { blockHeadAt, type Transition, type TransitionKind, transitionAt } from "./transitions.ts";

const WRITTEN_NAME = /[^\s{]*/y;
const BLOCK_NAME = /^[\p{ID_Continue}$.-]+$/u;

type Read = (state: LexerState, transition: Transition, frame: Frame) => number;

function on(kind: TransitionKind, read: Read) {
  return (state: LexerState, at: number, frame: Frame): number => {
    const transition = transitionAt(state, at);
    return transition?.kind === kind ? read(state, transition, frame) : NO_MATCH;
  };
}

/** The token that starts a construct and enters a mode. Its text is Razor's own, so it never prints. */
function opens(name: string, kind: TransitionKind, mode: Mode, read: Read): TokenType {
  return opener(name, "syntax", mode, on(kind, read));
}

function requireTopLevel(state: LexerState, { start, word, end }: Transition): void {
  if (state.nesting.level > 0) state.report(syntaxProblems.misplacedDirective(word), start, end);
}

const signOnly: Read = (_, { start }) => start + 1;
const whole: Read = (_, { end }) => end;

const LiteralSign = leaf("LiteralSign", "text", on("literal", signOnly));
const Mistake = leaf("Mistake", "syntax", on("mistake", whole));

/** The first half of `@@`. It leaves the second to be read as a literal sign. */
const Escape = leaf(
  "Escape",
  "syntax",
  on("escape", (state, { start }) => {
    state.lastTransition = { kind: "literal", start: start + 1, word: "", end: start + 2 };
    return start + 1;
  }),
);

export const RazorComment: TokenType = leaf("RazorComment", "comment", (state, at) => {
  if (transitionAt(state, at)?.kind !== "comment") return NO_MATCH;
  const end = state.literals.readComment(at);
  if (state.startsLine(at)) state.leadingCommentEnd = state.blockEnd = end;
  return end;
});

export const ImplicitOpen: TokenType = opens("ImplicitOpen", "implicit", "code", (state, { start }) => {
  state.pushCode({ opener: undefined, offset: start });
  return start + 1;
});

export const ExplicitOpen: TokenType = opens("ExplicitOpen", "explicit", "code", (state, { start }) => {
  const first = state.literals.triviaEnd(start + 2);
  if (state.text[first] === ")") state.report(syntaxProblems.emptyExpression(), start, first + 1);
  state.pushCode({ opener: "(", offset: start + 1 });
  return start + 2;
});

export const BlockOpen: TokenType = opens("BlockOpen", "block", "code", (state, { start }) => {
  state.pushCode({ opener: "{", offset: start + 1 }, { takesLineEnd: true });
  return start + 2;
});

export const StatementOpen: TokenType = opens(
  "StatementOpen",
  "statement",
  "statement",
  (state, { start }, { region }) => {
    const plan = new StatementPlan(state, ["statement"]);
    state.push({ mode: "statement", region, plan, gaps: "typescript", takesLineEnd: true });
    return start + 1;
  },
);

export const NamedBlockOpen: TokenType = opens(
  "NamedBlockOpen",
  "namedBlock",
  "content",
  (state, transition, frame) => {
    const { text } = state;
    const kind = transition.word as NamedBlock["kind"];
    const start = spacesEnd(text, transition.end);
    const head = kind === "slot" ? blockHeadAt(text, transition) : undefined;
    const end = head?.name.end ?? matchEnd(WRITTEN_NAME, text, start);
    const name = { start, end, value: text.slice(start, end) };
    if (!BLOCK_NAME.test(name.value)) state.report(syntaxProblems.missingName(kind), transition.start, transition.end);
    if (kind === "section" && state.openSections++ > 0)
      state.report(syntaxProblems.nestedSection(), transition.start, end);
    const brace = head?.brace ?? whitespaceEnd(text, end);
    state.nesting.enter(brace);
    const region = kind === "section" ? state.outermostRegion : frame.region;
    state.push({ mode: "content", region, block: { keyword: kind, brace, openBraces: 0 } });
    state.payload = { kind, name, parameters: head?.parameters } satisfies OwnFields<NamedBlock>;
    return brace + 1;
  },
);

export const FunctionsOpen: TokenType = opens("FunctionsOpen", "functions", "code", (state, transition) => {
  requireTopLevel(state, transition);
  const brace = whitespaceEnd(state.text, transition.end);
  state.pushCode({ opener: "{", offset: brace }, { region: state.outermostRegion, takesLineEnd: true });
  return brace + 1;
});

/** Its payload is the helper's `Name`. */
export const HelperOpen: TokenType = opens("HelperOpen", "helper", "statement", (state, transition) => {
  requireTopLevel(state, transition);
  const start = spacesEnd(state.text, transition.end);
  const end = nameEnd(state.text, start);
  if (end === start) state.report(syntaxProblems.missingName("helper"), transition.start, transition.end);
  const plan = new StatementPlan(state, end > start ? ["helperName", "head", "ownBlock"] : ["ownBlock"]);
  plan.blame("@helper", transition);
  state.push({ mode: "statement", region: state.outermostRegion, plan, gaps: "syntax", takesLineEnd: true });
  state.payload = { start, end, value: state.text.slice(start, end) } satisfies Name;
  return start;
});

/** Its payload is the directive's `OwnFields`. */
export const DirectiveOpen: TokenType = opens("DirectiveOpen", "directive", "directive", (state, transition) => {
  requireTopLevel(state, transition);
  return readDirective(state, transition);
});

/** The commonest come first, since chevrotain tries them in order. */
export const TRANSITIONS: TokenType[] = [
  ImplicitOpen,
  StatementOpen,
  ExplicitOpen,
  BlockOpen,
  RazorComment,
  Escape,
  LiteralSign,
  DirectiveOpen,
  NamedBlockOpen,
  FunctionsOpen,
  HelperOpen,
  Mistake,
];

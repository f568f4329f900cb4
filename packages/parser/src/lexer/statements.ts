// The mode between the parts of a statement, and the tokens for Razor's own `foreach` and `using`.
import type { TokenType } from "chevrotain";
import { whitespaceEnd } from "../characters.ts";
import { readForEachStart, readUsingStart } from "../typescript/heads.ts";
import type { CodeFrame, StatementFrame } from "./frames.ts";
import type { LexerState } from "./state.ts";
import { StatementPlan } from "./statement-plan.ts";
import { closer, type LeafKind, leaf, NO_MATCH, opener } from "./token.ts";

function startsHere(keyword: "foreach" | "using", at: number, frame: CodeFrame | StatementFrame): boolean {
  return frame.mode === "code" ? frame.scanner.stopFrom(at).reason === keyword : !!frame.plan.take(keyword, at);
}

export const ForEachOpen: TokenType = opener<CodeFrame | StatementFrame>(
  "ForEachOpen",
  "syntax",
  "code",
  (state, at, frame) => {
    if (!startsHere("foreach", at, frame)) return NO_MATCH;
    const offset = state.text.indexOf("(", at);
    const { codeStart, bindingEnd } = readForEachStart(state, offset);
    state.pushCode({ opener: "(", offset, bindingEnd });
    return codeStart;
  },
);

export const UsingOpen: TokenType = opener<CodeFrame | StatementFrame>(
  "UsingOpen",
  "syntax",
  "statement",
  (state, at, frame) => {
    if (!startsHere("using", at, frame)) return NO_MATCH;
    const end = at + "using".length;
    const plan = new StatementPlan(state, ["resource", "ownBlock"]);
    plan.blame("using", { start: at, end });
    state.push({ mode: "statement", region: frame.region, plan, gaps: "syntax", takesLineEnd: false });
    return state.text.indexOf("(", at);
  },
);

export const ResourceOpen: TokenType = opener<StatementFrame>("ResourceOpen", "syntax", "code", (state, at, frame) => {
  if (!frame.plan.take("resource", at)) return NO_MATCH;
  const { codeStart, bindingEnd } = readUsingStart(state, at);
  state.pushCode({ opener: "(", offset: at, bindingEnd });
  return codeStart;
});

/** A head or a body that stays part of the author's TypeScript. */
export const GroupOpen: TokenType = opener<StatementFrame>("GroupOpen", "typescript", "code", (state, at, { plan }) => {
  const part = plan.take("head", at) ?? plan.take("block", at) ?? plan.take("bareBody", at);
  if (!part) return NO_MATCH;
  const bracket = state.text.slice(at, part.end) as "(" | "{" | "";
  state.pushCode({ opener: bracket, offset: at, isSwitch: plan.keyword === "switch" }, { brackets: "typescript" });
  return part.end;
});

export const BodyOpen: TokenType = opener<StatementFrame>("BodyOpen", "syntax", "code", (state, at, { plan }) => {
  if (!plan.take("ownBlock", at)) return NO_MATCH;
  state.pushCode({ opener: "{", offset: at });
  return at + 1;
});

/** One comment or one run of whitespace before the next part. */
function gap(name: string, kind: LeafKind): TokenType {
  return leaf<StatementFrame>(name, kind, (state, at, frame) => {
    if (frame.plan.peek(at).start === at || gapKind(state, at, frame) !== kind) return NO_MATCH;
    return Math.max(whitespaceEnd(state.text, at), state.literals.commentEnd(at));
  });
}

function gapKind({ text }: LexerState, at: number, { gaps, plan }: StatementFrame): LeafKind {
  if (text[at] === "@") return "comment";
  // A helper's signature is one piece of TypeScript, even with a space before its parameters.
  return plan.peek(at).kind === "head" ? "typescript" : gaps;
}

const Keyword = leaf<StatementFrame>("Keyword", "typescript", (_, at, { plan }) => {
  return plan.take("keyword", at)?.end ?? NO_MATCH;
});

const StraySign = leaf<StatementFrame>("StraySign", "syntax", (_, at, { plan }) => {
  return plan.take("straySign", at)?.end ?? NO_MATCH;
});

const StatementClose = closer<StatementFrame>("StatementClose", "syntax", (state, at, frame) => {
  if (!frame.plan.take("end", at)) return NO_MATCH;
  state.codeEnd = at;
  if (frame.takesLineEnd) state.blockEnd = at;
  return at;
});

export const STATEMENT_MODE: TokenType[] = [
  gap("CodeGap", "typescript"),
  Keyword,
  GroupOpen,
  StatementClose,
  ForEachOpen,
  UsingOpen,
  ResourceOpen,
  BodyOpen,
  StraySign,
  gap("SyntaxGap", "syntax"),
  gap("CommentGap", "comment"),
];

// The code mode: the scanner says where TypeScript stops and why, and there is a token for each reason.
import type { TokenType } from "chevrotain";
import { matchEnd, matchesAt } from "../characters.ts";
import type { Stop, StopReason } from "../typescript/stop.ts";
import { OpenElements } from "./elements.ts";
import type { CodeFrame, Mode, Region } from "./frames.ts";
import type { LexerState } from "./state.ts";
import { ForEachOpen, UsingOpen } from "./statements.ts";
import { closer, type LeafKind, leaf, marker, NO_MATCH, nonEmpty, opener } from "./token.ts";
import { TRANSITIONS } from "./transition-tokens.ts";

/** With attributes it is SVG's element, not Razor's. */
const TEXT_TAG = /<text\s*\/?>/y;

type Read = (state: LexerState, stop: Stop, frame: CodeFrame) => number;

function on(reason: StopReason, read: Read) {
  return (state: LexerState, at: number, frame: CodeFrame): number => {
    const stop = frame.scanner.stopFrom(at);
    return stop.reason === reason ? read(state, stop, frame) : NO_MATCH;
  };
}

function opens(name: string, kind: LeafKind, reason: StopReason, mode: Mode, read: Read): TokenType {
  return opener(name, kind, mode, on(reason, read));
}

/** Enters the markup that starts at `tag`. Gives the end of its `<text>` tag, or `tag` if it is a real element. */
function enterMarkup(state: LexerState, tag: number, region: Region, takesWhitespace: boolean): number {
  const { text } = state;
  const elements = new OpenElements(state, tag, takesWhitespace);
  state.push({ mode: "content", region, elements });
  const end = matchEnd(TEXT_TAG, text, tag);
  if (end < 0) return tag;
  elements.openTextTag(text[end - 2] === "/");
  return end;
}

function closeCode(brackets: CodeFrame["brackets"]) {
  return (state: LexerState, at: number, frame: CodeFrame): number => {
    const { reason, end } = frame.scanner.stopFrom(at);
    if (frame.brackets !== brackets || (reason !== "close" && reason !== "abandoned")) return NO_MATCH;
    state.codeEnd = end;
    if (frame.takesLineEnd) state.blockEnd = end;
    if (reason === "abandoned") state.abandonStatement();
    return end;
  };
}

const Code = leaf<CodeFrame>("Code", "typescript", (_, at, { scanner }) => nonEmpty(at, scanner.stopFrom(at).start));

const whole: Read = (_, { end }) => end;
const NeedlessSign = leaf("NeedlessSign", "syntax", on("needlessSign", whole));
export const BindingEnd: TokenType = marker("BindingEnd", "syntax", on("bindingEnd", whole));

/** The spaces before an element, which print. */
export const ElementOpen: TokenType = opens("ElementOpen", "text", "markup", "content", (state, { end }, { region }) =>
  state.text[end] === "@" || matchesAt(TEXT_TAG, state.text, end) ? NO_MATCH : enterMarkup(state, end, region, true),
);

/** `<text>` or a needless `@`, with the spaces before it. */
export const TextOpen: TokenType = opens("TextOpen", "syntax", "markup", "content", (state, { end }, { region }) =>
  enterMarkup(state, state.text[end] === "@" ? end + 1 : end, region, true),
);

const enterValue: Read = (state, { end }) => enterMarkup(state, end, state.outermostRegion, false);
export const DelegateOpen: TokenType = opens("DelegateOpen", "syntax", "delegate", "content", enterValue);
export const MarkupValueOpen: TokenType = opens("MarkupValueOpen", "syntax", "markupValue", "content", enterValue);

/** The spaces before `@:`. */
export const LineOpen: TokenType = opens("LineOpen", "text", "line", "line", (state, { end }, { region }) => {
  state.push({ mode: "line", region, sign: end });
  return end;
});

export const CODE_MODE: TokenType[] = [
  Code,
  closer("SyntaxClose", "syntax", closeCode("syntax")),
  closer("GroupClose", "typescript", closeCode("typescript")),
  ElementOpen,
  TextOpen,
  LineOpen,
  DelegateOpen,
  MarkupValueOpen,
  BindingEnd,
  ForEachOpen,
  UsingOpen,
  NeedlessSign,
  ...TRANSITIONS,
];

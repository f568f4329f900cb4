// The modes for text: between tags, in raw elements and comments, and on an `@:` line.
import { syntaxProblems } from "@razorts/diagnostics";
import type { TokenType } from "chevrotain";
import { isNewline, matchEnd, matchesAt, newlineEnd, nextOf } from "../characters.ts";
import type { ContentFrame, LineFrame, RawFrame } from "./frames.ts";
import type { LexerState } from "./state.ts";
import { opensTag, TagOpen } from "./tags.ts";
import { closer, EndOfFile, leaf, NO_MATCH, nonEmpty, opener } from "./token.ts";
import { TRANSITIONS } from "./transition-tokens.ts";
import { Indent, LineEnd, textEnd } from "./whitespace.ts";

const CONTENT_STOPS = /[@<]/g;
const BLOCK_STOPS = /[@<{}]/g;
const RAW_STOPS = /[@<>{}]/g;
const LINE_STOPS = /[@\r\n]/g;
const DECLARATION = /<(?:![-[A-Za-z]|\?)/y;
const TEXT_END_TAG = /<\/text\s*>/y;
const NAME_END = /[\s/>]|$/y;
const CDATA_END = /\]\]>/g;
const INSTRUCTION_END = /\?>/g;

/** Counts a brace in a section's text, unless it is the one that ends the section. */
function passesBrace(brace: string | undefined, { block }: ContentFrame): boolean {
  if (!block) return true;
  if (brace === "}" && block.openBraces === 0) return false;
  block.openBraces += brace === "{" ? 1 : -1;
  return true;
}

function opensDeclaration({ text }: LexerState, at: number, { region, elements }: ContentFrame): boolean {
  return (region === "html" || at === elements?.start) && matchesAt(DECLARATION, text, at);
}

function textEndTagEnd(text: string, at: number, { elements }: ContentFrame): number {
  return elements?.awaitsTextEnd ? matchEnd(TEXT_END_TAG, text, at) : NO_MATCH;
}

const ByteOrderMark = leaf("ByteOrderMark", "syntax", ({ text }, at) =>
  at === 0 && text[0] === "\uFEFF" ? 1 : NO_MATCH,
);

const Text = leaf<ContentFrame>("Text", "text", (state, at, frame) => {
  const { text } = state;
  const stops = frame.block ? BLOCK_STOPS : CONTENT_STOPS;
  let stop = nextOf(stops, text, at);
  while (stop < text.length && text[stop] !== "@") {
    const isMarkup = text[stop] === "<" && (opensTag(state, stop, frame) || opensDeclaration(state, stop, frame));
    if (isMarkup || (text[stop] !== "<" && !passesBrace(text[stop], frame))) break;
    stop = nextOf(stops, text, stop + 1);
  }
  return textEnd(state, at, stop);
});

const TextEndTag = leaf<ContentFrame>("TextEndTag", "syntax", ({ text }, at, frame) => {
  const end = textEndTagEnd(text, at, frame);
  if (end !== NO_MATCH) frame.elements?.endTag("text");
  return end;
});

const MarkupClose = closer<ContentFrame>("MarkupClose", "text", ({ text }, at, { elements }) => {
  if (elements?.isComplete) return elements.trailingEnd(at);
  if (!elements || at < text.length) return NO_MATCH;
  elements.reportUnclosed();
  return at;
});

const NamedBlockClose = closer<ContentFrame>("NamedBlockClose", "syntax", (state, at, { block }) => {
  const atEnd = at === state.text.length;
  if (!block || !(atEnd || state.text[at] === "}")) return NO_MATCH;
  if (atEnd) state.reportUnclosed(syntaxProblems.unclosedBracket("{"), block.brace);
  if (block.keyword === "section") state.openSections--;
  state.nesting.leave();
  state.blockEnd = atEnd ? at : at + 1;
  return state.blockEnd;
});

/** Empty: it only marks where the content of a script, style, title or textarea starts. */
export const RawElementOpen: TokenType = opener<ContentFrame>("RawElementOpen", "text", "raw", (state, at, owner) => {
  const element = owner.rawElement;
  if (!element) return NO_MATCH;
  owner.rawElement = undefined;
  const region = element === "script" || element === "style" ? element : "inert";
  state.push({ mode: "raw", region, owner, element, start: at });
  return at;
});

/** The start of a comment, a doctype, CDATA or a processing instruction. */
export const DeclarationOpen: TokenType = opener<ContentFrame>("DeclarationOpen", "text", "raw", (state, at, owner) => {
  if (!opensDeclaration(state, at, owner)) return NO_MATCH;
  const region = owner.region !== "html" ? owner.region : state.text.startsWith("<!--", at) ? "comment" : "inert";
  state.push({ mode: "raw", region, owner, terminator: terminatorOf(state, at), start: at });
  return at + 2;
});

/** Where the proper terminator never comes, a browser settles for `>`. */
function terminatorOf(state: LexerState, at: number): string {
  const { text } = state;
  if (text.startsWith("<!--", at)) return "-->";
  if (text.startsWith("<![CDATA[", at) && state.find(CDATA_END, at) >= 0) return "]]>";
  return text[at + 1] === "?" && state.find(INSTRUCTION_END, at) >= 0 ? "?>" : ">";
}

function endsRawText(text: string, at: number, { element, terminator, owner }: RawFrame): boolean {
  const character = text[at];
  if (terminator) return character === ">" && text.endsWith(terminator, at + 1);
  if (character === "{" || character === "}") return element !== "script" && !passesBrace(character, owner);
  if (character !== "<" || text[at + 1] !== "/") return false;
  const nameEnd = at + 2 + (element as string).length;
  if (text.slice(at + 2, nameEnd).toLowerCase() === element && matchesAt(NAME_END, text, nameEnd)) return true;
  return element !== "script" && textEndTagEnd(text, at, owner) !== NO_MATCH;
}

const RawText = leaf<RawFrame>("RawText", "text", (state, at, frame) => {
  const { text } = state;
  let stop = nextOf(RAW_STOPS, text, at);
  while (stop < text.length && text[stop] !== "@" && !endsRawText(text, stop, frame)) {
    stop = nextOf(RAW_STOPS, text, stop + 1);
  }
  return textEnd(state, at, stop);
});

const RawClose = closer<RawFrame>("RawClose", "text", (state, at, { terminator, owner, start }) => {
  if (state.text[at] === "@") return NO_MATCH;
  if (!terminator) return at;
  owner.elements?.completeIfOutermost();
  if (at < state.text.length) return at + 1;
  if (owner.elements || owner.block)
    state.reportUnclosed(syntaxProblems.unterminatedMarkup(terminator), start, start + 2);
  return at;
});

const LineSign = leaf<LineFrame>("LineSign", "syntax", (_, at, { sign }) => (at === sign ? at + 2 : NO_MATCH));

const LineText = leaf("LineText", "text", ({ text }, at) => nonEmpty(at, nextOf(LINE_STOPS, text, at)));

const LineClose = closer("LineClose", "text", ({ text }, at) =>
  at === text.length || isNewline(text[at]) ? newlineEnd(text, at) : NO_MATCH,
);

export const CONTENT_MODE: TokenType[] = [
  RawElementOpen,
  MarkupClose,
  ByteOrderMark,
  LineEnd,
  Text,
  TextEndTag,
  TagOpen,
  Indent,
  ...TRANSITIONS,
  DeclarationOpen,
  NamedBlockClose,
  EndOfFile,
];

export const RAW_MODE: TokenType[] = [LineEnd, RawText, Indent, RawClose, ...TRANSITIONS];

export const LINE_MODE: TokenType[] = [LineSign, LineText, LineClose, ...TRANSITIONS];

// The modes for the inside of a tag and of an attribute's value.
import { syntaxProblems } from "@razorts/diagnostics";
import type { TokenType } from "chevrotain";
import { matchEnd, matchesAt, nextOf } from "../characters.ts";
import type { Name } from "../tree.ts";
import { CommentTracker } from "./comment-tracker.ts";
import type { ContentFrame, TagFrame, ValueFrame } from "./frames.ts";
import { eventNameEnd, isAddressSign } from "./literal-signs.ts";
import type { LexerState } from "./state.ts";
import { closer, leaf, marker, NO_MATCH, nonEmpty, opener } from "./token.ts";
import { TRANSITIONS } from "./transition-tokens.ts";
import { transitionAt } from "./transitions.ts";
import { Indent, LineEnd, textEnd } from "./whitespace.ts";

export interface TagPayload {
  /** Undefined for a tag that is followed only to find the end of markup in code, and is otherwise text. */
  kind: "startTag" | "endTag" | undefined;
  name: string | undefined;
}

const RAW_ELEMENTS = new Set(["script", "style", "title", "textarea"]);
const TAG_START = /<\/?(?:[A-Za-z]|@[\p{ID_Start}_$(])/uy;
const TAG_NAME = /[^\s/<>@]*/y;
const WHITESPACE = /[ \t\r\n\f]*/y;
const ATTRIBUTE_NAME = /[^ \t\r\n\f/<>=@"']+/y;
const EQUALS = /[ \t\r\n\f]*=[ \t\r\n\f]*["']?/y;
const TAG_TEXT = /[ \t\r\n\f]+|[^ \t\r\n\f/<>=@]+|\/(?!>)/y;
const UNQUOTED_STOPS = /[ \t\r\n\f>@]|\/(?=>)|<(?=\/)/g;
const VALUE_STOPS: Record<string, RegExp> = { '"': /["@]/g, "'": /['@]/g, "": UNQUOTED_STOPS };

function nameStartOf(text: string, tag: number): number {
  return text[tag + 1] === "/" ? tag + 2 : tag + 1;
}

function keyOf({ text, isXml, knowledge }: LexerState, tag: number): string {
  const start = nameStartOf(text, tag);
  const name = text.slice(start, matchEnd(TAG_NAME, text, start));
  return isXml || (/^[A-Z]/.test(name) && knowledge.isComponent(name)) ? name : name.toLowerCase();
}

function isRawElement({ isXml, holdsWebContent }: LexerState, key: string): boolean {
  return isXml ? holdsWebContent && (key === "script" || key === "style") : RAW_ELEMENTS.has(key);
}

/** Called where the content of a script or a style starts. */
function enterCode(state: LexerState, key: string, tag: number, start: number): void {
  const comments = new CommentTracker(state.text, key === "script" ? key : "style", start);
  state.lastCode = { comments, isImportMap: key === "script" && /importmap/i.test(state.text.slice(tag, start)) };
}

/** Where tags are not real, only those count that can end the markup, so `a<b` in a script does no harm. */
export function opensTag(state: LexerState, at: number, { region, elements }: ContentFrame): boolean {
  if (!matchesAt(TAG_START, state.text, at)) return false;
  return region === "html" || (!!elements && (at === elements.start || keyOf(state, at) === elements.outermost));
}

/** The whole name, or undefined if an expression makes part of it. */
function staticName(state: LexerState, start: number): string | undefined {
  const { text } = state;
  let end = matchEnd(TAG_NAME, text, start);
  while (text[end] === "@" && isAddressSign(state, end)) end = matchEnd(TAG_NAME, text, end + 1);
  return text[end] === "@" && text[end + 1] !== "*" ? undefined : text.slice(start, end);
}

/** Its payload is a `TagPayload`. */
export const TagOpen: TokenType = opener<ContentFrame>("TagOpen", "text", "tag", (state, at, owner) => {
  const { text } = state;
  if (text[at] !== "<" || !opensTag(state, at, owner)) return NO_MATCH;
  const start = nameStartOf(text, at);
  const isEnd = start === at + 2;
  const isReal = owner.region === "html";
  const key = keyOf(state, at);
  state.push({
    mode: "tag",
    region: isReal ? "tag" : owner.region,
    owner,
    key,
    isEnd,
    start: at,
    lastName: "",
    valueEnd: -1,
  });
  const kind = isEnd ? "endTag" : "startTag";
  state.payload = { kind: isReal ? kind : undefined, name: staticName(state, start) } satisfies TagPayload;
  return matchEnd(TAG_NAME, text, start);
});

/** A tag that lacks its `>` ends at the next `<`. */
const TagClose = closer<TagFrame>("TagClose", "text", (state, at, { owner, key, isEnd, start }) => {
  const { text } = state;
  const isSelfClosing = text.startsWith("/>", at);
  let end = at;
  if (isSelfClosing || text[at] === ">") end = text.indexOf(">", at) + 1;
  else if (at < text.length && text[at] !== "<") return NO_MATCH;
  else if (at === text.length && (owner.elements || owner.block))
    state.reportUnclosed(syntaxProblems.unterminatedMarkup(">"), start);

  if (isEnd) owner.elements?.endTag(key);
  else owner.elements?.startTag(key, isSelfClosing, end, state.isXml);
  const hasRawContent = !isEnd && end === at + 1 && owner.region === "html" && isRawElement(state, key);
  if (hasRawContent) owner.rawElement = key;
  if (key === "mj-style") state.isInEmailStyle = !isEnd && !isSelfClosing;
  if (hasRawContent || (key === "mj-style" && !isEnd)) enterCode(state, key, start, end);
  return end;
});

/** The whitespace before an attribute with a static name. Its payload is that `Name`. */
export const AttributeStart: TokenType = marker<TagFrame>("AttributeStart", "text", (state, at, frame) => {
  const { text } = state;
  if (frame.isEnd || frame.owner.region !== "html") return NO_MATCH;
  const written = matchEnd(WHITESPACE, text, at);
  const followsSpace = written > at || matchEnd(WHITESPACE, text, at - 1) === at;
  if (!followsSpace && at !== frame.valueEnd && !text.endsWith("*@", at)) return NO_MATCH;

  const isEscaped = text.startsWith("@@", written);
  const start = isEscaped ? written + 1 : written;
  const end = text[start] === "@" && !isEscaped ? signedNameEnd(state, start) : attributeNameEnd(text, start);
  if (end === NO_MATCH) return NO_MATCH;
  frame.attributeName = { start, end };
  frame.lastName = text.slice(start, end);
  state.payload = { start, end, value: frame.lastName } satisfies Name;
  return written;
});

/** The end of a name such as `@click`, unless its `@` is Razor's. */
function signedNameEnd(state: LexerState, start: number): number {
  const isText = transitionAt(state, start)?.kind === "literal";
  return Math.max(eventNameEnd(state.text, start), isText ? attributeNameEnd(state.text, start) : NO_MATCH);
}

function attributeNameEnd(text: string, start: number): number {
  const end = matchEnd(ATTRIBUTE_NAME, text, text[start] === "@" ? start + 1 : start);
  return text[end] === "@" && text[end + 1] !== "*" ? NO_MATCH : end;
}

/** The first half of the `@@` in `@@click`. */
export const AttributeEscape: TokenType = marker<TagFrame>("AttributeEscape", "syntax", (_, at, { attributeName }) =>
  attributeName ? nonEmpty(at, attributeName.start) : NO_MATCH,
);

export const AttributeName: TokenType = marker<TagFrame>("AttributeName", "text", (_, __, frame) => {
  const end = frame.attributeName?.end ?? NO_MATCH;
  frame.attributeName = undefined;
  return end;
});

/** The `=` and the opening quote. Its payload is that quote. */
export const ValueOpen: TokenType = opener<TagFrame>("ValueOpen", "text", "value", (state, at, owner) => {
  const end = matchEnd(EQUALS, state.text, at);
  if (end === NO_MATCH) return NO_MATCH;
  const last = state.text[end - 1];
  const quote = last === '"' || last === "'" ? last : "";
  state.lastAttribute = { element: owner.key, name: owner.lastName.toLowerCase() };
  owner.lastName = "";
  state.push({ mode: "value", region: owner.region === "tag" ? "value" : owner.region, owner, quote });
  state.payload = quote;
  return end;
});

const TagText = leaf("TagText", "text", (state, at) => {
  const end = matchEnd(TAG_TEXT, state.text, at);
  return end === NO_MATCH ? NO_MATCH : textEnd(state, at, end);
});

const UnquotedClose = closer<ValueFrame>("UnquotedClose", "text", (state, at, { quote }) => {
  if (quote || state.text[at] === "@" || nextOf(UNQUOTED_STOPS, state.text, at) > at) return NO_MATCH;
  // A newline that ends the value has to stay, even after a block.
  state.blockEnd = -1;
  return at;
});

const ValueText = leaf<ValueFrame>("ValueText", "text", (state, at, { quote }) =>
  textEnd(state, at, nextOf(VALUE_STOPS[quote] as RegExp, state.text, at)),
);

const QuotedClose = closer<ValueFrame>("QuotedClose", "text", ({ text }, at, { quote, owner }) => {
  if (at === text.length) return at;
  if (text[at] !== quote) return NO_MATCH;
  owner.valueEnd = at + 1;
  return at + 1;
});

export const TAG_MODE: TokenType[] = [
  AttributeEscape,
  AttributeName,
  TagClose,
  LineEnd,
  ValueOpen,
  AttributeStart,
  TagText,
  Indent,
  ...TRANSITIONS,
];

export const VALUE_MODE: TokenType[] = [UnquotedClose, QuotedClose, LineEnd, ValueText, Indent, ...TRANSITIONS];

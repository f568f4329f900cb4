// The places where an `@` is plainly not Razor's, and so prints without being doubled.
import { execAt, isLetterOrDigit, matchEnd, matchesAt, whitespaceStart } from "../characters.ts";
import type { LexerState } from "./state.ts";

const DOTTED_NAME = /@[\w\-\u00c0-\uffff]+\.[A-Za-z_\u00c0-\u1fff\u3040-\ud7ff]/y;

const CSS_AT_RULES = new Set(
  `annotation apply character-variant charset color-profile container counter-style custom-media custom-selector
  document font-face font-feature-values font-palette-values function historical-forms import keyframes layer media
  namespace ornaments page position-try property scope starting-style styleset stylistic supports swash tailwind
  view-transition viewport`.split(/\s+/),
);
const CSS_NAME = /@[a-zA-Z-]+(?![\w$])/y;
const VENDOR_OR_MARGIN_RULE =
  /^(?:-[a-z]+-[a-z-]+|(?:top|bottom|left|right)-(?:left|right|center|top|middle|bottom)(?:-corner)?)$/;
const CSS_PRELUDE = /\s*\{|[("']|[ \t]+[^\s;}:]|\s*:(?:first|left|right|blank)\b|\s+(?:\(|screen\b|print\b|only\b)/y;

const EVENT_ATTRIBUTE = /@[a-z][a-z\d._-]*(?::[\w.:-]+)?(?=\s*=\s*["'])/y;
const TAG_TEXT = /<[A-Za-z][^<>]*$/;
const LONGEST_TAG_TEXT = 500;

const JSON_LD_KEY =
  /(["'])@(?:base|container|context|direction|graph|id|import|included|index|json|language|list|nest|none|prefix|propagate|protected|reverse|set|type|value|version|vocab)\1\s*:/y;

export function isAddressSign({ text, codeEnd }: LexerState, at: number): boolean {
  if (at === codeEnd || !isLetterOrDigit(text[at + 1])) return false;
  return text[at - 1] === "_" ? matchesAt(DOTTED_NAME, text, at) : isLetterOrDigit(text[at - 1]);
}

/** The end of a name such as `@click.prevent` that has a quoted value, or -1. */
export function eventNameEnd(text: string, at: number): number {
  return matchEnd(EVENT_ATTRIBUTE, text, at);
}

export function isLiteralSign(state: LexerState, at: number): boolean {
  return isJsonLdKey(state.text, at) || (state.frame.region === "style" && isAtRule(state, at));
}

/** Real tags read these as attributes. This also finds them in what only looks like a tag, as on an `@:` line. */
export function isEventSign(state: LexerState, at: number): boolean {
  const { mode, region } = state.frame;
  if (region === "style" || (mode === "tag" && region !== "tag")) return false;
  return eventNameEnd(state.text, at) >= 0 && startsTagWord(state, at);
}

/** Whether an attribute's name could start here. */
export function startsTagWord({ text, frame }: LexerState, at: number): boolean {
  if (frame.region === "value" || frame.region === "plainText") return false;
  if (frame.mode === "tag") return /\s/.test(text[at - 1] ?? "");
  if (!/[\s:>]/.test(text[at - 1] ?? "")) return false;
  return frame.region === "tag" || TAG_TEXT.test(text.slice(Math.max(at - LONGEST_TAG_TEXT, 0), at));
}

/** Whether a rule or a declaration could start here. */
export function startsCssRule(state: LexerState, at: number): boolean {
  const { text } = state;
  const previous = whitespaceStart(text, at, 0) - 1;
  const before = text[previous] as string;
  return (
    "{};>/*@".includes(before) ||
    ["@:", "<![CDATA[", "<!--"].some((opening) => text.endsWith(opening, previous + 1)) ||
    (state.startsLine(at) && !":,".includes(before))
  );
}

/** A known name, where a rule can start and with what a rule needs after it. Otherwise it is a variable. */
function isAtRule(state: LexerState, at: number): boolean {
  const { text } = state;
  const written = execAt(CSS_NAME, text, at)?.[0] ?? "";
  const name = written.slice(1);
  if (VENDOR_OR_MARGIN_RULE.test(name))
    return name.startsWith("-") || matchesAt(CSS_PRELUDE, text, at + written.length);
  if (!CSS_AT_RULES.has(name)) return false;
  if (name.includes("-")) return true;
  return startsCssRule(state, at) && matchesAt(CSS_PRELUDE, text, at + written.length);
}

function isJsonLdKey(text: string, at: number): boolean {
  if (at === 0 || !matchesAt(JSON_LD_KEY, text, at - 1)) return false;
  // Not the middle of `a ? "@id" : b`, nor `case "@id":`, nor prose.
  const before = text[whitespaceStart(text, at - 1, 0) - 1];
  return before !== "?" && !isLetterOrDigit(before);
}

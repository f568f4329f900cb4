import { codeProblems } from "@razorts/diagnostics";
import { execAt, matchesAt, whitespaceEnd } from "../characters.ts";
import type { Reading } from "../reading.ts";
import { endTagFor } from "./end-tags.ts";
import { type CodePosition, canStartStatement } from "./position.ts";

const MARKUP_START = /<(?:\/?[A-Za-z][\w:.\-\u00b7-\uffff]*(?:[\s/>@]|$)|\/?@[\p{ID_Start}_$(]|![-[A-Za-z]|\?)/uy;
const END_TAG = /<\/(?:[A-Za-z][\w:.-]*\s*[>@]|@)/y;
const TYPE_PARAMETERS = /<(?:const\s+\w+\s*(?:[,>]|extends\s)|\w+\s+(?:extends\s|=))/y;
/** A generic arrow or a cast, unless it is an element whose text starts with a parenthesis. */
const TYPE_BEFORE_PARENTHESIS = /<[A-Z]\w*>\s*\(/y;
const CAST = /<(any|unknown|string|number|boolean|bigint|const|[A-Z][\w.]*)>(?=\s*[\w$([{"'`])/y;
const COMPARISON = /<[\w.]+\s+(?:[-+*%?:&|=!<)\],]|\/[^>])/y;
/** A space, then an element with no other like it inside, all on one line. No valid code has that after a value. */
const WHOLE_ELEMENT = /(?<= )<([a-z][\w-]*)(?:>| [\w-]+=)(?:(?!<\1|\/\/)[^\r\n;{}`]){0,200}?<\/\1>/y;
/** The end of a tag, and then what can carry an expression on. */
const CODE_AFTER_TAG = />\s*(?:[)\]},:;.?|&/]|@\*|(?:as|satisfies)\s)/g;

export type AngleBracket = "code" | "cast" | "markup" | "markupValue" | "markupAfterText";

export function startsMarkup(text: string, at: number): boolean {
  return matchesAt(MARKUP_START, text, at);
}

export function castTypeAt(text: string, at: number): string | undefined {
  return execAt(CAST, text, at)?.[1];
}

/** An end tag beyond a bracket that closes around `at` belongs to some other element. */
function isWholeElement(reading: Reading, at: number): boolean {
  const end = endTagFor(reading, at);
  let depth = 0;
  for (let index = at; index < (end ?? 0) && depth >= 0; index++) {
    const character = reading.text[index];
    if (character === "(" || character === "{") depth++;
    else if (character === ")" || character === "}") depth--;
  }
  return end !== undefined && depth >= 0;
}

/** What the `<` at `at` is. Outside braces, `markup` means that a bracket was left open. */
export function classifyAngleBracket(
  reading: Reading,
  at: number,
  position: CodePosition,
  opensLine: boolean,
  inBraces: boolean,
): AngleBracket {
  const { text } = reading;
  if (!startsMarkup(text, at)) return "code";
  if (matchesAt(END_TAG, text, at)) return "markup";
  if (canStartStatement(position, opensLine)) return inBraces || !matchesAt(COMPARISON, text, at) ? "markup" : "code";
  if (inBraces && position === "operator" && matchesAt(WHOLE_ELEMENT, text, at)) return "markupAfterText";
  if (position === "operator" || text.endsWith("?.", at) || matchesAt(TYPE_PARAMETERS, text, at)) return "code";
  if (matchesAt(TYPE_BEFORE_PARENTHESIS, text, at) && !isWholeElement(reading, at)) return "code";
  if (castTypeAt(text, at) && endTagFor(reading, at) === undefined) return "cast";
  if (position === "member") return inBraces ? "markupAfterText" : "markup";
  // Where no code can follow the markup, it is the page going on below a half-typed line.
  return opensLine && !inBraces && reading.find(CODE_AFTER_TAG, at) < 0 ? "markup" : "markupValue";
}

/** What stands before the element at `at` is text, or else a statement that lacks its semicolon. */
export function reportTextBefore(reading: Reading, floor: number, at: number): void {
  const { text } = reading;
  let start = at;
  while (start > floor && !"\r\n{};".includes(text[start - 1] as string)) start--;
  if (/=|\w[([]|\+\+/.test(text.slice(start, at))) reading.report(codeProblems.markupNotAStatement(), at);
  else reading.report(codeProblems.textInCode(), whitespaceEnd(text, start), at);
}

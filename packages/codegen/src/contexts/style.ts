// Enough of CSS's tokenizer to tell declarations from strings, comments and URLs.
import { asBrowserReads } from "@razorts/runtime/rules";
import type { UrlPart } from "./context.ts";
import { isSchemeOpen, readUrl } from "./url.ts";

export interface StyleState {
  mode: "code" | "string" | "comment" | "url";
  quote: string;
  /** The end of the text so far, when it may begin `url(`, `@import`, `/*` or a comment's end. `_` is any other word. */
  tail: string;
  isEscaped: boolean;
  /** How many digits of an escape such as `\201C` were the last thing read. */
  hexDigits: number;
  /** After `@import`, where a string is a URL. */
  isInImport: boolean;
  openBrackets: number;
  startsDeclaration: boolean;
  /** Set inside `url(...)`, quoted or not. */
  url: UrlPart | undefined;
  /** The URL so far, while its scheme is open. Undefined once a value is part of it. */
  urlStart: string | undefined;
}

export const START_STYLE: StyleState = {
  mode: "code",
  quote: "",
  tail: "",
  isEscaped: false,
  hexDigits: 0,
  isInImport: false,
  openBrackets: 0,
  startsDeclaration: true,
  url: undefined,
  urlStart: undefined,
};

/** Long enough for any scheme and image type. */
const KEPT_URL = 64;

function nextTail(tail: string, character: string): string {
  if (!/[\w-]/.test(character)) return character === "/" || character === "@" ? character : "";
  const word = (tail === "/" ? "" : tail) + character.toLowerCase();
  return "url".startsWith(word) || "@import".startsWith(word) ? word : "_";
}

function readCode(state: StyleState, character: string): void {
  const run = state.tail + character;
  state.tail = nextTail(state.tail, character);
  if (run === "/*") state.mode = "comment";
  else if (run === "url(") Object.assign(state, { mode: "url", url: "start", urlStart: "" });
  else if (character === '"' || character === "'") {
    Object.assign(state, { mode: "string", quote: character }, state.isInImport && { url: "start", urlStart: "" });
  } else if (character === "(" || character === "[") state.openBrackets++;
  else if (character === ")" || character === "]") state.openBrackets = Math.max(state.openBrackets - 1, 0);
  if (/[\s/*]/.test(character)) return;
  state.startsDeclaration = ";{}".includes(character) && state.openBrackets === 0;
  state.isInImport = state.tail === "@import";
}

function extendUrl(state: StyleState, character: string): void {
  const { url, urlStart } = state;
  if (url === undefined) return;
  if (urlStart !== undefined) {
    state.url = readUrl(url, urlStart, character);
    state.urlStart = isSchemeOpen(state.url) ? asBrowserReads(urlStart + character).slice(0, KEPT_URL) : undefined;
    return;
  }
  // After a value, letters may still be part of a scheme, and anything else ends it.
  if (url !== "scheme") state.url = readUrl(url, "", character);
  else if (!/[a-z\s]/i.test(character)) state.url = readUrl("computed", "", character);
}

function backToCode(state: StyleState): void {
  Object.assign(state, { mode: "code", quote: "", tail: "", url: undefined, urlStart: undefined });
}

function read(state: StyleState, character: string): void {
  const mayBeDigit = state.isEscaped || (state.hexDigits > 0 && state.hexDigits < 6);
  state.hexDigits = mayBeDigit && /[\da-f]/i.test(character) ? state.hexDigits + 1 : 0;
  if (state.mode === "comment") {
    if (state.tail === "*" && character === "/") backToCode(state);
    else state.tail = character === "*" ? "*" : "";
  } else if (state.isEscaped || character === "\\") state.isEscaped = !state.isEscaped;
  else if (state.mode === "code") readCode(state, character);
  else if (state.mode === "string" ? character === state.quote || character === "\n" : character === ")")
    backToCode(state);
  else if (state.mode === "url" && state.url === "start" && (character === '"' || character === "'")) {
    Object.assign(state, { mode: "string", quote: character, openBrackets: state.openBrackets + 1 });
  } else extendUrl(state, character);
}

export function readStyle(from: StyleState, text: string): StyleState {
  const state = { ...from };
  for (const character of text.replace(/\r\n?|\f/g, "\n")) read(state, character);
  return state;
}

// Enough of CSS's tokenizer to tell declarations from strings, comments and URLs.
import type { UrlPart } from "./context.ts";
import { readUrl } from "./url.ts";

export interface StyleState {
  mode: "code" | "string" | "comment" | "url";
  quote: string;
  /** The end of the text so far, when it may begin `url(`, `/*` or a comment's end. */
  tail: string;
  isEscaped: boolean;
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
  openBrackets: 0,
  startsDeclaration: true,
  url: undefined,
  urlStart: undefined,
};

function readCode(state: StyleState, character: string): void {
  const run = (state.tail + character).toLowerCase();
  state.tail = /^(?:u|ur|url)$/.test(run) ? run : character === "/" ? "/" : /[\w-]/.test(character) ? "_" : "";
  if (run === "/*") state.mode = "comment";
  else if (run === "url(") Object.assign(state, { mode: "url", url: "start", urlStart: "" });
  else if (character === '"' || character === "'") Object.assign(state, { mode: "string", quote: character });
  else if (character === "(" || character === "[") state.openBrackets++;
  else if (character === ")" || character === "]") state.openBrackets = Math.max(state.openBrackets - 1, 0);
  if (!/[\s/*]/.test(character)) state.startsDeclaration = ";{}".includes(character) && state.openBrackets === 0;
}

function extendUrl(state: StyleState, character: string): void {
  if (state.url === undefined) return;
  // After a value, letters may still be part of a scheme, and anything else ends it.
  state.url = readUrl(state.url, state.urlStart ?? "a", character);
  const isOpen = state.url === "start" || state.url === "scheme";
  state.urlStart = isOpen && state.urlStart !== undefined ? (state.urlStart + character).slice(0, 64) : undefined;
}

function backToCode(state: StyleState): void {
  Object.assign(state, { mode: "code", quote: "", tail: "", url: undefined, urlStart: undefined });
}

function read(state: StyleState, character: string): void {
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

// The tokenizer outside tags: text, comments and raw text.
import { readContent, readEncodedContent } from "./content.ts";
import { TEXT } from "./context.ts";
import { changesParsing, foreignKind, leaveContent } from "./elements.ts";
import { conditionEnd, readEmbedded } from "./embedded.ts";
import { takesNonce } from "./nonces.ts";
import type { Scan } from "./scan.ts";

const LESS_THAN = /</g;
const GREATER_THAN = />/g;
const COMMENT_END = /--!?>/g;
const CDATA_END = /\]\]>/g;
const DELIMITER = String.raw`(?=[\t\n\f\r />])`;

/** By escape level. `<!--` consumes only `<!`, since its dashes may also be those of `-->`. */
const SCRIPT_TOKENS = [
  new RegExp(`</script${DELIMITER}|<!(?=--)`, "gi"),
  new RegExp(`</?script${DELIMITER}|-->`, "gi"),
  new RegExp(`</script${DELIMITER}|-->`, "gi"),
] as const;

const endTags = new Map<string, RegExp>();

function endTagOf(element: string): RegExp {
  const pattern =
    endTags.get(element) ?? new RegExp(element === "plaintext" ? "(?!)" : `</${element}${DELIMITER}`, "gi");
  endTags.set(element, pattern);
  return pattern;
}

/** The text with the tail of earlier text before it, so that a token split between the two is found. */
function withTail(scan: Scan): { text: string; from: number; shift: number } {
  const { tail } = scan.context;
  scan.context.tail = "";
  if (!tail) return { text: scan.text, from: scan.at, shift: 0 };
  return { text: tail + scan.text.slice(scan.at), from: 0, shift: scan.at - tail.length };
}

/** The longest end of the text that is the start of one of the tokens. */
function unfinishedToken(text: string, from: number, tokens: readonly string[]): string {
  for (let start = Math.max(from, text.length - 12); start < text.length; start++) {
    const end = text.slice(start).toLowerCase();
    if (tokens.some((token) => token.startsWith(end))) return end;
  }
  return "";
}

function readToTerminator(scan: Scan, terminator: RegExp, tokens: readonly string[]): void {
  const { text, from, shift } = withTail(scan);
  const start = scan.at;
  terminator.lastIndex = from;
  const match = terminator.exec(text);
  scan.at = match ? terminator.lastIndex + shift : scan.text.length;
  if (scan.context.state === "cdata")
    readContent(scan.context, scan.text.slice(start, match ? Math.max(scan.at - 3, start) : undefined));
  if (match) readEmbedded(scan, match.index + shift);
  if (match) scan.context.state = "text";
  else scan.context.tail = unfinishedToken(text, from, tokens);
}

/** A whole tag, plainly spelt, that changes nothing: no SVG, MathML or raw text starts at it, and it has no `~/`. */
const ORDINARY_TAG = /<\/?([a-z][a-z\d]{0,16})(?: [a-z-]{1,32}(?:="[^"~]{0,256}")?){0,16}(?: \/)?>/y;

function skipsOrdinaryTag(scan: Scan): boolean {
  if (scan.context.element || scan.context.foreign.length > 0) return false;
  ORDINARY_TAG.lastIndex = scan.at;
  const name = ORDINARY_TAG.exec(scan.text)?.[1];
  if (name === undefined || changesParsing(name) || takesNonce(name)) return false;
  scan.at = ORDINARY_TAG.lastIndex;
  return true;
}

export function readText(scan: Scan): void {
  const text = scan.readUntil(LESS_THAN);
  if (scan.context.element) readEncodedContent(scan.context, text, !scan.isAtEnd);
  if (scan.isAtEnd || skipsOrdinaryTag(scan)) return;
  scan.tagStart = scan.at++;
  scan.context.state = "tagOpen";
}

export function readTagOpen(scan: Scan): void {
  const { context, character } = scan;
  const isEndTag = context.state === "endTagOpen";
  if (/[a-z]/i.test(character)) {
    Object.assign(context, { state: "tagName", isEndTag });
    scan.tokenStart = scan.at;
  } else if (isEndTag || character === "?") context.state = "bogusComment";
  else if (character === "/" || character === "!") {
    context.state = character === "/" ? "endTagOpen" : "declaration";
    scan.at++;
  } else {
    context.state = "text";
    readContent(context, "<");
  }
}

export function readDeclaration(scan: Scan): void {
  const { context } = scan;
  const opening = context.tail + scan.character;
  const openings = foreignKind(context) || scan.input.dialect.isXml ? ["--", "[CDATA["] : ["--"];
  context.tail = "";
  if (!openings.some((token) => token.startsWith(opening))) {
    context.state = "bogusComment";
    return;
  }
  scan.at++;
  if (opening === "--") context.state = "commentStart";
  else if (opening === "[CDATA[") context.state = "cdata";
  else context.tail = opening;
}

/** `<!-->` and `<!--->` are whole comments. */
export function readCommentStart(scan: Scan): void {
  const { context, character } = scan;
  if (character === ">") Object.assign(context, { state: "text", tail: "" });
  else if (character === "-" && !context.tail) context.tail = "-";
  else {
    context.state = "comment";
    const { isXml, followsEmbedded } = scan.input.dialect;
    const end = followsEmbedded && !isXml && !context.tail ? conditionEnd(scan) : -1;
    if (end < 0) return;
    context.inner = TEXT;
    scan.at = scan.embeddedStart = end;
    return;
  }
  scan.at++;
}

export function readComment(scan: Scan): void {
  readToTerminator(scan, COMMENT_END, ["--!"]);
}

export function readBogusComment(scan: Scan): void {
  readToTerminator(scan, GREATER_THAN, []);
}

export function readCdata(scan: Scan): void {
  readToTerminator(scan, CDATA_END, ["]]"]);
}

export function readRawText(scan: Scan): void {
  const { context } = scan;
  const { element } = context;
  const { text, from, shift } = withTail(scan);
  for (let at = from; ; ) {
    const tokens = element === "script" ? SCRIPT_TOKENS[context.escapeLevel] : endTagOf(element);
    tokens.lastIndex = at;
    const token = tokens.exec(text)?.[0];
    if (token === undefined) break;
    at = tokens.lastIndex;
    if (!token.startsWith("</")) context.escapeLevel = token === "-->" ? 0 : token === "<!" ? 1 : 2;
    else if (context.escapeLevel === 2) context.escapeLevel = 1;
    else {
      readEmbedded(scan, at - token.length + shift);
      leaveContent(context);
      Object.assign(context, { state: "beforeName", tag: element, isEndTag: true });
      scan.at = at + shift;
      return;
    }
  }
  const endings = context.escapeLevel === 0 ? ["<!-"] : ["<script", "--"];
  context.tail = unfinishedToken(text, from, [`</${element}`, ...(element === "script" ? endings : [])]);
  readContent(context, scan.text.slice(scan.at));
  scan.at = scan.text.length;
}

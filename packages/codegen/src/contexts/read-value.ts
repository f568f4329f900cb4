// The tokenizer in an attribute's value.
import { type AttributeKind, attributeKind, localName, plainXmlKind } from "@razorts/runtime/rules";
import { type Ahead, isOutOfSight, maySayEquivalent, textAhead } from "./ahead.ts";
import { readEncodedContent } from "./content.ts";
import { COMPUTED, type Context, elementOf, isTypeAttribute, NO_ATTRIBUTE } from "./context.ts";
import { type Rule, rule } from "./landing.ts";
import { NOT_WHITESPACE } from "./read-tag.ts";
import type { Scan } from "./scan.ts";
import { startScript } from "./script.ts";
import { START_STYLE } from "./style.ts";
import { isSchemeOpen } from "./url.ts";

const VALUE_END = { '"': /"/g, "'": /'/g, "": /[\t\n\f\r >]/g, added: /[\t\n\f\r >]|\/(?=>)/g };

export const URL_RULES: Partial<Record<AttributeKind, Rule>> = {
  url: rule("safeUrl"),
  urlList: rule("safeUrlList"),
  animationValues: rule("safeAnimationValues"),
  refresh: rule("safeRefresh"),
};

function mayRefresh(scan: Scan): boolean {
  const { type } = scan.context;
  if (type === undefined) return maySayEquivalent(scan.text.slice(scan.at), scan.input.next);
  return type.includes(COMPUTED) || /refresh/i.test(type);
}

function kindOfValue(scan: Scan): AttributeKind {
  const { context } = scan;
  if (context.attribute === COMPUTED) return "plain";
  const kind = attributeKind(context.attribute, elementOf(context));
  if (!scan.input.dialect.isWeb) return plainXmlKind(kind);
  return kind === "refresh" && !mayRefresh(scan) ? "plain" : kind;
}

function startValue(scan: Scan, quote: Context["quote"]): void {
  const { context } = scan;
  const kind = kindOfValue(scan);
  Object.assign(context, { state: "value", quote, kind, reference: "" });
  context.script = kind === "script" || kind === "htmxJson" ? startScript(kind === "htmxJson") : undefined;
  context.style = kind === "style" ? START_STYLE : undefined;
  scan.tokenStart = scan.at;
}

function endValue(scan: Scan): void {
  const { context } = scan;
  scan.release();
  if (context.quote === "added") scan.cut(scan.at, '"');
  if (isTypeAttribute(context)) context.type ??= context.value;
  const last = context.quote ? "quote" : "";
  Object.assign(context, NO_ATTRIBUTE, {
    state: "beforeName",
    last,
    script: undefined,
    style: undefined,
    reference: "",
  });
  // A tag inside an SVG script or style has interrupted it.
  if (localName(context.element) === "script") context.script = startScript(false);
  if (localName(context.element) === "style") context.style = START_STYLE;
}

export function readBeforeValue(scan: Scan): void {
  scan.readUntil(NOT_WHITESPACE);
  if (scan.isAtEnd) return;
  const { character } = scan;
  const quote = character === '"' || character === "'" ? character : "";
  scan.at += quote.length;
  startValue(scan, quote);
}

/** Finds `~/` at the start of a URL. */
function resolveTildes(scan: Scan, text: string, start: number): void {
  const { kind, isValueEmpty } = scan.context;
  if ((kind !== "url" && kind !== "urlList") || !text.includes("~/")) return;
  for (const match of text.matchAll(kind === "url" ? /^\s*~\//g : /(?:^|,)\s*~\//g)) {
    if (isValueEmpty || match[0].startsWith(","))
      scan.cut(start + match.index + match[0].length - 2, { kind: "basePath", isHeld: false }, 1);
  }
}

function encodeQuotes(scan: Scan, from: number): void {
  for (const { index } of scan.text.slice(from, scan.at).matchAll(/"/g)) scan.cut(from + index, "&quot;", 1);
}

export function readValue(scan: Scan): void {
  const { context } = scan;
  const start = scan.at;
  const text = scan.readUntil(VALUE_END[context.quote]);
  resolveTildes(scan, text, start);
  if (context.quote === "added") encodeQuotes(scan, start);
  // What ends within this text can hold no value, so only a type is worth reading.
  if (scan.isAtEnd || isTypeAttribute(context)) readEncodedContent(context, text, !scan.isAtEnd);
  context.isValueEmpty &&= text === "";
  if (scan.isAtEnd) return;
  const closesWithQuote = context.quote === '"' || context.quote === "'";
  endValue(scan);
  if (closesWithQuote) scan.at++;
}

/** Whether a value written here would be the attribute's whole value. */
export function isWholeValue({ isValueEmpty, quote }: Context, following: Ahead): boolean {
  if (!isValueEmpty) return false;
  if (quote !== "added") return quote !== "" && textAhead(following).startsWith(quote);
  return following.kind === "text" ? /^(?:[\t\n\f\r >]|\/>)/.test(following.text) : following.kind !== "value";
}

function addQuote(scan: Scan): void {
  if (scan.context.state === "beforeValue") startValue(scan, "");
  if (scan.context.quote !== "" || scan.tokenStart < 0) return;
  scan.cut(scan.tokenStart, '"');
  encodeQuotes(scan, scan.tokenStart);
  scan.context.quote = "added";
}

/** Holds a URL, from its start, if only the whole will show whether it runs code. */
function holdUrl(scan: Scan): void {
  const { context } = scan;
  const { ahead } = scan.input;
  const judge = URL_RULES[context.kind];
  if (!judge || context.held || !context.quote || scan.tokenStart < 0 || ahead.kind === "end") return;
  if (context.kind === "url" && !isSchemeOpen(context.url)) return;
  if (ahead.kind === "value" && isWholeValue(context, ahead.following)) return;
  scan.hold(scan.tokenStart, rule("heldValue", judge));
}

/** At the end of the text: makes ready for what comes next in this value. */
export function prepareValue(scan: Scan): void {
  const { context } = scan;
  const { ahead } = scan.input;
  if (ahead.kind === "value") addQuote(scan);
  if (context.state !== "value") return;
  if (ahead.kind === "attribute" && (context.quote === "" || context.quote === "added")) {
    endValue(scan);
    context.state = "afterAttributes";
  } else if (context.quote === "added" && isOutOfSight(ahead)) {
    endValue(scan);
    context.state = "afterAddedQuote";
  } else holdUrl(scan);
}

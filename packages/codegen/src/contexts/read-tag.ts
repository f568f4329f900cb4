// The tokenizer inside a tag, up to an attribute's value.
import { encodingProblems } from "@razorts/diagnostics";
import { isSpecialElement } from "@razorts/runtime/rules";
import { type Ahead, isOutOfSight, textAhead } from "./ahead.ts";
import { COMPUTED, type Context, elementOf, isTypeAttribute, NO_ATTRIBUTE } from "./context.ts";
import { finishTag } from "./elements.ts";
import { type Rule, rule } from "./landing.ts";
import { placeNonce } from "./nonces.ts";
import type { Scan } from "./scan.ts";

const TAG_NAME_END = /[\t\n\f\r />]/g;
const NAME_END = /[\t\n\f\r />=]/g;
export const NOT_WHITESPACE: RegExp = /[^\t\n\f\r ]/g;

/** No name that we look for is longer. */
const KEPT_NAME = 64;
/** Bounds each look at the text ahead, which keeps the pass linear. */
const LOOK_AHEAD = 1024;

function extendName(name: string, more: string, keepsCase = false): string {
  if (name === COMPUTED) return name;
  const longer = (name + more.slice(0, KEPT_NAME)).slice(0, KEPT_NAME);
  return keepsCase ? longer : longer.toLowerCase();
}

/** `isPart` tells that the template spells some of the name. */
function namesRule(context: Context, hasValue: boolean, isPart = context.held?.args?.[2] === true): Rule {
  return rule("attributeNames", elementOf(context), hasValue, isPart);
}

export function readTagName(scan: Scan): void {
  const { context } = scan;
  const more = scan.readUntil(TAG_NAME_END);
  if (!context.held) context.tag = extendName(context.tag, more, scan.input.dialect.isXml);
  if (scan.isAtEnd) return;
  scan.release();
  context.state = "beforeName";
}

export function readBeforeName(scan: Scan): void {
  const { context } = scan;
  if (scan.readUntil(NOT_WHITESPACE)) context.last = "";
  if (scan.isAtEnd) return;
  const { character } = scan;
  scan.tokenStart = scan.at++;
  if (character === ">") {
    placeNonce(scan);
    finishTag(scan);
  } else if (character === "/") context.last = "/";
  else Object.assign(context, NO_ATTRIBUTE, { state: "name", attribute: character.toLowerCase(), last: "" });
}

export function readName(scan: Scan): void {
  const { context } = scan;
  const more = scan.readUntil(NAME_END);
  context.attribute = extendName(context.attribute, more);
  if (context.held && more) context.held = namesRule(context, false, true);
  if (scan.isAtEnd) return;
  context.state = "afterName";
  if (!context.held) return;
  const hasValue = /^[\t\n\f\r ]*=/.test(scan.text.slice(scan.at, scan.at + LOOK_AHEAD));
  scan.release(namesRule(context, hasValue));
  // The name may come out empty, and then nothing may give it a value.
  if (!hasValue) context.attribute = "";
}

export function readAfterName(scan: Scan): void {
  const { context } = scan;
  scan.readUntil(NOT_WHITESPACE);
  if (scan.isAtEnd) return;
  if (scan.character !== "=") {
    if (isTypeAttribute(context)) context.type ??= "";
    Object.assign(context, NO_ATTRIBUTE, { state: "beforeName" });
    return;
  }
  if (!context.attribute) scan.problem = encodingProblems.splitName();
  scan.at++;
  context.state = "beforeValue";
}

/** What a value wrote among the attributes was judged by itself, so no name may run on from it. */
export function readAfterAttributes(scan: Scan): void {
  if (!/[\t\n\f\r />=]/.test(scan.character)) scan.cut(scan.at, " ");
  scan.context.state = "afterName";
}

export function readAfterAddedQuote(scan: Scan): void {
  if (!/[\t\n\f\r />]/.test(scan.character)) scan.problem = encodingProblems.needsQuotes();
  scan.context.state = "beforeName";
}

export function readAfterJudgedName(scan: Scan): void {
  if (!/[\t\n\f\r />]/.test(scan.character)) scan.problem = encodingProblems.splitName();
  scan.context.state = "afterName";
}

function holdTagName(scan: Scan, start: number): void {
  const { context } = scan;
  // `<script@(more)` is a script with more attributes, or it is blocked.
  const { isWeb } = scan.input.dialect;
  const isFixed = isWeb && isSpecialElement(context.tag);
  scan.hold(start, isWeb ? rule("tagName", isFixed ? context.tag : undefined) : rule("xmlTagName"));
  Object.assign(context, { state: "tagName", tag: isFixed ? context.tag : COMPUTED });
}

function holdName(scan: Scan, start: number): void {
  const { context } = scan;
  if (context.last === "quote" || context.state === "afterAttributes") scan.cut(start, " ");
  scan.hold(start, namesRule(context, false, start < scan.at));
  Object.assign(context, NO_ATTRIBUTE, { state: "name", attribute: COMPUTED, last: "" });
}

/** As in `<td><@limit</td>`: the next `<` comes before anything that a tag would have. */
function isLessThanSign(following: Ahead): boolean {
  return /^(?![a-z/!?])[^>"'=]*</i.test(textAhead(following).slice(0, LOOK_AHEAD));
}

/** Whether what follows a value among the attributes makes it a name, or part of one. */
function continuesName(following: Ahead): boolean {
  const text = textAhead(following).slice(0, LOOK_AHEAD);
  return following.kind === "value" || /^(?:[^\t\n\f\r />]|[\t\n\f\r ]*=)/.test(text);
}

/** If the value that comes next will be part of a name, the whole name is held. */
function holdNameOfValue(scan: Scan, following: Ahead): void {
  const { context, tokenStart } = scan;
  switch (context.state) {
    case "tagOpen":
      if (!isLessThanSign(following)) holdTagName(scan, scan.at);
      break;
    case "endTagOpen":
      context.isEndTag = true;
      holdTagName(scan, scan.at);
      break;
    case "tagName":
      if (tokenStart >= 0) holdTagName(scan, tokenStart);
      break;
    case "name":
      if (tokenStart >= 0) holdName(scan, tokenStart);
      break;
    case "beforeName":
    case "afterName":
    case "afterAttributes":
      if (continuesName(following)) holdName(scan, scan.at);
  }
}

function endName(scan: Scan, state: "afterAttributes" | "afterJudgedName"): void {
  scan.release();
  Object.assign(scan.context, NO_ATTRIBUTE, { state });
}

/** At the end of the text: makes ready for what comes next, where that could be part of a name. */
export function prepareName(scan: Scan): void {
  const { held, state } = scan.context;
  const { ahead } = scan.input;
  if (ahead.kind === "value" && !held) holdNameOfValue(scan, ahead.following);
  else if (ahead.kind === "attribute" && (state === "tagName" || state === "name")) endName(scan, "afterAttributes");
  else if (held && isOutOfSight(ahead)) endName(scan, "afterJudgedName");
}

// A string literal that is an expression's result is the author's own text, and no value.
import { encodingProblems, type Problem } from "@razorts/diagnostics";
import { escapeHtml, isUnsafeUrl } from "@razorts/runtime/rules";
import { type Node, parentOf } from "../analyse/code-index.ts";
import { alternatives, isNullish, stringValue, unwrap, type ViewCode } from "../analyse/view-code.ts";
import type { ValueOutput } from "../draft/outputs.ts";
import { type Ahead, textAhead } from "./ahead.ts";
import { type Context, isInName } from "./context.ts";
import { isJson, type Landing } from "./landing.ts";
import { isWholeValue } from "./read-value.ts";
import { readStyle } from "./style.ts";

export interface OwnText {
  /** The markup to write for each literal, as it stands. */
  literals: Map<Node, string>;
  /** Where a variable stands in for the expression, its value has other uses. So the literals are looked up by text. */
  kept: Map<ValueOutput, Map<string, string>>;
  /** The expressions in a name that give only such literals, so that any other result is nothing. */
  names: Set<Node>;
}

export interface Place {
  context: Context;
  ahead: Ahead;
}

const ATTRIBUTE_LIST = /^\s*(?:[^\s"'<>/=]+(?:\s*=\s*(?:"[^"]*"|'[^']*'|[^\s"'<>=`]+(?!\S))|(?![^\s]))\s*)*$/;
const READS_AS_CODE =
  /^\s*(?:true|false|null|undefined|[,;]|&&|\|\||\[\s*\]|\{\s*\}|'[^']*'|[\w$.]+\([^\n]*\);?|[\w$.]+\s*=[^=\n][^\n]*;)\s*$/;
/** Strings that scripts often hold, though they look like calls: CSS values, and "item(s)". */
const LOOKS_LIKE_CALL =
  /^\s*(?:calc|var|url|rgba?|hsla?|oklch|min|max|clamp|blur|(?:translate|rotate|scale|skew|matrix)\w*)\(|\(e?s\)\s*$/;

function isAttributeList(text: string): boolean {
  // By itself this would change how the tag's `content` must be encoded.
  return ATTRIBUTE_LIST.test(text) && (!/http-equiv/i.test(text) || /\bcontent\s*=/i.test(text));
}

/** In `<li@(on ? " class=a" : "")>`. Nothing judges such text, so it must neither finish a name nor get a value. */
function fitsAfterName(text: string, { state, held }: Context, ahead: Ahead): boolean {
  const followsName = state === "tagName" || held?.args?.[2] === true;
  const endsThere = ahead.kind !== "text" || /^(?:[/>]|\s+[^\s=]|\s+$)/.test(ahead.text);
  return endsThere && isAttributeList(text) && (!followsName || /^(?:\s|$)/.test(text));
}

/** Later values are encoded for where this one started, so the text must close all that it opens. */
function fitsInStyle(text: string, { state, style }: Context): boolean {
  if (!style || (state !== "value" && /[<&]|\]\]>|-->/.test(text))) return false;
  const { mode, openBrackets, isEscaped, hexDigits, tail, isInImport } = readStyle(style, text);
  const isClosed = mode === "code" && openBrackets === style.openBrackets && !isEscaped && hexDigits === 0;
  return isClosed && !isInImport && /^_?$/.test(tail);
}

/** `before` is the template's character before the expression. After an `=`, a lone `&` or `#fff` is the value. */
function isPartOfUrl(text: string, before: string): boolean {
  if (before === "=") return /^&[^=]+=/.test(text);
  return /[?&]/.test(before) ? /^(?:&|[\w.[\]-]+=)/.test(text) : /^[&#]/.test(text);
}

/** An unquoted value would take in the slash of `/>`. */
function closeAttributes(text: string, ahead: Ahead): string {
  const maySlashFollow = ahead.kind === "code" || textAhead(ahead).startsWith("/");
  return maySlashFollow && /=\s*[^\s"']+$/.test(text) ? `${text} ` : text;
}

/** Undefined where the literal is encoded as any value is. */
function markupFor(
  text: string,
  { encoder, guards }: Landing,
  { context, ahead }: Place,
  before: string,
): string | undefined {
  const encoded = context.state === "value" ? escapeHtml(text) : text;
  if (isInName(context)) return fitsAfterName(text, context, ahead) ? closeAttributes(text, ahead) : undefined;
  if (context.kind === "script" && isWholeValue(context, ahead)) return encoded;
  switch (encoder.name) {
    case "amongAttributes": {
      const needsSpace = /^\S/.test(text) && guards.some(({ name }) => name === "spaced");
      return isAttributeList(text) ? (needsSpace ? " " : "") + closeAttributes(text, ahead) : undefined;
    }
    case "queryValue":
    case "styleQuery":
      return isPartOfUrl(text, before) ? escapeParameters(text.replaceAll("&amp;", "&"), context) : undefined;
    case "listedUrlPart":
      return /^,\s/.test(text) ? encoded : undefined;
    case "styleValue":
    case "styleDeclarations":
      return text !== "" && fitsInStyle(text, context) ? encoded : undefined;
    case "wholeValue":
      return context.kind === "url" && isUnsafeUrl(text) ? encoded : undefined;
    default:
      return undefined;
  }
}

/** What would end the URL, in a list, a refresh or a style, is percent-encoded. */
function escapeParameters(text: string, { state, kind }: Context): string {
  const url = kind === "url" ? text : text.replace(/[\s"'()<>\\]/g, percentEncodeUnit);
  return state === "value" ? escapeHtml(url) : url;
}

function percentEncodeUnit(unit: string): string {
  return "'()".includes(unit) ? `%${unit.charCodeAt(0).toString(16)}` : encodeURIComponent(unit);
}

/** In `(a ? "" : b) || c` the empty text must stay falsy. */
function isTested(literal: Node, expression: Node): boolean {
  for (let step = literal; step !== expression; step = parentOf(step) as Node) {
    const parent = parentOf(step);
    if (parent?.type === "LogicalExpression" && parent.left === step) return true;
  }
  return false;
}

/** `"a" as const` is replaced whole, since what takes its place is no string. */
function withAssertions(literal: Node): Node {
  const parent = parentOf(literal);
  return parent?.type.startsWith("TS") && unwrap(parent) === unwrap(literal) ? withAssertions(parent) : literal;
}

export function findOwnText(code: ViewCode, output: ValueOutput, expression: Node, place: Place, into: OwnText): void {
  const { landing } = output;
  if (!landing || landing.encoder.name === "htmlText") return;
  const results = alternatives(expression).filter((result) => !isNullish(result));
  const found = new Map<Node, string>();
  for (const result of results) {
    const text = stringValue(result);
    if (text === undefined || (text === "" && isTested(result, expression))) continue;
    const markup = markupFor(text, landing, place, code.unit.source.text[output.source.start - 1] ?? "");
    const report = (problem: Problem): void => code.unit.reporter.report(problem, code.unit.draft.toSource(result));
    if (markup !== undefined) found.set(result, markup);
    else if (isJson(landing.encoder) && READS_AS_CODE.test(text) && !LOOKS_LIKE_CALL.test(text))
      report(encodingProblems.literalReadsAsCode(text));
    else if (landing.encoder.name === "amongAttributes") report(encodingProblems.literalIsNoAttributes());
  }
  if (isInName(place.context)) {
    if (found.size < results.length || found.size === 0) return;
    into.names.add(expression);
  }
  if (found.size > 0 && (expression.start < output.code.start || expression.start > output.code.end))
    into.kept.set(output, new Map([...found].map(([literal, markup]) => [stringValue(literal) as string, markup])));
  else for (const [literal, markup] of found) into.literals.set(withAssertions(literal), markup);
}

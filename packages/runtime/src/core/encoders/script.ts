// Outside JSX, every escape here is valid in both JavaScript and JSON. `< > &` never appear, so a value can neither
// end the element nor, in SVG, start a tag or a character reference.
import { RenderError } from "../base/errors.ts";
import { toText } from "./html.ts";
import type { Encoder, SourceLine } from "./place.ts";
import { describeUnfit } from "./unfit-for-json.ts";

const SHORT: Record<string, string> = { "\\": "\\\\", "\n": "\\n", "\r": "\\r", "\t": "\\t" };

function unicodeEscape(unit: string): string {
  return `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

function escapeUnit(unit: string): string {
  return SHORT[unit] ?? unicodeEscape(unit);
}

/** Dates take the form that `new Date` and servers read back exactly. */
export function toExactText(value: unknown): string {
  return value instanceof Date && !Number.isNaN(value.getTime()) ? value.toISOString() : toText(value);
}

/** With the `u` flag, only lone surrogates match. XML forbids U+FFFE and U+FFFF. */
const UNSAFE_IN_STRING = /[\p{Cc}\p{Cs}\u2028\u2029\ufffe\uffff\\"'`<>&]|\$(?=\{|$)|^\{/gu;

/** For a string in any quotes, or a line comment. */
export function scriptText(value: unknown): string {
  return toExactText(value).replace(UNSAFE_IN_STRING, escapeUnit);
}

export function scriptComment(value: unknown): string {
  return scriptText(value).replace(/\*(?=\/|$)|^\//g, unicodeEscape);
}

/** Keeps script text from joining the text beside it into `</script`, `<!--`, `-->` or `]]>`. */
export function scriptEdges(encoder: Encoder): Encoder {
  return (value, where, page) => encoder(value, where, page).replace(/^[a-z /!\]-]|[\]-]$/gi, unicodeEscape);
}

/** Takes what `JSON.stringify` gave, which for undefined is nothing. */
export function jsonText(json: unknown): string {
  return toText(json).replace(/[<>&\u2028\u2029\ufffe\uffff]/g, unicodeEscape) || "null";
}

/** Refuses what JSON would drop or change without a word. */
function refuseUnfit(this: Record<string, unknown>, key: string, value: unknown): unknown {
  const unfit = value === null && this[key] instanceof Date ? "an invalid Date" : describeUnfit(value);
  if (unfit) throw new RenderError(key ? `"${key}" is ${unfit}` : `it is ${unfit}`);
  return value;
}

export function jsonValue(value: unknown, { view, line }: SourceLine): string {
  try {
    return jsonText(JSON.stringify(value, typeof value === "string" ? undefined : refuseUnfit));
  } catch (cause) {
    const isCircular = cause instanceof TypeError && /circular|cyclic/i.test(cause.message);
    if (!isCircular && !(cause instanceof RenderError)) throw cause;
    const reason = isCircular ? "it contains itself" : cause.message;
    throw new RenderError(
      `${view}, line ${line}: JSON cannot hold this value, because ${reason}. Convert it to plain data first.`,
    );
  }
}

/** In JavaScript, unlike JSON, a plain `"__proto__"` key would set the prototype. */
export function asJavaScript(encoder: Encoder): Encoder {
  return rewriting(/"__proto__":/, (json) => json.replace(/([{,]\s*)"__proto__":/g, '$1["__proto__"]:'), encoder);
}

export function nothing(): string {
  return "";
}

/** Keeps `a -@n` from becoming `a --1`. */
export function afterMinus(encoder: Encoder): Encoder {
  return (value, where, page) => encoder(value, where, page).replace(/^-/, " -");
}

/** Makes a guard that rewrites the literals which match. */
function rewriting(pattern: RegExp, rewrite: (literal: string) => string, encoder: Encoder): Encoder {
  return (value, where, page) => {
    const literal = encoder(value, where, page);
    return pattern.test(literal) ? rewrite(literal) : literal;
  };
}

/** Keeps an object from being read as a block, as in `() => @user`. */
export function bracketObject(encoder: Encoder): Encoder {
  return rewriting(/^\{/, (literal) => `(${literal})`, encoder);
}

/** Keeps the sign with its number in `@n ** 2` and `@(n).toFixed()`. */
export function bracketNegative(encoder: Encoder): Encoder {
  return rewriting(/^-/, (literal) => `(${literal})`, encoder);
}

/** Keeps `@(list).forEach(f)` from continuing a line that has no semicolon. */
export function startStatement(encoder: Encoder): Encoder {
  return rewriting(/^[[(]/, (literal) => `;${literal}`, bracketObject(encoder));
}

/** Keeps the dot of `@(n).toFixed()` from being a decimal point. Brackets could call what ends the line before. */
export function beforeDot(encoder: Encoder): Encoder {
  return rewriting(/^\d+$/, (literal) => `${literal} `, encoder);
}

/** For `@(key)in list`. */
export function beforeKeyword(encoder: Encoder): Encoder {
  return rewriting(/^[\w-]/, (literal) => `${literal} `, encoder);
}

/** For `return@(n)`. */
export function afterKeyword(encoder: Encoder): Encoder {
  return rewriting(/^\w/, (literal) => ` ${literal}`, encoder);
}

/** For `<App user=@user />`, where JSX takes only braces or a string with no escapes. */
export function jsxAttribute(encoder: Encoder): Encoder {
  return rewriting(/^[^"]|\\/, (literal) => `{${literal}}`, encoder);
}

function reference(character: string): string {
  return `&#${character.codePointAt(0)};`;
}

/** JSX has HTML's references in place of escapes. The result is also harmless in a JavaScript string. */
export function jsxString(value: unknown): string {
  return toExactText(value).replace(UNSAFE_IN_STRING, reference);
}

export function jsxText(value: unknown): string {
  return jsxString(value).replace(/[{}]/g, reference);
}

/** For JSX that may turn out to be code. It reads the same in JSX, and anywhere else only a number means anything. */
export function jsxReferences(encoder: Encoder): Encoder {
  const spell = (text: string): string => text.replace(/(&#\d+;)|./gu, (match, kept) => kept ?? reference(match));
  return rewriting(/^(?!-?\d+(?:\.\d+)?$)/, spell, encoder);
}

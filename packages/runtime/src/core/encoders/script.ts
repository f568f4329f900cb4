// Every escape here is valid in both JavaScript and JSON. `< > &` never appear, so a value can neither
// end the element nor, in SVG, start a tag or a character reference.
import { RenderError } from "../base/errors.ts";
import { isThenable } from "../base/promises.ts";
import { toText } from "./html.ts";
import type { Encoder, SourceLine } from "./place.ts";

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

/** For a string in any quotes, or a line comment. With the `u` flag, only lone surrogates match. */
export function scriptText(value: unknown): string {
  return toExactText(value).replace(/[\p{Cc}\p{Cs}\u2028\u2029\\"'`<>&]|\$(?=\{|$)|^\{/gu, escapeUnit);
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
  return toText(json).replace(/[<>&\u2028\u2029]/g, unicodeEscape) || "null";
}

function describeUnfit(value: unknown): string | undefined {
  const type = typeof value;
  if (type === "bigint" || type === "function" || type === "symbol") return `a ${type}`;
  if (type === "number") return Number.isFinite(value) ? undefined : String(value);
  if (value instanceof Map) return "a Map";
  if (value instanceof Set) return "a Set";
  if (value instanceof RegExp) return "a RegExp";
  return isThenable(value) ? "a promise" : undefined;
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
  return (value, where, page) => encoder(value, where, page).replace(/([{,]\s*)"__proto__":/g, '$1["__proto__"]:');
}

export function nothing(): string {
  return "";
}

/** Keeps `a -@n` from becoming `a --1`. */
export function afterMinus(encoder: Encoder): Encoder {
  return (value, where, page) => encoder(value, where, page).replace(/^-/, " -");
}

// From posted text to one value. Each function gives undefined for text that is not of its kind.
import { type JsonSchema, literalsOf, toDate, toIsoText } from "@razorts/runtime/forms";

const NUMBER = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;
/** As `{0:N2}` writes it. `1,234` alone is left out, since in many languages that comma is the decimal sign. */
const GROUPED = /^-?[1-9]\d{0,2}(?:(?:,\d{3})+\.\d+|(?:,\d{3}){2,})$/;
const BASE_64 = /^(?:[A-Za-z\d+/]{2,}={0,2})?$/;

/** How the text came. */
export interface Reading {
  /** A form leaves out unticked boxes and empty lists. In JSON, what is left out is missing. */
  readonly isForm: boolean;
  /** A function, since finding it may run the application's code. */
  readonly timeZone: () => string | undefined;
}

export function toNumber(given: string): number | undefined {
  const text = GROUPED.test(given) ? given.replaceAll(",", "") : given;
  const number = NUMBER.test(text) ? Number(text) : Number.NaN;
  // A long id would silently become its neighbour.
  const losesDigits = /^[-+]?\d+$/.test(text) && !Number.isSafeInteger(number) && String(number) !== text;
  return Number.isFinite(number) && !losesDigits ? number : undefined;
}

export function toBigInt(text: string): bigint | undefined {
  return /^-?\d{1,100}$/.test(text) ? BigInt(text) : undefined;
}

export function toBoolean(text: string): boolean | undefined {
  return /^(?:true|on)$/i.test(text) ? true : /^false$/i.test(text) ? false : undefined;
}

export function toBytes(text: string): Uint8Array | undefined {
  if (text.length % 4 !== 0 || !BASE_64.test(text)) return undefined;
  return Uint8Array.from(atob(text), (char) => char.charCodeAt(0));
}

function toType(text: string, schema: JsonSchema, { isForm, timeZone }: Reading): unknown {
  if (schema.isDate) return toDate(text.trim(), timeZone());
  if (schema.isBigInt) return toBigInt(text.trim());
  if (schema.type === "boolean") return toBoolean(text.trim());
  if (schema.type === "number" || schema.type === "integer") return toNumber(text.trim());
  if (!schema.bytes)
    return isForm ? toIsoText(text, schema, schema.format === "date-time" ? timeZone() : undefined) : text;
  const bytes = toBytes(text.trim());
  return bytes && schema.bytes.from(bytes);
}

/**
 * An exact literal goes first, then the types in order, then a literal in another spelling. Text that misses an enum is
 * left for the schema to describe.
 */
export function convert(text: string, alternatives: readonly JsonSchema[], reading: Reading): unknown {
  const literals = alternatives.flatMap((schema) => literalsOf(schema) ?? []);
  let value = literals.find((literal) => String(literal) === text);
  const [folded, asBoolean] = [text.toLowerCase(), toBoolean(text)];
  for (const schema of alternatives) if (!literalsOf(schema)) value ??= toType(text, schema, reading);
  value ??= literals.find((literal) => String(literal).toLowerCase() === folded || literal === asBoolean);
  for (const schema of alternatives) if (literalsOf(schema)) value ??= toType(text, schema, reading);
  return value ?? (literals.length > 0 ? text : undefined);
}

export function takesText(schema: JsonSchema): boolean {
  return literalsOf(schema)?.includes("") ?? (schema.type === "string" && !schema.isDate && schema.format !== "binary");
}

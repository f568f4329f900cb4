// From posted text to one value. Each function gives undefined for text that is not of its kind.
import { type JsonSchema, literalsOf } from "@razorts/runtime/forms";

const NUMBER = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;
const DATE = /^(\d{4})-(\d\d)(?:-(\d\d)(?:[T ]\d\d:\d\d(?::\d\d(?:\.\d{1,9})?)?(?:Z|[-+]\d\d:\d\d)?)?)?$/;

export function toNumber(text: string): number | undefined {
  const number = NUMBER.test(text) ? Number(text) : Number.NaN;
  // A long id would silently become its neighbour.
  const losesDigits = /^[-+]?\d+$/.test(text) && !Number.isSafeInteger(number);
  return Number.isFinite(number) && !losesDigits ? number : undefined;
}

export function toBoolean(text: string): boolean | undefined {
  return /^(?:true|on)$/i.test(text) ? true : /^false$/i.test(text) ? false : undefined;
}

/** As `new Date` reads it: a day alone is in UTC, and a time with no offset is local. The 31st of February is refused. */
export function toDate(text: string): Date | undefined {
  const [, year, month, day = "01"] = DATE.exec(text) ?? [];
  const exists = new Date(`${year}-${month}-${day}`).getUTCDate() === Number(day);
  const date = new Date(text.replace(" ", "T"));
  return year && exists && !Number.isNaN(date.getTime()) ? date : undefined;
}

function toLiteral(text: string, literals: readonly unknown[]): unknown {
  const exact = literals.find((literal) => String(literal) === text);
  const [folded, asBoolean] = [text.toLowerCase(), toBoolean(text)];
  return exact ?? literals.find((literal) => String(literal).toLowerCase() === folded || literal === asBoolean);
}

function toType(text: string, schema: JsonSchema): unknown {
  if (schema.isDate) return toDate(text.trim());
  if (schema.type === "boolean") return toBoolean(text.trim());
  if (schema.type === "number" || schema.type === "integer") return toNumber(text.trim());
  return literalsOf(schema) ? undefined : text;
}

/** Literals go first, then the types in order. Text that misses an enum is left for the schema to describe. */
export function convert(text: string, alternatives: readonly JsonSchema[]): unknown {
  const literals = alternatives.flatMap((schema) => literalsOf(schema) ?? []);
  let value = toLiteral(text, literals);
  for (const schema of alternatives) value ??= toType(text, schema);
  return value ?? (alternatives.some((schema) => literalsOf(schema)) ? text : undefined);
}

export function takesText(schema: JsonSchema): boolean {
  return literalsOf(schema)?.includes("") ?? (schema.type === "string" && !schema.isDate && schema.format !== "binary");
}

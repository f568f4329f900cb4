// From posted text to one value. Each function gives undefined for text that is not of its kind.
import type { JsonSchema } from "@razorts/runtime/forms";
import { literalsOf } from "./shape.ts";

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

function toType(text: string, member: JsonSchema): unknown {
  if (member.isDate) return toDate(text.trim());
  if (member.type === "boolean") return toBoolean(text.trim());
  if (member.type === "number" || member.type === "integer") return toNumber(text.trim());
  return literalsOf(member) ? undefined : text;
}

/** Literals go first, and then the members in order. Text that misses an enum is left for the schema to describe. */
export function convert(text: string, members: readonly JsonSchema[]): unknown {
  let value = toLiteral(
    text,
    members.flatMap((member) => literalsOf(member) ?? []),
  );
  for (const member of members) value ??= toType(text, member);
  return value ?? (members.some((member) => literalsOf(member)) ? text : undefined);
}

export function takesText(member: JsonSchema): boolean {
  return literalsOf(member)?.includes("") ?? (member.type === "string" && !member.isDate && member.format !== "binary");
}

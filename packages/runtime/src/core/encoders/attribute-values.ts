// What a value means in a certain attribute, before it is encoded. Each lets a string through at once.
import { isRecord } from "../base/objects.ts";
import { isThenable, whenSettled } from "../base/promises.ts";
import { HtmlString } from "../base/trust.ts";
import { dateForInput } from "./dates.ts";
import { attributeText } from "./html.ts";
import type { EncodingPage, SourceLine } from "./place.ts";
import { jsonValue, toExactText } from "./script.ts";

function collectClasses(value: unknown, into: string[]): string[] {
  if (!value || value === true) return into;
  if (Array.isArray(value) || value instanceof Set) for (const item of value) collectClasses(item, into);
  else if (isRecord(value)) for (const name of Object.keys(value)) collectClasses(value[name] && name, into);
  else {
    const html = value instanceof HtmlString ? value.toString() : attributeText(value);
    if (html) into.push(html);
  }
  return into;
}

function otherClassValue(value: unknown): unknown {
  if (value === false) return null;
  if (isThenable(value)) return whenSettled(value, classValue);
  const isList = Array.isArray(value) || value instanceof Set || isRecord(value);
  return isList ? new HtmlString(collectClasses(value, []).join(" ")) : value;
}

/** False is nothing, a list gives its items, and an object the keys whose values are truthy. */
export function classValue(value: unknown): unknown {
  return typeof value === "string" || value == null ? value : otherClassValue(value);
}

export function withoutFalse(value: unknown): unknown {
  if (isThenable(value)) return whenSettled(value, withoutFalse);
  return value === false ? null : value;
}

function holdsRecord(value: unknown, depth = 0): boolean {
  return isRecord(value) || (Array.isArray(value) && depth < 8 && value.some((item) => holdsRecord(item, depth + 1)));
}

function otherDataValue(value: object | null, where: SourceLine): unknown {
  if (isThenable(value)) return whenSettled(value, (settled) => dataValue(settled, where));
  // `jsonValue` refuses what JSON would lose. Its escapes are for scripts, and an attribute needs none.
  return holdsRecord(value) ? JSON.stringify(JSON.parse(jsonValue(value, where))) : value;
}

/** A plain object, and a list that holds one, is JSON. */
export function dataValue(value: unknown, where: SourceLine): unknown {
  return typeof value === "object" ? otherDataValue(value, where) : value;
}

export function isDateInput(type: unknown): boolean {
  return typeof type === "string" && /^(?:date|time|month|week|datetime-local)$/i.test(type);
}

/** For the `value`, `min` or `max` of an input of this type. */
export function inputValue(value: unknown, type: unknown, page?: EncodingPage): unknown {
  if (isThenable(value)) return whenSettled(value, (settled) => inputValue(settled, type, page));
  if (!(value instanceof Date && isDateInput(type))) return value;
  return dateForInput(value, (type as string).toLowerCase(), page?.render.options.timeZone);
}

export function datetimeValue(value: unknown): unknown {
  if (isThenable(value)) return whenSettled(value, datetimeValue);
  return value instanceof Date ? toExactText(value) : value;
}

const MAY_BE_LIST = /\s[\d.]+[wxh]\s*(?:,|$)|,\s/;

/** Encodes the spaces of a value that is one URL of a `srcset`. With no descriptor after it, it may be a whole list. */
export function srcsetValue(value: unknown, isBeforeDescriptor = false): unknown {
  if (isThenable(value)) return whenSettled(value, (settled) => srcsetValue(settled, isBeforeDescriptor));
  if (typeof value !== "string" || (!isBeforeDescriptor && MAY_BE_LIST.test(value))) return value;
  const url = value.trim();
  return value.replace(url, () => url.replace(/[\t\n\f\r ]/g, encodeURIComponent));
}

/** For `<li@(on && " hidden")>`, whose every other result is the author's own text. */
export function orNothing(value: unknown): unknown {
  return value || new HtmlString("");
}

/** The markup for a value that is one of the author's own literals. */
export function ownText(literals: ReadonlyMap<unknown, unknown>, value: unknown): unknown {
  return literals.get(value) ?? value;
}

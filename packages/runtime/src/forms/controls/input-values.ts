// The text that an input shows. A browser blanks any that is not in the form of the input's type.
import { HtmlString, Markup } from "../../core/base/trust.ts";
import { dateForInput } from "../../core/encoders/dates.ts";
import type { ModelStateEntry } from "../../core/pages/form-options.ts";
import { attributeIn, type HtmlAttributes } from "../fields/attributes.ts";
import type { Field } from "../fields/field.ts";
import type { Piece } from "../fields/field-markup.ts";
import { asDate, fieldText, formatValue } from "../fields/format.ts";
import type { Metadata } from "../model/metadata.ts";

const UNZONED_DATE = /^\d{4}-\d\d-\d\d(?:T\d\d:\d\d(?::\d\d(?:\.\d+)?)?)?$/;
const SECONDS = /:\d\d:(?!00$)/;

function isTimeInput(type: string): boolean {
  return type === "time" || type === "datetime-local";
}

function holdsDate(type: string): boolean {
  return type === "date" || type === "month" || type === "week" || isTimeInput(type);
}

function isNumberInput(type: string): boolean {
  return type === "number" || type === "range";
}

function dateText({ value, timeZone }: Field, type: string): string | undefined {
  const date = asDate(value);
  if (date) return dateForInput(date, type, timeZone);
  if (typeof value !== "string") return undefined;
  if (UNZONED_DATE.test(value)) return dateForInput(new Date(value.length > 10 ? `${value}Z` : value), type, "UTC");
  // An input takes no more than milliseconds.
  return value.replace(/(:\d\d\.\d{3})\d+$/, "$1");
}

/** A format may pad a number with zeros, but neither group nor round it. */
function numberText(value: number | bigint, formatted: string): string {
  const plain = formatted.replaceAll(",", "");
  const isSame = /^-?\d+(?:\.\d+)?$/.test(plain) && typeof value === "number" && Number(plain) === value;
  return isSame ? plain : String(value);
}

function formattedText({ value, timeZone, facts }: Field, type: string, format: string): string {
  const text = formatValue(value, format, timeZone, facts.metadata.isDay === true);
  if (typeof value === "number" || typeof value === "bigint")
    return isNumberInput(type) ? numberText(value, text) : text;
  // Such text binds as a day, so an input must show a day as that same one.
  return type !== "" && /^\d{4,6}-\d\d(?:-\d\d)?$/.test(text) ? formatValue(value, format, timeZone, true) : text;
}

/** What was posted, or else the value. Trusted values stay as they are. `type` is empty where there is no input. */
export function shownValue(field: Field, entry: ModelStateEntry | undefined, type: string, format?: string): Piece {
  const { value } = field;
  if (entry?.RawValue !== undefined) return (type === "textarea" ? entry.AttemptedValue : entry.RawValue[0]) ?? "";
  const date = holdsDate(type) ? dateText(field, type) : undefined;
  if (date !== undefined) return date;
  if (format) return formattedText(field, type, format);
  if (typeof value === "number" || typeof value === "string") return value;
  return value instanceof HtmlString || value instanceof Markup ? value : fieldText(value);
}

function isMultipleOf(number: number, step: number): boolean {
  return Number.isInteger(Number((number / step).toPrecision(15)));
}

/**
 * A browser counts steps from `min`, or else from the value that it was given. So with 09:00:30 or 1.5 in it, an input
 * would refuse 09:00 or 2.
 */
export function isBetweenSteps({ type: kind, min, step }: Metadata, type: string, shown: Piece): boolean {
  if (isTimeInput(type)) return SECONDS.test(shown as string);
  if (!isNumberInput(type) || step === "any") return false;
  // With no schema, decimals that a format shows invite more of them.
  if (step === undefined && kind !== "integer")
    return typeof shown === "number" ? !Number.isInteger(shown) : /\.|e-/.test(`${shown}`);
  const number = Number(shown);
  return min === undefined && !Number.isNaN(number) && !isMultipleOf(number, step ?? 1);
}

/** Whether the author's own `min` may move the steps off the values that are allowed. True is a `min` made by code. */
export function missesSteps({ step }: Metadata, type: string, attributes: HtmlAttributes): boolean {
  const min = attributeIn(attributes, "min");
  if (min == null) return false;
  if (isTimeInput(type)) return min === true || (min instanceof Date ? +min % 60_000 !== 0 : SECONDS.test(`${min}`));
  return isNumberInput(type) && typeof step === "number" && (min === true || !isMultipleOf(Number(min), step));
}

// Values as the text of a field, by .NET's composite formats in the invariant culture.
import { RenderError } from "../../core/base/errors.ts";
import { toText } from "../../core/encoders/html.ts";
import { formatDate } from "./date-format.ts";

/** Kept, since an `Intl.NumberFormat` is slow to make. The options are clamped, so the map stays small. */
const numberFormats = new Map<string, Intl.NumberFormat>();

function decimal(value: number | bigint, digits: number, least: number, most: number, useGrouping: boolean): string {
  const options = {
    minimumIntegerDigits: Math.min(Math.max(digits, 1), 21),
    minimumFractionDigits: Math.min(least, 20),
    maximumFractionDigits: Math.min(most, 20),
    useGrouping,
  };
  const key = Object.values(options).join();
  const format = numberFormats.get(key) ?? new Intl.NumberFormat("en-US", options);
  numberFormats.set(key, format);
  return format.format(value);
}

function formatNumber(value: number | bigint, format: string): string {
  const [, letter = "", precision] = /^([DFNP])(1?\d)?$/i.exec(format) ?? [];
  const places = Number(precision ?? 2);
  switch (letter.toUpperCase()) {
    case "D":
      return decimal(value, Number(precision ?? 1), 0, 0, false);
    case "F":
      return decimal(value, 1, places, places, false);
    case "N":
      return decimal(value, 1, places, places, true);
    case "P":
      return `${decimal(Number(value) * 100, 1, places, places, true)} %`;
  }
  const [, whole, zeros = "", more = ""] = /^([#,0]+)(?:\.(0*)(#*))?$/.exec(format) ?? [];
  if (whole === undefined) {
    throw new RenderError(
      `"${format}" is not a number format. Use D, F, N or P with a precision, or a pattern such as #,##0.00. Put a currency's sign outside the braces.`,
    );
  }
  return decimal(value, whole.replace(/[#,]/g, "").length, zeros.length, (zeros + more).length, whole.includes(","));
}

/** A date that came through JSON is a string with a zone. */
export function asDate(value: unknown): Date | undefined {
  if (value instanceof Date) return value;
  const isZoned = typeof value === "string" && /^\d{4}-\d\d-\d\dT[\d:.]+(?:Z|[+-]\d\d:\d\d)$/.test(value);
  return isZoned ? new Date(value) : undefined;
}

function formatItem(
  value: unknown,
  specifier: string | undefined,
  timeZone: string | undefined,
  isDay: boolean,
): string {
  if (!specifier) return fieldText(value);
  if (typeof value === "number" || typeof value === "bigint") return formatNumber(value, specifier);
  const date = asDate(value);
  return date ? formatDate(date, specifier, timeZone, isDay) : fieldText(value);
}

/** `{0} kg`, `{0:N2}`, `{0,8}` or `{0:yyyy-MM-dd}`. Null gives nothing. */
export function formatValue(value: unknown, format: string, timeZone: string | undefined, isDay: boolean): string {
  if (value == null) return "";
  return format.replace(
    /\{\{|\}\}|\{0(?:, *(-?\d{1,3}))?(?::([^{}]*))?\}/g,
    (token, width = "0", specifier?: string) => {
      if (token[1] !== "0") return token.charAt(0);
      return formatItem(value, specifier, timeZone, isDay).padStart(Number(width)).padEnd(-Number(width));
    },
  );
}

/** The value as text that loses nothing. */
export function fieldText(value: unknown): string {
  if (typeof value === "string") return value;
  if (value instanceof Date) return value.toJSON() ?? "";
  if (value instanceof Uint8Array) return btoa(Array.from(value, (byte) => String.fromCharCode(byte)).join(""));
  return toText(value);
}

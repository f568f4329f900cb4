// .NET's date patterns, in the invariant culture.
import { wallClock } from "../../core/encoders/dates.ts";

const MONTHS = "January February March April May June July August September October November December";
const DAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday";

const STANDARD: Record<string, string> = {
  d: "MM/dd/yyyy",
  D: "dddd, dd MMMM yyyy",
  t: "HH:mm",
  T: "HH:mm:ss",
  f: "dddd, dd MMMM yyyy HH:mm",
  F: "dddd, dd MMMM yyyy HH:mm:ss",
  m: "MMMM dd",
  M: "MMMM dd",
  y: "yyyy MMMM",
  Y: "yyyy MMMM",
  g: "MM/dd/yyyy HH:mm",
  G: "MM/dd/yyyy HH:mm:ss",
  s: "yyyy-MM-ddTHH:mm:ss",
};

/** `isDay` is as for `wallClock`. */
export function formatDate(date: Date, format: string, timeZone: string | undefined, isDay: boolean): string {
  if (Number.isNaN(date.getTime())) return "";
  if (format === "o" || format === "O") return date.toISOString();
  if (format === "r" || format === "R") return date.toUTCString();
  if (format === "u") return date.toISOString().replace(/T(.*)\.\d+/, " $1");
  const pattern = Object.hasOwn(STANDARD, format) ? (STANDARD[format] as string) : format;
  const clock = wallClock(date, timeZone, isDay);
  return pattern.replace(/'([^']*)'|\\(.)|([yMdHhmsft])\3*/g, (token, quoted, escaped, letter) =>
    letter === undefined ? (quoted ?? escaped) : datePart(clock, letter, token.length),
  );
}

function datePart(clock: Date, letter: string, width: number): string {
  const padded = (value: number): string => String(value).padStart(width, "0");
  const named = (names: string, index: number): string => names.split(" ")[index]?.slice(0, width > 3 ? 9 : 3) ?? "";
  const hours = clock.getUTCHours();
  switch (letter) {
    case "y":
      return padded(width > 2 ? clock.getUTCFullYear() : clock.getUTCFullYear() % 100);
    case "M":
      return width > 2 ? named(MONTHS, clock.getUTCMonth()) : padded(clock.getUTCMonth() + 1);
    case "d":
      return width > 2 ? named(DAYS, clock.getUTCDay()) : padded(clock.getUTCDate());
    case "H":
      return padded(hours);
    case "h":
      return padded(hours % 12 || 12);
    case "m":
      return padded(clock.getUTCMinutes());
    case "s":
      return padded(clock.getUTCSeconds());
    case "f":
      return String(clock.getUTCMilliseconds()).padStart(3, "0").padEnd(width, "0").slice(0, width);
    default:
      return (hours < 12 ? "AM" : "PM").slice(0, width);
  }
}

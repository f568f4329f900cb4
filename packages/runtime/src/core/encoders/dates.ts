const MONTHS = "January February March April May June July August September October November December";
const DAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday";
const DAY = 86_400_000;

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

/**
 * Formats by .NET's patterns, in local time. The exception is midnight in UTC under a pattern with no time, which is
 * read in UTC, so that `new Date("2030-05-01")` shows as 1 May in every zone.
 */
export function formatDate(date: Date, format: string): string {
  if (Number.isNaN(date.getTime())) return "";
  if (format === "o" || format === "O") return date.toISOString();
  if (format === "r" || format === "R") return date.toUTCString();
  if (format === "u") return date.toISOString().replace(/T(.*)\.\d+/, " $1");
  const pattern = Object.hasOwn(STANDARD, format) ? (STANDARD[format] as string) : format;
  const isPlainDay = date.getTime() % DAY === 0 && !/[Hhms]/.test(pattern.replace(/'[^']*'/g, ""));
  const clock = isPlainDay ? date : new Date(date.getTime() - date.getTimezoneOffset() * 60_000);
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

/** ISO 8601's week, which belongs to the year of its Thursday. */
function weekOf(date: Date): string {
  const day = new Date(formatDate(date, "yyyy-MM-dd"));
  const thursday = new Date(day.getTime() + (3 - ((day.getUTCDay() + 6) % 7)) * DAY);
  const year = formatDate(thursday, "yyyy");
  const week = Math.floor((thursday.getTime() - Date.parse(`${year}-01-01`)) / (7 * DAY)) + 1;
  return year && `${year}-W${String(week).padStart(2, "0")}`;
}

/** The form that an input of this type needs. Any other gets the full ISO text, which loses nothing. */
export function dateForInput(date: Date, type: string): string {
  const time = date.getMilliseconds() ? "HH:mm:ss.fff" : date.getSeconds() ? "HH:mm:ss" : "HH:mm";
  switch (type) {
    case "date":
      return formatDate(date, "yyyy-MM-dd");
    case "month":
      return formatDate(date, "yyyy-MM");
    case "week":
      return weekOf(date);
    case "time":
      return formatDate(date, time);
    case "datetime-local":
      return formatDate(date, `yyyy-MM-ddT${time}`);
    default:
      return formatDate(date, "o");
  }
}

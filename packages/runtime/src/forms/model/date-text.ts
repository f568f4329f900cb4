// The text that date and time inputs post, as dates and as the ISO text that a schema asks for.
import { DAY, dateForInput, wallClock } from "../../core/encoders/dates.ts";
import { fitsPattern, type JsonSchema } from "../schemas/json-schema.ts";

const TIME = /^\d\d:\d\d(?::\d\d(?:\.\d{1,9})?)?$/;
const DATE = /^(\d{4,6}|[-+]\d{6})-(?:W(\d\d)|(\d\d)(?:-(\d\d)(?:[T ]([\d:.]+)(Z|[-+]\d\d:\d\d)?)?)?)$/;

export function checkTimeZone(timeZone: string | undefined): void {
  try {
    wallClock(new Date(0), timeZone, false);
  } catch {
    throw new RangeError(`timeZone must be the name of a zone, such as "Asia/Tokyo", but it is "${timeZone}".`);
  }
}

/** Of the two moments in a repeated hour, the first. A time that the clocks skip has none. */
function momentAt(clock: Date, timeZone: string | undefined): Date | undefined {
  const offsetAt = (time: number): number => +wallClock(new Date(time), timeZone, false) - time;
  const moments = [-DAY, DAY].map((distance) => +clock - offsetAt(+clock + distance));
  const time = moments.find((moment) => moment + offsetAt(moment) === +clock);
  return time === undefined ? undefined : new Date(time);
}

function mondayOf(year: string, week: string): Date | undefined {
  // The 4th of January is always in the first week.
  const fourth = new Date(new Date(0).setUTCFullYear(Number(year), 0, 4));
  const monday = new Date(+fourth + ((Number(week) - 1) * 7 - ((fourth.getUTCDay() + 6) % 7)) * DAY);
  return dateForInput(monday, "week", "UTC").endsWith(`W${week}`) ? monday : undefined;
}

/**
 * A day, or the first day of a month or week, is its midnight in UTC. A time with no offset is in the zone, and with no
 * day is on 1 January 1970. What does not exist, such as the 31st of February, gives undefined.
 */
export function toDate(text: string, timeZone: string | undefined): Date | undefined {
  const [, year, week, month, day = "01", time, offset] =
    DATE.exec(TIME.test(text) ? `1970-01-01T${text}` : text) ?? [];
  // Further out, the days on either side would be beyond what a Date holds.
  if (year === undefined || Math.abs(Number(year)) > 270_000) return undefined;
  if (week) return mondayOf(year, week);
  const midnight = new Date(new Date(0).setUTCFullYear(Number(year), Number(month) - 1, Number(day)));
  if (midnight.getUTCMonth() !== Number(month) - 1) return undefined;
  if (time === undefined) return midnight;
  const date = new Date(+midnight + Date.parse(`1970-01-01T${time}${offset ?? "Z"}`));
  if (!TIME.test(time) || Number.isNaN(+date)) return undefined;
  return offset ? date : momentAt(date, timeZone);
}

/** The same time with more or fewer zeros: browsers leave them out, and a schema may count its digits. */
function spellings(text: string): string[] {
  const [, start = "", seconds = "00", fraction = ""] = /^(.*?\d\d:\d\d)(?::(\d\d)(?:\.(\d+))?)?$/.exec(text) ?? [];
  const digits = fraction.replace(/0+$/, "");
  const withFraction = [3, 1, 2, 4, 5, 6, 7, 8, 9]
    .filter((length) => length >= digits.length)
    .map((length) => `${start}:${seconds}.${digits.padEnd(length, "0")}`);
  return digits ? withFraction : [`${start}:${seconds}`, ...withFraction, ...(seconds === "00" ? [start] : [])];
}

/** What a `time` or `datetime-local` input posted, as a string's schema wants it. Any other text stays as it is. */
export function toIsoText(text: string, schema: JsonSchema, timeZone: string | undefined): string {
  const hasDay = /^\d{4}-\d\d-\d\dT/.test(text);
  if (!TIME.test(hasDay ? text.slice(11) : text)) return text;
  const moment = hasDay && schema.format === "date-time" ? toDate(text, timeZone)?.toISOString() : undefined;
  const zoned = moment ? [moment, ...spellings(moment.slice(0, -1)).map((each) => `${each}Z`)] : [];
  return [...zoned, text, ...spellings(text)].find((each) => fitsPattern(schema, each)) ?? text;
}

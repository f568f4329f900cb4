export const DAY = 86_400_000;

/** Kept, since an `Intl.DateTimeFormat` is slow to make. */
const zones = new Map<string, Intl.DateTimeFormat>();

function offsetIn(timeZone: string, date: Date): number {
  // Names ignore case and may come from users, so there is no end to them.
  if (zones.size > 999) zones.clear();
  const format = zones.get(timeZone) ?? new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
  zones.set(timeZone, format);
  const [, sign, hours = 0, minutes = 0, seconds = 0] = /GMT(.)(\d+):(\d+):?(\d*)/.exec(format.format(date)) ?? [];
  return (sign === "+" ? 1000 : -1000) * (+hours * 3600 + +minutes * 60 + +seconds);
}

/**
 * A date whose UTC parts are what a clock shows in the zone, or else on the server. A day is kept as its midnight in
 * UTC, so where something says that the value `isDay`, such a date is the same in every zone.
 */
export function wallClock(date: Date, timeZone: string | undefined, isDay: boolean): Date {
  if (isDay && +date % DAY === 0) return date;
  if (timeZone) return new Date(+date + offsetIn(timeZone, date));
  // Not by `getTimezoneOffset`, which drops the seconds that old offsets have.
  const clock = new Date(date);
  clock.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate());
  clock.setUTCHours(date.getHours(), date.getMinutes(), date.getSeconds());
  return clock;
}

/** The form that a `date`, `month`, `week`, `time` or `datetime-local` input needs. The first three hold days. */
export function dateForInput(date: Date, type: string, timeZone: string | undefined): string {
  if (Number.isNaN(+date)) return "";
  const clock = wallClock(date, timeZone, !type.includes("time"));
  if (type === "week") {
    // ISO 8601's week belongs to the year of its Thursday.
    const thursday = new Date(+clock + (3 - ((clock.getUTCDay() + 6) % 7)) * DAY);
    const week = Math.floor((+thursday - new Date(thursday).setUTCMonth(0, 1)) / (7 * DAY)) + 1;
    return `${dateForInput(thursday, "month", "UTC").slice(0, -2)}W${week < 10 ? 0 : ""}${week}`;
  }
  const text = clock.toISOString().replace(/^\+0*|(?:(?::00)?\.000)?Z/g, "");
  const [day = "", time = ""] = text.split("T");
  return type === "date" ? day : type === "month" ? day.slice(0, -3) : type === "time" ? time : text;
}

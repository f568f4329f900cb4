// Kinds of field, each with its schema in every library, the values that it allows and the controls that can edit it.
import { type } from "arktype";
import fc from "fast-check";
import * as v from "valibot";
import { z } from "zod";
import * as z3 from "zod/v3";

const DAY = 86_400_000;

/** Each control is a template in which `$` stands for the field's path. */
function input(inputType?: string, format?: string): string[] {
  const typed = inputType ? ` type="${inputType}"` : "";
  const attributes = inputType ? `, { type: "${inputType}" }` : "";
  return [
    `<input asp-for='$'${typed}${format ? ` asp-format="${format}"` : ""}>`,
    `@Html.TextBoxFor(m => m.$, ${JSON.stringify(format ?? null)}${attributes})`,
    ...(format ? [] : [`<Input asp-for='$'${typed} />`]),
  ];
}

const EDITOR = "@Html.EditorFor(m => m.$)";
const HIDDEN = ["@Html.HiddenFor(m => m.$)", `<input asp-for='$' type="hidden">`];
const TEXT_AREA = ["@Html.TextAreaFor(m => m.$)", "<textarea asp-for='$'></textarea>"];

function options(items: unknown[], isMultiple: boolean): string[] {
  const list = `@(${JSON.stringify(items)})`;
  const [blank, multiple] = isMultiple ? ["", " multiple"] : ['<option value=""></option>', ""];
  const loop = (markup: string) => `@for (const each of ${JSON.stringify(items)}) {${markup}}`;
  const own = loop('<option value="@each">x</option>');
  const boxType = isMultiple ? "checkbox" : "radio";
  return [
    `<select asp-for='$' asp-items="${list}"${multiple}>${blank}</select>`,
    `<select asp-for='$'${multiple}>${blank}${own}</select>`,
    `<select asp-for='$'${multiple}>${blank}<partial name="_Options" model="${list}" /></select>`,
    `<Select asp-for='$'${multiple}>${blank}${own}</Select>`,
    loop(`<input asp-for='$' type="${boxType}" value="@each">`),
    loop(`<Input asp-for='$' type="${boxType}" value="@each" />`),
    isMultiple
      ? `@Html.ListBoxFor(m => m.$, ${list.slice(1)})`
      : `@Html.DropDownListFor(m => m.$, ${list.slice(1)}, "")`,
    loop(
      `<text>@Html.${isMultiple ? "CheckBoxFor(m => m.$, { value: each })" : "RadioButtonFor(m => m.$, each)"}</text>`,
    ),
  ];
}

export const SHARED_VIEWS = {
  "Components/Input.tshtml": '@props { field, ...rest }: any\n<input asp-for="@field" @rest>',
  "Components/Select.tshtml":
    '@props { field, children, ...rest }: any\n<select asp-for="@field" @rest>@children</select>',
  "Shared/_Options.tshtml": "@for (const each of Model) {<option>@each</option>}",
};

const text = (pieces: string[], minLength: number, maxLength: number) =>
  fc.string({ unit: fc.constantFrom(..."aZ09 é<>&\"'+%=,日", ...pieces), minLength, maxLength });

/** Clocks go back only in October and November, so moments in the other months are never in a repeated hour. */
const moments = fc
  .oneof(
    fc.date({ min: new Date("1850-01-01"), max: new Date("2100-01-01"), noInvalidDate: true }),
    fc.integer({ min: 0, max: 30_000 }).map((days) => new Date(days * DAY)),
    fc.integer({ min: 0, max: 2e9 }).map((seconds) => new Date(seconds * 1000)),
  )
  .filter((date) => date.getUTCMonth() < 8 && date.getUTCFullYear() !== 1888);
const wholeMinutes = fc
  .integer({ min: 0, max: 3e7 })
  .map((minutes) => new Date(minutes * 60_000))
  .filter((date) => date.getUTCMonth() < 8);
const days = fc.integer({ min: -700_000, max: 3_000_000 }).map((count) => new Date(count * DAY));

const dates = { zod: z.date(), zod3: z3.date(), valibot: v.date(), ark: type("Date") };
const numbers = { zod: z.number(), zod3: z3.number(), valibot: v.number(), ark: type("number") };
const strings = { zod: z.string(), zod3: z3.string(), valibot: v.string(), ark: type("string") };
const booleans = { zod: z.boolean(), zod3: z3.boolean(), valibot: v.boolean(), ark: type("boolean") };

function choices(items) {
  return {
    zod: z.literal(items),
    zod3: z3.union(items.map((item) => z3.literal(item))),
    valibot: v.picklist(items),
    ark: type.enumerated(...items),
  };
}

const choiceLists = fc
  .constantFrom(["mW", "MW", "kW", "mw"], [0, 1, 7, -2.5], ["a b", "false", "é&"])
  .chain((items) => fc.shuffledSubarray(items, { minLength: 2 }));

/** The moment at which a clock in the zone showed this on 1 January 1970. */
const OFFSETS = { UTC: 0, "America/Los_Angeles": -8, "Asia/Tokyo": 9 };
const timesOfDay = (zone: string, unit: number) =>
  fc.nat(DAY / unit - 1).map((count) => new Date(count * unit - OFFSETS[zone] * 3_600_000));

/** `typed` is what a person can enter, where that is less than `values`. `isSolid` keeps it from being optional. */
export function simpleField(zone: string) {
  return fc.oneof(
    fc.constant({ schemas: strings, values: text(["😀"], 1, 6), controls: [...input(), ...HIDDEN, EDITOR] }),
    fc.tuple(fc.nat(2), fc.integer({ min: 2, max: 6 })).map(([min, max]) => ({
      schemas: {
        zod: z.string().min(min).max(max),
        zod3: z3.string().min(min).max(max),
        valibot: v.pipe(v.string(), v.minLength(min), v.maxLength(max)),
        ark: type("string").atLeastLength(min).atMostLength(max),
      },
      values: text(["\n", "\n", "\n", "\t"], Math.max(min, 1), max),
      controls: TEXT_AREA,
    })),
    fc.constant({
      schemas: numbers,
      values: fc.oneof(
        fc.integer(),
        fc.integer().map((n) => n / 1000),
        fc.double({ noNaN: true, noDefaultInfinity: true }).map((n) => n + 0),
      ),
      controls: [...input(), ...input("number", "{0:N2}"), ...HIDDEN, EDITOR],
    }),
    fc.constant({
      schemas: {
        ...numbers,
        zod: z.coerce.number(),
        zod3: z3.coerce.number().catch(1),
        valibot: v.fallback(v.number(), 1),
      },
      values: fc.integer().map((cents) => cents / 100),
      controls: [...input(undefined, "{0:N2}"), '@Html.EditorFor(m => m.$, "Decimal")'],
    }),
    fc.tuple(fc.integer({ min: -20, max: 20 }), fc.integer({ min: 1, max: 7 })).map(([above, step]) => ({
      schemas: {
        zod: z
          .int()
          .gt(above)
          .lt(above + 30)
          .multipleOf(step),
        zod3: z3
          .number()
          .int()
          .gt(above)
          .lt(above + 30)
          .multipleOf(step),
        valibot: v.pipe(v.number(), v.integer(), v.gtValue(above), v.ltValue(above + 30), v.multipleOf(step)),
        ark: type("number")
          .moreThan(above)
          .lessThan(above + 30)
          .divisibleBy(step),
      },
      values: fc.integer({ min: above + 1, max: above + 29 }).filter((n) => n % step === 0),
      controls: [...input(), EDITOR],
    })),
    fc.constant({
      schemas: { zod: z.bigint(), zod3: z3.bigint(), valibot: v.bigint(), ark: type("bigint") },
      values: fc.bigInt(-(2n ** 70n), 2n ** 70n),
      controls: [...input(), ...HIDDEN, EDITOR],
    }),
    fc.constantFrom(booleans, { ...booleans, zod: z.coerce.boolean(), zod3: z3.coerce.boolean() }).map((schemas) => ({
      schemas,
      values: fc.boolean(),
      isSolid: true,
      controls: [
        "<input asp-for='$'>",
        "<Input asp-for='$' />",
        "@Html.CheckBoxFor(m => m.$)",
        '@Html.CheckBoxFor(m => m.$, { value: "yes" })',
        EDITOR,
      ],
    })),
    fc.constant({
      schemas: wrapped(booleans, "nullable"),
      values: fc.constantFrom(true, false, null),
      isSolid: true,
      controls: [EDITOR, ...HIDDEN],
    }),
    fc.constantFrom(dates, { ...dates, zod: z.coerce.date(), zod3: z3.coerce.date() }).map((schemas) => ({
      schemas,
      values: moments,
      typed: wholeMinutes,
      controls: [...input(), ...input("datetime-local", "{0:g}"), ...HIDDEN, EDITOR],
    })),
    fc.constant({
      schemas: dates,
      values: days,
      controls: [
        ...input("date"),
        ...input("date", "{0:D}"),
        '@Html.EditorFor(m => m.$, "Date")',
        '@Html.TextBoxFor(m => m.$, "{0:yyyy-MM-dd}")',
      ],
    }),
    fc.constant({
      schemas: dates,
      values: days.map((day) => new Date(new Date(day).setUTCDate(1))),
      controls: input("month"),
    }),
    fc.constant({
      schemas: dates,
      values: days.map((day) => new Date(+day - ((day.getUTCDay() + 6) % 7) * DAY)),
      controls: [...input("week"), ...input("week", "{0:d}")],
    }),
    fc.constant({
      schemas: dates,
      values: fc.oneof(timesOfDay(zone, 1), timesOfDay(zone, 1000)),
      typed: timesOfDay(zone, 60_000),
      controls: [...input("time"), '@Html.EditorFor(m => m.$, "Time")'],
    }),
    fc.constant({
      schemas: {
        zod: z.iso.datetime(),
        zod3: z3.string().datetime(),
        valibot: v.pipe(v.string(), v.isoTimestamp()),
        ark: type("string.date.iso"),
      },
      values: moments.map((date) => date.toISOString()),
      typed: wholeMinutes.map((date) => date.toISOString()),
      controls: [...input(), ...input("datetime-local"), EDITOR],
    }),
    fc.constant({
      schemas: {
        zod: z.iso.time({ precision: 0 }),
        zod3: z3.string().time({ precision: 0 }),
        valibot: v.pipe(v.string(), v.isoTimeSecond()),
        ark: type(/^\d\d:\d\d:\d\d$/),
      },
      values: timesOfDay("UTC", 1000).map((date) => date.toISOString().slice(11, 19)),
      typed: timesOfDay("UTC", 60_000).map((date) => date.toISOString().slice(11, 19)),
      controls: [...input("time"), EDITOR],
    }),
    fc.constant({
      schemas: {
        zod: z.instanceof(Uint8Array),
        zod3: z3.instanceof(Uint8Array),
        valibot: v.instance(Uint8Array),
        ark: type.instanceOf(Uint8Array),
      },
      values: fc.uint8Array({ maxLength: 7 }),
      controls: HIDDEN,
    }),
    choiceLists.map((items) => ({
      schemas: choices(items),
      values: fc.constantFrom(...items),
      controls: options(items, false),
    })),
    fc.constant({
      schemas: listOf(strings),
      values: fc.array(text([], 1, 3), { minLength: 2, maxLength: 2 }),
      isSolid: true,
      controls: [...HIDDEN, EDITOR],
    }),
    fc.tuple(choiceLists, fc.boolean()).map(([items, mayBeSet]) => {
      const one = choices(items);
      const isSet = mayBeSet && typeof items[0] === "string";
      const sets = { zod: z.set(one.zod), zod3: z3.set(one.zod3), valibot: v.set(one.valibot), ark: type("Set") };
      return {
        schemas: isSet ? sets : listOf(one),
        values: fc.subarray(items).map((chosen) => (isSet ? new Set(chosen) : chosen)),
        isList: true,
        controls: options(items, true),
      };
    }),
  );
}

export function listOf({ zod, zod3, valibot, ark }) {
  return { zod: z.array(zod), zod3: z3.array(zod3), valibot: v.array(valibot), ark: ark.array() };
}

export function recordOf({ zod, zod3, valibot, ark }) {
  return {
    zod: z.record(z.string(), zod),
    zod3: z3.record(zod3),
    valibot: v.record(v.string(), valibot),
    ark: type({ "[string]": ark }),
  };
}

export function objectOf(fields: Record<string, { schemas }>) {
  const shape = (library: string) =>
    Object.fromEntries(
      Object.entries(fields).map(([key, { schemas }]) => [
        library === "ark" && schemas.isOptional ? `${key}?` : key,
        schemas[library],
      ]),
    );
  return {
    zod: z.object(shape("zod")),
    zod3: z3.object(shape("zod3")),
    valibot: v.object(shape("valibot")),
    ark: type(shape("ark")),
  };
}

export function wrapped({ zod, zod3, valibot, ark }, how: "optional" | "nullable") {
  const isOptional = how === "optional";
  return {
    zod: zod[how](),
    zod3: zod3[how](),
    valibot: isOptional ? v.optional(valibot) : v.nullable(valibot),
    ark: isOptional ? ark : ark.or("null"),
    isOptional,
  };
}

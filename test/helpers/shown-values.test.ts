// What inputs show of dates and numbers, and what they let a browser accept.
import { createRequire } from "node:module";
import { test } from "uvu";
import { testRows } from "../support/forms.ts";

const require = createRequire(new URL("../../packages/runtime/", import.meta.url));
const { z } = require("zod");
const z3 = require("zod/v3");
const v = require("valibot");
const { type } = require("arktype");

process.env.TZ = "America/Los_Angeles";

const one = (A, more = {}) => ({ model: { A }, ...more });
const of = (schema, A?, more = {}) => one(A, { schema: z.object({ A: schema }), ...more });
const tokyo = { timeZone: "Asia/Tokyo" };
const tag = (inputType, value, more = "") => `<input type="${inputType}" id="A" name="A"${more} value="${value}">`;
const input = (inputType, more = "") => `<input asp-for="A" type="${inputType}"${more}>`;
const anyStep = ' step="any"';

// Midnight in UTC, and 17:00 on the day before in Los Angeles.
const midnight = new Date("2030-05-01");
const withSeconds = new Date("2030-05-01T16:00:30Z");

// Steps
testRows([
  [input("time"), tag("time", "09:00:30", anyStep), one(withSeconds)],
  [input("time"), tag("time", "17:00"), one(midnight)],
  [input("time"), tag("time", "09:00:00.120", anyStep), one("09:00:00.120456")],
  [input("time"), tag("time", "09:00:30", anyStep), { state: { A: { attempted: "09:00:30" } } }],
  [input("time", ' step="15"'), '<input type="time" step="15" id="A" name="A" value="09:00:30">', one(withSeconds)],
  [
    "@Html.EditorFor(m => m.A)",
    '<input class="text-box single-line" id="A" name="A" step="any" type="datetime-local" value="2030-05-01T09:00:30" />',
    one(withSeconds),
  ],
  [
    input("time", ' min="@Model.A"'),
    `<input type="time" min="09:00:30" id="A" name="A"${anyStep} value="09:00">`,
    { ...one(withSeconds), state: { A: { attempted: "09:00" } } },
  ],
  [input("number"), tag("number", "1.5", anyStep), one(1.5)],
  ...[
    [z.int().positive().multipleOf(5), 'id="A" min="5" name="A" step="5"'],
    [z.int().min(-7).lt(10).multipleOf(5), 'id="A" max="5" min="-5" name="A" step="5"'],
    [z.number().min(0.07).multipleOf(0.01), 'id="A" min="0.07" name="A" step="0.01"'],
    [z.number().positive().multipleOf(0.01), 'id="A" min="0.01" name="A" step="0.01"'],
    [z.int().gt(0.5).lt(2.5), 'id="A" max="2" min="1" name="A"'],
    [z.int().gt(-1).lt(1), 'id="A" max="0" min="0" name="A"'],
  ].map(([schema, attributes]) => [
    '<input asp-for="A">',
    `<input type="number" ${attributes} value="">`,
    of(schema.optional()),
  ]),
  [input("number"), tag("number", "7", anyStep), of(z.int().multipleOf(5).optional(), 7)],
  [
    input("number", ' min="1"'),
    `<input type="number" min="1" id="A" name="A"${anyStep} value="">`,
    of(z.int().multipleOf(5).optional()),
  ],
  [
    input("number", ' min="10"'),
    '<input type="number" min="10" id="A" name="A" step="5" value="">',
    of(z.int().multipleOf(5).optional()),
  ],
]);

// The form that an input needs
testRows([
  [input("week"), tag("week", "2030-W18"), one(midnight)],
  [input("week", ' asp-format="{0:d}"'), tag("week", "2020-W53"), one(new Date("2021-01-03"))],
  [input("month"), tag("month", "2030-05"), one("2030-05-01T00:00:00.000Z")],
  [input("time"), tag("time", "17:00"), one("2030-05-01T00:00:00.000Z")],
  [input("date"), tag("date", "2030-05-01"), one("2030-05-01T23:30")],
  [input("datetime-local"), tag("datetime-local", "2030-05-01T00:00"), one("2030-05-01")],
  [input("date", ' asp-format="{0:D}"'), tag("date", "0099-05-01"), one(new Date("0099-05-01"))],
  [input("date"), tag("date", ""), one(new Date("never"))],
  [input("number", ' asp-format="{0:N2}"'), tag("number", "1234.50", anyStep), one(1234.5)],
  [input("number", ' asp-format="{0:N2}"'), tag("number", "1.005", anyStep), one(1.005)],
  [input("number", ' asp-format="{0:P0}"'), tag("number", "2"), one(2)],
  [
    '@Html.EditorFor(m => m.A, "Decimal")',
    '<input class="text-box single-line" id="A" name="A" type="text" value="1.005" />',
    one(1.005),
  ],
]);

// Days and moments
const parts = '@Html.ValueFor(m => m.A, "{0:D}, {0:t}")';
testRows([
  [parts, "Tuesday, 30 April 2030, 17:00", one(midnight)],
  [parts, "Wednesday, 01 May 2030, 09:00", one(midnight, tokyo)],
  [parts, "Wednesday, 01 May 2030, 00:00", of(z.date().meta({ dataType: "Date" }), midnight)],
  ["@Html.DisplayFor(m => m.A)", "2030-04-30 17:00", of(z.date(), midnight)],
  ["@Html.DisplayFor(m => m.A)", "2030-05-01", of(z.date().meta({ format: "date" }).optional(), midnight)],
  [
    "@Html.DisplayFor(m => m.A)",
    "2030-05-01",
    one(midnight, { schema: type({ A: type("Date").configure({ format: "date" }) }) }),
  ],
  [
    "@Html.DisplayFor(m => m.A)",
    "2030-05",
    one(midnight, { schema: v.object({ A: v.pipe(v.date(), v.metadata({ dataType: "Month" })) }) }),
  ],
  ['@Html.DisplayFor(m => m.A, "Date")', "2030-05-01", one(midnight)],
  ['@Html.DisplayFor(m => m.A, "Time")', "09:00", one(midnight, tokyo)],
  [input("date"), tag("date", "2030-05-01"), one(midnight)],
  [input("date"), tag("date", "2030-05-02"), one(withSeconds, tokyo)],
  [input("text", ' asp-format="{0:yyyy-MM-dd}"'), tag("text", "2030-05-01"), one(midnight)],
  [input("text", ' asp-format="{0:yyyy-MM-dd}"'), tag("text", "10133-06-03"), one(new Date("+010133-06-03"))],
  [input("datetime-local"), tag("datetime-local", "2030-05-01T05:45"), one(midnight, { timeZone: "Asia/Kathmandu" })],
  [
    '<input type="time" value="@Model.A"><input type="time" @({ min: Model.A })>',
    '<input type="time" value="09:00"><input type="time" min="09:00">',
    one(midnight, tokyo),
  ],
  [parts, /time zone.*Mars\/Olympus/, one(midnight, { timeZone: "Mars/Olympus" })],
]);

// What the schema allows can be entered
const required = ' required="required"';
testRows([
  ['<input asp-for="A">', tag("text", "", required), of(z.string())],
  ['<input asp-for="A">', tag("text", ""), of(z.string().default(""))],
  ['<input asp-for="A">', tag("text", "", required), of(z.string().regex(/a/))],
  ['<input asp-for="A">', tag("text", ""), of(z.union([z.email(), z.literal("")]))],
  ['<input asp-for="A">', tag("text", "5", required), of(z.union([z.int(), z.literal("all")]), 5)],
  ['<input asp-for="A">', tag("number", "5", required + anyStep), one(5, { schema: z3.object({ A: z3.number() }) })],
  [
    '<input asp-for="A.code">',
    '<input type="text" id="A_code" name="A.code" value="x1">',
    of(z.union([z.object({ code: z.string() }), z.object({ code: z.number() })]), { code: "x1" }),
  ],
]);

test.run();

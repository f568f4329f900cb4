// ModelState and field metadata from the three schema libraries.
import { createRequire } from "node:module";
import { parse } from "node:querystring";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { ModelStateDictionary } from "../../packages/runtime/src/index.ts";
import { testRows } from "../support/forms.ts";

const require = createRequire(new URL("../../packages/runtime/", import.meta.url));
const { z } = require("zod");
const v = require("valibot");
const { toStandardJsonSchema } = require("@valibot/to-json-schema");
const { type } = require("arktype");

const SCHEMAS = {
  zod: z.object({
    Town: z.string().min(2).max(9).meta({ title: "Home town" }),
    Mail: z.email().optional(),
    Age: z.number().int().min(1).max(99).optional(),
    Due: z.date().optional(),
    Lines: z.array(z.object({ Sku: z.string().min(2) })),
  }),
  Valibot: toStandardJsonSchema(
    v.object({
      Town: v.pipe(v.string(), v.minLength(2), v.maxLength(9), v.title("Home town")),
      Mail: v.optional(v.pipe(v.string(), v.email())),
      Age: v.optional(v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(99))),
      Due: v.optional(v.date()),
      Lines: v.array(v.object({ Sku: v.pipe(v.string(), v.minLength(2)) })),
    }),
  ),
  ArkType: type({
    Town: type("2 <= string <= 9").configure({ title: "Home town" }),
    "Mail?": "string.email",
    "Age?": "1 <= number.integer <= 99",
    "Due?": "Date",
    Lines: type({ Sku: "string >= 2" }).array(),
  }),
};

for (const [library, schema] of Object.entries(SCHEMAS)) {
  test(`${library}'s issues land on their fields, beside what was typed`, async () => {
    const state = new ModelStateDictionary();
    const posted = new URLSearchParams("Town=P&Lines[0].Sku=ok&Lines[1].Sku=x");
    assert.is(await state.validate(schema, posted), undefined);
    const seen = [...state].map(({ Key, AttemptedValue, Errors }) => `${Key}=${AttemptedValue} ${Errors.length}`);
    assert.equal(seen, ["Town=P 1", "Lines[0].Sku=ok 0", "Lines[1].Sku=x 1"]);
    assert.equal(
      [state.IsValid, state.ErrorCount, state.IsValidField("lines"), state.IsValidField("Lines[0]")],
      [false, 2, false, true],
    );
    assert.is(state.schema, schema);

    state.Clear();
    assert.equal(await state.validate(schema, { Town: "Porto", "Lines[0].Sku": "ok" }), {
      Town: "Porto",
      Lines: [{ Sku: "ok" }],
    });
    assert.ok(state.IsValid);
  });

  testRows([
    [
      `@* ${library} *@<label asp-for="Town"></label><input asp-for="Town"><input asp-for="Mail"><input asp-for="Age"><input asp-for="Due">@Html.TextBox("Lines[3].Sku")`,
      '<label for="Town">Home town</label><input type="text" id="Town" maxlength="9" minlength="2" name="Town" required="required" value="">' +
        '<input type="email" id="Mail" name="Mail" value=""><input type="number" id="Age" max="99" min="1" name="Age" value="">' +
        '<input type="datetime-local" id="Due" name="Due" value="">' +
        '<input id="Lines_3__Sku" minlength="2" name="Lines[3].Sku" required="required" type="text" value="" />',
      { schema },
    ],
  ]);
}

const Address = z.object({ Town: z.string().meta({ title: "City", placeholder: "Porto" }) }).meta({ id: "Address" });
const Tree = z.object({
  Name: z.string().meta({ title: "Tree" }),
  get Children() {
    return z.array(Tree);
  },
});
const of = (A, model?) => ({ schema: z.object({ A }), model: { A: model } });
const editor = "@Html.EditorFor(m => m.A)";

testRows(
  [
    [
      editor,
      '<input class="text-box single-line" id="A" min="0" name="A" required="required" step="any" type="number" value="10" />',
      of(z.number().min(0), 10),
    ],
    [
      editor,
      '<input class="text-box single-line" id="A" min="1" name="A" type="number" value="" />',
      of(z.int().positive().default(1)),
    ],
    [
      editor,
      '<textarea class="text-box multi-line" id="A" maxlength="5" name="A">\n</textarea>',
      of(z.string().max(5).meta({ dataType: "MultilineText" }).nullable()),
    ],
    [
      editor,
      '<input class="text-box single-line" id="A" name="A" required="required" type="date" value="2030-05-01" />',
      of(z.date().meta({ dataType: "Date" }), new Date("2030-05-01")),
    ],
    [
      editor,
      '<input id="A_Town" name="A.Town" placeholder="Porto" type="text" value="" /> City',
      of(Address.optional()),
    ],
    [
      "@Html.EditorForModel()",
      '<input id="A" name="A" type="hidden" value="7" />',
      of(z.int().meta({ hidden: true }), 7),
    ],
    ["@Html.DropDownListFor(m => m.A, [])", '<select id="A" name="A" required="required"></select>', of(z.enum(["a"]))],
    [
      '<input asp-for="A">',
      '<input type="checkbox" id="A" name="A" value="true"><input name="A" type="hidden" value="false" />',
      of(z.boolean()),
    ],
    ["@Html.DisplayFor(m => m.A)", "$1,200.00", of(z.number().meta({ displayFormat: "${0:N2}" }), 1200)],
    ["@Html.DisplayFor(m => m.A)", "(none)", of(z.string().nullable().meta({ nullDisplayText: "(none)" }))],
    [
      "@Html.DisplayNameFor(m => m.Town) @for (const row of Model) {@Html.DisplayNameFor(m => row.Town)}",
      "City City",
      { schema: z.array(Address), model: [{}] },
    ],
    [
      '@Html.DisplayName("children[0].Children[1].Name") @Html.DisplayName("constructor")',
      "Tree constructor",
      { schema: Tree },
    ],
    ['@Html.DisplayName("A")', "A", { schema: v.object({ A: v.pipe(v.string(), v.title("No JSON Schema")) }) }],
  ],
  { "Shared/EditorTemplates/Address.tshtml": "@Html.TextBoxFor(m => m.Town) @Html.DisplayNameFor(m => m.Town)" },
);

const textBox = '@Html.TextBox("A")';
const described = (input) => ({ "~standard": { vendor: "test", jsonSchema: { input } } });

testRows([
  [textBox, '<input id="A" name="A" type="text" value="" />', of(z.literal(["x", null]))],
  [textBox, '<input id="A" name="A" type="text" value="" />', of(z.union([z.email(), z.int().min(1).nullable()]))],
  ['@Html.DisplayName("A")', "Size", { schema: type({ A: type("'s' | 'm' | null").configure({ title: "Size" }) }) }],
  ['@Html.DisplayName("A")', "A", of(z.union([z.int().meta({ title: "Count" }), z.date()]))],
  [
    '@Html.TextBox("A.x")',
    '<input id="A_x" name="A.x" type="text" value="" />',
    of(z.union([z.object({ x: z.string() }), z.object({ x: z.string(), y: z.string() })])),
  ],
  // A pattern says nothing of a key that does not match it.
  [
    '<input asp-for="A.note">',
    '<input type="text" id="A_note" name="A.note" value="">',
    of(z.looseRecord(z.string().regex(/^qty_/), z.number())),
  ],
  ['@Html.DisplayName("A")', "A", { schema: described(() => JSON.parse("cannot be converted")) }],
]);

const anything = { "~standard": { vendor: "test", validate: async (value) => ({ value }) } };

test("posted names nest, and reach no prototype", async () => {
  const posted =
    "a.b=1&a.c=2&a.c=3&tick=true&tick=false&l[0]=x&l[999999999]=y&n[door]=z&__proto__.p=1&constructor.prototype.p=1";
  const value = await new ModelStateDictionary().validate(anything, new URLSearchParams(posted));
  assert.is(
    JSON.stringify(value),
    '{"a":{"b":"1","c":["2","3"]},"tick":"true","l":["x"],"n":{"door":"z"},"constructor":{"prototype":{"p":"1"}}}',
  );
  assert.is({}.p, undefined);
});

test("names nest as they do for bind, in pairs and in a parsed body", async () => {
  for (const [text, expected] of [
    ["tags[]=a&tags[]=b", { tags: ["a", "b"] }],
    ["tags[]=a", { tags: ["a"] }],
    ["n[door]=a&n.door=b", { n: { door: ["a", "b"] } }],
    ["a=1&a.b=2", { a: { b: "2" } }],
    ["a.b=2&a=1", { a: { b: "2" } }],
    ["=1", {}],
    ["tick=true&tick=false", { tick: "true" }],
  ]) {
    const pairs = new URLSearchParams(text);
    for (const posted of [pairs, parse(text)]) {
      assert.equal(await new ModelStateDictionary().validate(anything, posted), expected, text);
    }
  }
});

test("a parsed body's own object is joined with the dotted names beside it, in either order", async () => {
  const entries = [
    ["Depot.Zip", "1"],
    ["Depot", { Town: "Ely" }],
  ];
  for (const posted of [entries, entries.toReversed()].map(Object.fromEntries))
    assert.equal(await new ModelStateDictionary().validate(anything, posted), { Depot: { Zip: "1", Town: "Ely" } });
});

test("only [0] starts a list, index is a field like any other, and a name over 32 levels is dropped", async () => {
  const posted = new URLSearchParams(`r.0=a&r.7=b&l.index=1&l[0]=a&l[1]=b&deep${".x".repeat(32)}=1`);
  assert.equal(await new ModelStateDictionary().validate(anything, posted), { r: { 0: "a", 7: "b" }, l: ["a", "b"] });
});

test("a nested body, FormData and no body at all are understood", async () => {
  const state = new ModelStateDictionary();
  const form = new FormData();
  form.append("Note", "hi");
  form.append("Photo", new Blob(["x"]));
  for (const posted of [{ Lines: [{ Qty: 2 }], Tags: ["a", "b"] }, form, undefined])
    await state.validate(anything, posted);
  assert.equal(
    [...state].map(({ Key, AttemptedValue }) => `${Key}=${AttemptedValue}`),
    ["Lines[0].Qty=2", "Tags=a,b", "Note=hi"],
  );
});

test("a list keeps a true and a false that a checkbox would not", async () => {
  const schema = z.object({ a: z.array(z.string()), b: z.string(), c: z.array(z.string()) });
  const text = "a=true&a=false&b=true&b=false&__List=c[]";
  for (const posted of [new URLSearchParams(text), parse(text)])
    assert.equal(await new ModelStateDictionary().validate(schema, posted), { a: ["true", "false"], b: "true", c: [] });
});

test("tags[] has its values and its errors under one key", async () => {
  for (const posted of [new URLSearchParams("tags[]=a&tags[]=b"), parse("tags[]=a&tags=b")]) {
    const state = new ModelStateDictionary();
    await state.validate(z.object({ tags: z.array(z.string()).max(1) }), posted);
    assert.equal(
      [...state].map(({ Key, RawValue, Errors }) => [Key, RawValue, Errors.length]),
      [["tags", ["a", "b"], 1]],
    );
    assert.is(state.get("tags[]"), state.get("tags"));
  }
});

test("validate gives line feeds, lists and zones, which a schema could not work out", async () => {
  const schema = z.strictObject({
    Note: z.string().max(3),
    One: z.array(z.string()),
    None: z.array(z.string()).default(["a"]),
    Rows: z.array(z.object({ At: z.coerce.date(), Iso: z.iso.datetime().optional() })),
  });
  const time = "2030-05-01T09:00";
  const flat = { Note: "a\r\nb", One: "a", __List: "None" };
  for (const posted of [
    new URLSearchParams({ ...flat, "Rows[0].At": time, "Rows[0].Iso": time }),
    { ...flat, Rows: [{ At: time, Iso: time }] },
  ]) {
    assert.equal(await new ModelStateDictionary().validate(schema, posted, { timeZone: "Asia/Tokyo" }), {
      Note: "a\nb",
      One: ["a"],
      None: [],
      Rows: [{ At: new Date("2030-05-01"), Iso: "2030-05-01T00:00:00.000Z" }],
    });
  }
});

test("keys ignore case and the spelling of a key, and can be removed", () => {
  const state = new ModelStateDictionary();
  state.addIssues([{ message: "No.", path: ["Notes", { key: "door" }] }, { message: "Shut." }], "Order");
  assert.is(state.get("order.NOTES[door]")?.Errors[0].ErrorMessage, "No.");
  assert.equal([state.Remove("ORDER"), state.Remove("Order"), state.ErrorCount], [true, false, 1]);
  assert.throws(() => state.AddModelError(undefined, "x"), /must be a field's name/);
});

test.run();

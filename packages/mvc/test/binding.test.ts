import { toStandardJsonSchema } from "@valibot/to-json-schema";
import { type } from "arktype";
import { test } from "uvu";
import * as assert from "uvu/assert";
import * as v from "valibot";
import { z } from "zod";
import * as z3 from "zod/v3";
import { bind, form, json } from "./support.ts";

async function binds(shape, body: string, expected) {
  const { value, errors } = await bind(z.object(shape), form(body));
  assert.equal({ value, errors }, { value: expected, errors: {} }, body);
}

async function refuses(shape, body: string, expected) {
  const { value, errors } = await bind(z.object(shape), form(body));
  assert.equal({ value, errors }, { value: undefined, errors: expected }, body);
}

const zodOrder = (lib) =>
  lib.object({
    Id: lib.number().min(1),
    Code: lib.string(),
    Gift: lib.boolean(),
    Rush: lib.boolean(),
    Due: lib.date(),
    Tip: lib.number().optional(),
    Note: lib.string().email().nullable(),
    Floors: lib.array(lib.number()),
    Lines: lib.array(lib.object({ Qty: lib.number() })),
  });
const valibotOrder = v.object({
  Id: v.pipe(v.number(), v.minValue(1)),
  Code: v.string(),
  Gift: v.boolean(),
  Rush: v.boolean(),
  Due: v.date(),
  Tip: v.optional(v.number()),
  Note: v.nullable(v.pipe(v.string(), v.email())),
  Floors: v.array(v.number()),
  Lines: v.array(v.object({ Qty: v.number() })),
});
const ORDERS = {
  zod: zodOrder(z),
  valibot: toStandardJsonSchema(valibotOrder),
  arktype: type({
    Id: "number >= 1",
    Code: "string",
    Gift: "boolean",
    Rush: "boolean",
    Due: "Date",
    "Tip?": "number",
    Note: "string.email | null",
    Floors: "number[]",
    Lines: type({ Qty: "number" }).array(),
  }),
  "zod 3, with no JSON Schema": zodOrder(z3),
  "valibot, with no JSON Schema": valibotOrder,
};

for (const [name, Order] of Object.entries(ORDERS)) {
  const body = "Code=007&Gift=true&Gift=false&Due=2030-05-01&Tip=&Note=&Floors=3&Lines[0].Qty=2&IsAdmin=true";

  test(`${name}: text becomes the schema's types, and other fields stay out`, async () => {
    const { value, errors } = await bind(Order, form(body), { route: { id: "7" } });
    assert.equal(errors, {});
    const expected = { Id: 7, Code: "007", Gift: true, Rush: false, Note: null, Floors: [3], Lines: [{ Qty: 2 }] };
    assert.equal({ Tip: undefined, ...value }, { ...expected, Due: new Date("2030-05-01"), Tip: undefined });
  });

  test(`${name}: errors land on their fields, beside what was typed`, async () => {
    const { value, errors, state } = await bind(Order, form(`Id=0&Lines[1].Qty=many&${body}`));
    assert.equal([value, Object.keys(errors).sort()], [undefined, ["Id", "Lines[1].Qty"]]);
    assert.match(errors.Id, /1/);
    assert.equal([state.get("Lines[1].Qty").AttemptedValue, state.get("Gift").AttemptedValue], ["many", "true,false"]);
  });
}

test("the body beats the route, which beats the query, whatever the case", async () => {
  const schema = z.object({ a: z.string(), b: z.string(), c: z.string(), action: z.string().optional() });
  const rest = { route: { A: "route", B: "route", action: "Edit" }, query: "a=query&b=query&C=query" };
  for (const init of [form("A=body"), json({ A: "body" })]) {
    assert.equal((await bind(schema, init, rest)).value, { a: "body", b: "route", c: "query" });
  }
});

test("checkboxes", async () => {
  const shape = { a: z.boolean(), b: z.boolean(), c: z.boolean(), d: z.boolean().optional(), e: z.literal(true) };
  await binds(shape, "a=on&b=False&e=on", { a: true, b: false, c: false, e: true });
  await refuses({ a: z.boolean() }, "a=maybe", { a: "The value 'maybe' is not valid for a." });
  await refuses({ a: z.literal(true, "Please agree.") }, "a=false", { a: "Please agree." });
});

test("empty text", async () => {
  const shape = {
    a: z.string(),
    b: z.email().optional(),
    c: z.number().nullish(),
    d: z.int().default(4),
    e: z.string(),
  };
  await binds(shape, "a=&b=&c=+&d=&e=+x+", { a: "", c: null, d: 4, e: " x " });
  await refuses({ n: z.coerce.number().meta({ title: "Unit price" }), d: z.date(), e: z.enum(["x"]) }, "n=&d=&e=", {
    n: "The Unit price field is required.",
    d: "The d field is required.",
    e: "The e field is required.",
  });
});

test("numbers and dates are read strictly", async () => {
  await binds({ n: z.array(z.number()) }, "n=-1.5&n=1e3&n=+7+&n=.5&n=0", { n: [-1.5, 1000, 7, 0.5, 0] });
  const dates = ["2030-05-01T10:30", "2030-05-01T10:30:05.5Z", "2028-02-29", "2030-05"];
  await binds({ d: z.array(z.date()) }, `d=${dates.join("&d=")}`, { d: dates.map((text) => new Date(text)) });
  await binds({ d: z.iso.date(), b: z.coerce.bigint() }, "d=2030-05-01&b=9007199254740993", {
    d: "2030-05-01",
    b: 9007199254740993n,
  });
  for (const [schema, texts] of [
    [z.coerce.number().optional(), ["0x10", "1,5", "Infinity", "1e999", "12px", "9007199254740993"]],
    [z.coerce.date().optional(), ["2030-02-30", "2030-13-01", "1", "05/01/2030", "2030-05-01T25:00"]],
  ]) {
    for (const text of texts)
      await refuses({ x: schema }, `x=${text}`, { x: `The value '${text}' is not valid for x.` });
  }
});

test("enums and unions", async () => {
  const shape = { a: z.enum(["Dark", "Light"]), b: z.enum({ One: 1 }), c: z.union([z.number(), z.literal("all")]) };
  await binds(shape, "a=dark&b=1&c=all", { a: "Dark", b: 1, c: "all" });
  await binds(shape, "a=Light&b=1&c=0", { a: "Light", b: 1, c: 0 });
  await binds({ a: z.literal([0, 1]), b: z.literal(false) }, "a=0&b=false", { a: 0, b: false });
  const pay = z.discriminatedUnion("by", [
    z.object({ by: z.literal("card"), code: z.string() }),
    z.object({ by: z.literal("cash"), code: z.number() }),
  ]);
  await binds({ pay }, "pay.by=cash&pay.code=01", { pay: { by: "cash", code: 1 } });
  await binds({ pay }, "pay.by=card&pay.code=01", { pay: { by: "card", code: "01" } });
  await binds({ a: z.object({ x: z.int() }).and(z.object({ y: z.int() })) }, "a.x=1&a.y=2", { a: { x: 1, y: 2 } });
});

test("an error names a union by its own title, or else by its first member's", async () => {
  const either = z.union([z.int().meta({ title: "Count" }), z.date()]);
  await refuses({ a: either, b: either.meta({ title: "Limit" }) }, "a=x&b=x", {
    a: "The value 'x' is not valid for Count.",
    b: "The value 'x' is not valid for Limit.",
  });
});

test("lists stop at a gap, or follow their index", async () => {
  const shape = { L: z.array(z.object({ n: z.number().max(5, "Too many.") })) };
  await binds(shape, "L[1].n=2&L[0].n=1&L[3].n=4", { L: [{ n: 1 }, { n: 2 }] });
  await binds(shape, "L[0][n]=1&L[99999999].n=1&L[4294967294].n=1&L[-1].n=1&L.length=9", { L: [{ n: 1 }] });
  await binds(shape, "L.index=b&L.index=7&L.index=b&L[7].n=1&L[b].n=2", { L: [{ n: 2 }, { n: 1 }] });
  await refuses(shape, "L.index=7&L[7].n=9", { "L[7].n": "Too many." });
  const lists = { a: z.array(z.int()), b: z.array(z.int()), c: z.array(z.int()), d: z.tuple([z.string(), z.int()]) };
  await binds(lists, "a[]=1&a[]=2&b=&d=1&d=2", { a: [1, 2], b: [], c: [], d: ["1", 2] });
  await refuses({ a: z.array(z.int()) }, "a=1&a=x", { a: "The value 'x' is not valid for a." });
  assert.equal((await bind(shape.L, form("[0].n=1"), { route: { id: "3" } })).value, [{ n: 1 }]);
});

test("dictionaries", async () => {
  const shape = { N: z.record(z.string(), z.number()) };
  await binds(shape, "N[door]=1&N[Door]=2&N[a.b]=3&N[0]=4", { N: { door: 1, Door: 2, "a.b": 3, 0: 4 } });
  await binds(shape, "N[0].key=door&N[0].value=1&N[1].Key=wall&N[1].Value=2", { N: { door: 1, wall: 2 } });
  await refuses(shape, "N[0].key=door&N[0].value=x", { "N[0].value": "The value 'x' is not valid for door." });
});

test("nested objects", async () => {
  const place = z.object({ town: z.string("Name a town.").min(1) });
  await binds({ a: place.optional(), b: place.nullable() }, "a.town=&b.town=", { b: null });
  await refuses({ a: place }, "", { "a.town": "Name a town." });
  const Tree = z.object({
    n: z.int(),
    get kids() {
      return z.array(Tree);
    },
  });
  await binds({ t: Tree }, "t.n=1&t.kids[0].n=2", { t: { n: 1, kids: [{ n: 2, kids: [] }] } });
  assert.equal((await bind(z.looseObject({ a: z.int() }), form("a=1&b=2"))).value, { a: 1 });
  assert.equal((await bind(z.strictObject({ a: z.int() }), json({ a: 1, b: 2 }))).value, { a: 1 });
});

test("a prefix", async () => {
  const [schema, prefix] = [z.object({ a: z.int(), b: z.int().optional() }), "order"];
  assert.equal((await bind(schema, form("Order.a=1&b=2"), { prefix })).value, { a: 1 });
  assert.equal((await bind(schema, form("a=1&b=2"), { prefix })).value, { a: 1, b: 2 });
  assert.equal(Object.keys((await bind(schema, form("order.a=1.5"), { prefix })).errors), ["order.a"]);
  assert.is((await bind(z.int(), undefined, { prefix: "id", route: { id: "4" } })).value, 4);
});

test("files", async () => {
  const body = new FormData();
  body.append("one", new File([Uint8Array.of(0, 255)], "é.bin"));
  body.append("many", new File(["a"], "a.txt"));
  body.append("none", new File([], ""));
  body.append("n", "5");
  const shape = { one: z.file(), many: z.array(z.instanceof(File)), none: z.file().optional(), n: z.int() };
  const { value } = await bind(z.object(shape), { method: "POST", body });
  assert.equal([value.one.name, [...new Uint8Array(await value.one.arrayBuffer())]], ["é.bin", [0, 255]]);
  assert.equal([value.many.map(({ name }) => name), value.none, value.n], [["a.txt"], undefined, 5]);
});

test("JSON keeps its own types, its blanks and its gaps", async () => {
  const schema = z.object({ s: z.string().nullable(), d: z.date(), b: z.boolean(), l: z.array(z.int()), any: z.any() });
  const given = { s: "", d: "2030-05-01T00:00:00Z", b: false, l: [], any: { 0: [{}] } };
  assert.equal((await bind(schema, json(given))).value, { ...given, d: new Date(given.d) });
  const { errors } = await bind(schema, json({ s: 1, d: [], l: { 0: 1 }, any: null }));
  assert.equal(Object.keys(errors).sort(), ["b", "d", "l", "s"]);
  for (const body of ["null", "[]", "5"]) assert.equal(Object.keys((await bind(schema, json(body))).errors), [""]);
});

test("no key reaches a prototype", async () => {
  const text = "__proto__.x=1&a[__proto__][x]=1&a.constructor.prototype.x=1&a.ok=1";
  const pairs = "a[0].key=__proto__&a[0].value.x=1&a[1].key=ok&a[1].value=1";
  const object = '{"__proto__":{"x":1},"a":{"__proto__":{"x":1},"constructor":{"prototype":{"x":1}},"ok":"1"}}';
  const echo = { "~standard": { vendor: "own", validate: (value) => ({ value }) } };
  for (const schema of [z.object({ a: z.any() }), z.object({ a: z.record(z.string(), z.any()) }), echo]) {
    for (const init of [form(text), json(object)]) {
      assert.is(JSON.stringify((await bind(schema, init)).value), '{"a":{"ok":"1"}}');
    }
  }
  await binds({ a: z.record(z.string(), z.any()) }, pairs, { a: { ok: "1" } });
  assert.is({}.x, undefined);
  const { value } = await bind(
    z.object({ constructor: z.string(), valueOf: z.int().optional() }),
    form("constructor=Lotus"),
  );
  assert.is(JSON.stringify(value), '{"constructor":"Lotus"}');
});

test("bigints are converted, though JSON Schema cannot describe them", async () => {
  const shape = { id: z.bigint(), ids: z.array(z.bigint()), parent: z.bigint().nullable(), n: z.number().min(1) };
  const big = 9007199254740993n;
  await binds(shape, `id=${big}&ids=1&ids=-2&parent=&n=1`, { id: big, ids: [1n, -2n], parent: null, n: 1 });
  assert.equal(Object.keys((await bind(z.object(shape), form("id=1.5&ids=1&n=0"))).errors), ["id", "n"]);
  for (const schema of [type({ id: "bigint" }), toStandardJsonSchema(v.object({ id: v.bigint() }))]) {
    assert.equal((await bind(schema, form(`id=${big}`))).value, { id: big });
  }
});

test.run();

// Every library binds a type in the same way, with or without a JSON Schema.
import { toStandardJsonSchema } from "@valibot/to-json-schema";
import { type } from "arktype";
import { test } from "uvu";
import * as assert from "uvu/assert";
import * as v from "valibot";
import { z } from "zod";
import * as mini from "zod/mini";
import * as z3 from "zod/v3";
import { loadViews } from "../../../test/support/views.ts";
import { bind, form, json, siteWith } from "./support.ts";

process.env.TZ = "America/Los_Angeles";

const inZods = (field) => [z.object({ a: field(z) }), z3.object({ a: field(z3) }), mini.object({ a: field(z) })];
const inValibots = (a) => [v.object({ a }), toStandardJsonSchema(v.object({ a }))];

/** Each case is a body, and the value of `a` or a pattern for the errors. */
async function check(schemas, cases, options = {}) {
  for (const [index, schema] of [schemas].flat().entries()) {
    for (const [body, expected] of cases) {
      const { value, errors } = await bind(schema, form(body), options);
      const label = `schema ${index}: ${body}`;
      if (expected instanceof RegExp) assert.match(value ? "bound" : Object.entries(errors).join(), expected, label);
      else {
        assert.equal(errors, {}, label);
        assert.equal(value.a, expected, label);
      }
    }
  }
}

test("coerce never sees text that it would misread", async () => {
  await check(
    [...inZods((lib) => lib.coerce.boolean()), mini.object({ a: mini.coerce.boolean() })],
    [
      ["a=false", false],
      ["a=true&a=false", true],
      ["", false],
    ],
  );
  await check(
    [...inZods((lib) => lib.coerce.number()), mini.object({ a: mini.coerce.number() })],
    [
      ["a=", /required/],
      ["a=0x10", /not valid/],
    ],
  );
  await check(
    inZods((lib) => lib.coerce.date()),
    [
      ["a=", /required/],
      ["a=2030-02-31", /not valid/],
    ],
  );
  await check(
    inZods((lib) => lib.coerce.date().nullable()),
    [["a=", null]],
  );
  await check(
    inZods((lib) => lib.coerce.bigint()),
    [
      ["a=", /required/],
      ["a=-5", -5n],
    ],
  );
});

test("catch, records, literals and numeric enums", async () => {
  await check(
    [...inZods((lib) => lib.number().catch(1)), ...inValibots(v.fallback(v.number(), 1))],
    [
      ["a=5", 5],
      ["a=x", /not valid/],
      ["", 1],
    ],
  );
  await check(
    [
      ...inZods((lib) => lib.record(lib.string(), lib.string())),
      ...inValibots(v.record(v.string(), v.string())),
      z.object({ a: z.any() }),
    ],
    [["a[0]=x&a[1]=y&a[7]=z", { 0: "x", 1: "y", 7: "z" }]],
  );
  await check(
    [...inZods((lib) => lib.literal(true)), ...inValibots(v.literal(true)), type({ a: "true" })],
    [
      ["a=true&a=false", true],
      ["a=on", true],
      ["a=false", /^a,/],
    ],
  );
  const Roast = { Light: 0, Dark: 1, 0: "Light", 1: "Dark" };
  await check(
    [...inZods((lib) => lib.nativeEnum(Roast)), ...inValibots(v.enum(Roast))],
    [
      ["a=1", 1],
      ["a=0", 0],
      ["a=2", /^a,/],
    ],
  );
  await check(
    inZods((lib) => lib.union([lib.literal("all"), lib.string()])),
    [["a=ALL", "ALL"]],
  );
});

test("other fields stay in an object that keeps them, and recursive schemas end", async () => {
  const loose = [
    z3.object({ n: z3.number() }).passthrough(),
    mini.looseObject({ n: mini.number() }),
    v.looseObject({ n: v.number() }),
  ];
  for (const schema of loose) assert.equal((await bind(schema, form("n=1&m=2"))).value, { n: 1, m: "2" });
  const fresh = () => z3.object({ n: z3.number(), l: z3.lazy(fresh).optional(), r: z3.lazy(() => fresh()).optional() });
  const tree = v.object({ n: v.number(), l: v.optional(v.lazy(() => tree)) });
  const either = z.lazy(() =>
    z.union([z.object({ n: z.int(), l: either.optional() }), z.object({ s: z.string(), l: either.optional() })]),
  );
  for (const schema of [fresh(), tree, either])
    assert.equal((await bind(schema, form("n=1&l.n=2"))).value, { n: 1, l: { n: 2 } });
});

test("sets, maps and bytes", async () => {
  const sets = [
    ...inZods((lib) => lib.set(lib.number().max(5))),
    ...inValibots(v.set(v.pipe(v.number(), v.maxValue(5)))),
  ];
  await check(sets, [
    ["a=1&a=2", new Set([1, 2])],
    ["a[0]=1", new Set([1])],
    ["", new Set()],
    ["a=9", /^a,/],
  ]);
  const maps = [
    ...inZods((lib) => lib.map(lib.number(), lib.boolean())),
    ...inValibots(v.map(v.number(), v.boolean())),
  ];
  await check(maps, [["a[7]=true", new Map([[7, true]])]]);
  const bytes = [
    ...inZods((lib) => lib.instanceof(Uint8Array)),
    ...inValibots(v.instance(Uint8Array)),
    type({ a: "TypedArray.Uint8" }),
  ];
  await check(bytes, [
    ["a=AQL%2F", Uint8Array.of(1, 2, 255)],
    ["a=", new Uint8Array()],
    ["a=A%3D%3D%3D", /^a,/],
    ["a=AQL%2F%3D%3D", /^a,/],
  ]);
  await check(z.object({ a: z.instanceof(Buffer) }), [["a=AQ%3D%3D", Buffer.of(1)]]);
});

test("a preprocess gets the text", async () => {
  const before = (run, field) => inZods((lib) => lib.preprocess(run, field(lib)));
  await check(
    before(
      (s) => s === "on",
      (lib) => lib.boolean(),
    ),
    [
      ["a=on", true],
      ["a=on&a=false", true],
      ["", false],
    ],
  );
  await check(
    before(
      (s) => s.split(",").map(Number),
      (lib) => lib.array(lib.number()),
    ),
    [["a=1,2", [1, 2]]],
  );
  await check(
    before(
      (s) => (typeof s === "string" ? s * 100 : s),
      (lib) => lib.number().max(300),
    ),
    [
      ["a=2", 200],
      ["a=5", /^a,/],
    ],
  );
  await check(
    before(
      (s) => s.trim() || undefined,
      (lib) => lib.string().optional(),
    ),
    [
      ["a=", undefined],
      ["a=+x", "x"],
    ],
  );
  await check(
    inZods((lib) => lib.preprocess(Number, lib.number()).optional()),
    [["a=", undefined]],
  );
});

test("what a preprocess leaves alone is still converted", async () => {
  const tidied = (field) => inZods((lib) => lib.preprocess((s) => (s === "" ? undefined : s), field(lib).optional()));
  await check(
    tidied((lib) => lib.number()),
    [
      ["a=5", 5],
      ["a=", undefined],
    ],
  );
  await check(
    tidied((lib) => lib.coerce.boolean()),
    [["a=false", false]],
  );
  await check(
    tidied((lib) => lib.coerce.date()),
    [["a=2030-02-31", /not valid/]],
  );
  await check(inZods((lib) => lib.preprocess(async (s) => s, lib.number())).slice(0, 1), [["a=5", 5]]);
  const reshape = (o) => ({ ...o, ok: o.ok === "yes", name: `${o.first} ${o.last}` });
  for (const lib of [z, z3]) {
    const schema = lib.preprocess(reshape, lib.object({ ok: lib.boolean(), name: lib.string(), n: lib.number() }));
    assert.equal((await bind(schema, form("ok=yes&first=A&last=B&n=1"))).value, { ok: true, name: "A B", n: 1 });
    const strict = lib.preprocess((o) => o, lib.strictObject({ n: lib.number() }));
    assert.equal((await bind(strict, form("n=1&other=2"))).value, { n: 1 });
  }
});

test("where a type cannot be known, the error says what to do", async () => {
  const own = (validate) => ({ "~standard": { vendor: "own", validate } });
  const wants = (isRight, more = {}) =>
    own((value) => (isRight(value.a) ? { value } : { issues: [{ message: "No.", path: ["a"], ...more }] }));
  const isNumber = (a) => typeof a === "number";
  await check(
    [wants(isNumber), z.object({ a: z.custom(isNumber, "No.") })],
    [
      ["a=5", /No\.\|.*type number\. Declare/],
      ["a=x", /^a,No\.$/],
    ],
  );
  await check(
    [z.object({ a: z.instanceof(URL) }), ...inValibots(v.instance(URL))],
    [["a=x", /type URL\. .*string schema/]],
  );
  await check(wants(isNumber, { expected: "number" }), [["a=5", 5]]);
  await check(wants(Array.isArray, { expected: "array" }), [["a[0]=x&a[2]=y", ["x"]]]);
});

test("an unticked checkbox does not fill an optional object", async () => {
  const place = (lib) => lib.object({ town: lib.string().min(1), lift: lib.boolean() });
  await check(
    inZods((lib) => place(lib).optional()),
    [
      ["a.town=&a.lift=false", undefined],
      ["a.town=&a.lift=true&a.lift=false", /^a\.town,/],
      ["a.town=false&a.lift=false", { town: "false", lift: false }],
    ],
  );
  await check(
    inZods((lib) => lib.object({ in: place(lib) }).nullable()),
    [["a.in.town=&a.in.lift=false", null]],
  );
  await check(
    inZods((lib) => lib.object({ on: lib.boolean() }).default({ on: true })),
    [["a.on=false", { on: false }]],
  );
});

test("nor does one that z.stringbool reads", async () => {
  const schemas = [z, mini].map((lib) =>
    lib.object({ a: lib.optional(lib.object({ n: lib.int(), on: lib.stringbool() })) }),
  );
  await check(schemas, [
    ["a.n=&a.on=false", undefined],
    ["a.n=1&a.on=false", { n: 1, on: false }],
  ]);
});

test("a line break is a line feed, except in JSON", async () => {
  const schema = z.object({ a: z.string().max(4) });
  await check(schema, [["a=x%0D%0A%0D%0Ay", "x\n\ny"]]);
  const body = new FormData();
  body.append("a", "x\n\ny");
  assert.equal((await bind(schema, { method: "POST", body })).value, { a: "x\n\ny" });
  assert.equal((await bind(schema, json({ a: "x\r\ny" }))).value, { a: "x\r\ny" });
});

test("numbers as formats and browsers write them", async () => {
  await check(z.object({ a: z.number() }), [
    ["a=1,234.50", 1234.5],
    ["a=-1,234,567", -1234567],
    ["a=1,234", /not valid/],
    ["a=100000000000000000000", 1e20],
  ]);
});

test("a cleared list is noted as empty, and a hidden field keeps it from its default", async () => {
  const tags = z.array(z.string());
  const schema = z.object({ n: z.int(), a: tags.default(["x"]), rows: z.array(z.object({ id: z.int(), tags })) });
  const { state } = await bind(schema, form("n=x&rows.index=k&rows[k].id=1"));
  assert.equal(
    [state.get("a").RawValue, state.get("rows[k].tags").RawValue, state.get("rows[0].tags")],
    [[], [], undefined],
  );
  assert.is((await bind(z.object({ a: tags.optional() }))).state.get("a"), undefined);
  await check(schema, [
    ["n=1", ["x"]],
    ["n=1&__List=a", []],
    ["n=1&__List=a&a=y", ["y"]],
    ["__List=n", /^n,/],
  ]);
});

test("weeks, times and ISO text", async () => {
  await check(z.object({ a: z.date() }), [
    ["a=2030-W18", new Date("2030-04-29")],
    ["a=2020-W53", new Date("2020-12-28")],
    ["a=2030-W53", /not valid/],
    ["a=09:00:30", new Date("1970-01-01T17:00:30Z")],
    ["a=2030-03-10T02:30", /not valid/],
    ["a=2030-11-03T01:30", new Date("2030-11-03T08:30Z")],
    ["a=275760-09-13T00:00", /not valid/],
  ]);
  const local = "a=2030-05-01T09:00";
  await check(z.object({ a: z.iso.datetime() }), [[local, "2030-05-01T16:00:00.000Z"]]);
  await check(
    [z.object({ a: z.iso.datetime({ precision: 0 }) }), z3.object({ a: z3.string().datetime({ precision: 0 }) })],
    [[local, "2030-05-01T16:00:00Z"]],
  );
  await check(
    [
      z.object({ a: z.iso.datetime({ local: true }) }),
      ...inValibots(v.pipe(v.string(), v.isoDateTime())),
      z.object({ a: z.string() }),
    ],
    [[local, "2030-05-01T09:00"]],
  );
});

test("bind reads times in its timeZone, or else in that of the views", async () => {
  const views = await loadViews({ "Home/Index.tshtml": '@Model.toISOString() @Html.Value("B", "{0:t}")' });
  const run = async (renderOptions, options?, query = "a=2030-05-01T09:00") => {
    const action = async (controller) => {
      const { a } = await controller.bind(z.object({ a: z.date() }), options);
      controller.ViewBag.B = a;
      return controller.View("Index", a, options);
    };
    const { text, errors } = siteWith(views, action, { renderOptions });
    const page = await text(`/?${query}`);
    return errors[0]?.message ?? page;
  };
  assert.is(await run(undefined), "2030-05-01T16:00:00.000Z 09:00");
  assert.is(await run({ timeZone: "Asia/Tokyo" }), "2030-05-01T00:00:00.000Z 09:00");
  assert.is(await run(() => ({ timeZone: "Asia/Tokyo" }), { timeZone: "UTC" }), "2030-05-01T09:00:00.000Z 09:00");
  assert.is(await run({ timeZone: "Asia/Tokyo" }, undefined, "a=2030-05-01"), "2030-05-01T00:00:00.000Z 09:00");
  assert.match(await run({ timeZone: "Mars" }), /timeZone must be the name of a zone.*"Mars"/);
});

test("asking renderOptions for the zone leaves the response's headers as they were", async () => {
  const renderOptions = ({ Response }) => {
    Response.headers.append("Content-Security-Policy", "script-src 'nonce-a'");
    return { timeZone: "Asia/Tokyo" };
  };
  const action = async (controller) => {
    controller.Response.headers.set("X-Mine", "1");
    return controller.Json(await controller.bind(z.object({ a: z.date() })));
  };
  const { visit } = siteWith(await loadViews({ "Home/Index.tshtml": "" }), action, { renderOptions });
  const { text, headers } = await visit("/?a=2030-05-01T09:00");
  assert.equal(
    [text, headers.get("X-Mine"), headers.get("Content-Security-Policy")],
    ['{"a":"2030-05-01T00:00:00.000Z"}', "1", null],
  );
});

test.run();

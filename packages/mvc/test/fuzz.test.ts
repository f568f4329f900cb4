// Mutates good requests at random. FUZZ_SECONDS lengthens the run, and FUZZ_SEED picks another.
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import * as v from "valibot";
import { z } from "zod";
import { loadViews } from "../../../test/support/views.ts";
import { Controller } from "../src/index.ts";
import { site } from "./support.ts";

const SECONDS = Number(process.env.FUZZ_SECONDS ?? 0);
const SEED = Number(process.env.FUZZ_SEED ?? 1);
const BATCH = 1000;

const Line = z.object({
  qty: z.int(),
  get parts() {
    return z.array(Line).optional();
  },
});
const SCHEMAS = [
  z.object({
    name: z.string(),
    gift: z.boolean(),
    due: z.date().nullable(),
    tags: z.array(z.enum(["a", "b"])),
    lines: z.array(Line),
    notes: z.record(z.string(), z.any()),
    pay: z.union([z.object({ by: z.literal("card") }), z.object({ by: z.literal("cash") }), z.number()]).optional(),
    file: z.file().optional(),
  }),
  v.looseObject({ name: v.string(), gift: v.boolean(), lines: v.array(v.object({ qty: v.number() })) }),
  { "~standard": { vendor: "own", validate: (value) => ({ value }) } },
];

const FORM =
  "name=Ann&gift=true&gift=false&due=2030-05-01&tags=a&tags=b&lines[0].qty=1&lines[0].parts.index=k&lines[0].parts[k].qty=2&notes[0].key=door&notes[0].value=blue&pay.by=card";
const part = (name, text, more = "") =>
  `--b\r\nContent-Disposition: form-data; name="${name}"${more}\r\n\r\n${text}\r\n`;
const PARTS = [...new URLSearchParams(FORM)].map(([name, text]) => part(name, text)).join("");
const SAMPLES = [
  ["query", FORM],
  ["application/x-www-form-urlencoded", FORM],
  ["multipart/form-data; boundary=b", `${PARTS}${part("file", "x", '; filename="a"\r\nContent-Type: a/b')}--b--\r\n`],
  [
    "application/json",
    '{"name":"Ann","gift":true,"due":"2030-05-01","tags":["a"],"lines":[{"qty":1,"parts":[]}],"notes":{"door":{"a":[null]}},"pay":3}',
  ],
];
const WORDS = [
  ..."__proto__ constructor prototype toString length index key value then".split(" "),
  ..."[__proto__] .__proto__.polluted .constructor.prototype.polluted [4294967294] [-1] [0] [] [ ] . & = % %00".split(
    " ",
  ),
  ...'" \\ { } , : null 1e999 "__proto__":{"polluted":1}, --b \r\n \0 \xff'.split(" "),
];

const edit = fc.record({
  at: fc.nat(),
  length: fc.nat(12),
  how: fc.constantFrom("insert", "replace", "word", "word", "repeat", "flood"),
  text: fc.oneof({ weight: 3, arbitrary: fc.constantFrom(...WORDS) }, fc.string({ maxLength: 3 })),
});

function mutate(body: string, { at, length, how, text }): string {
  const start = at % (body.length + 1);
  const [before, cut, after] = [body.slice(0, start), body.slice(start, start + length), body.slice(start + length)];
  if (how === "word") return before.replace(/\w{0,20}$/, "") + text + (cut + after).replace(/^\w+/, "");
  const middle = { insert: text + cut, replace: text, repeat: cut.repeat(3), flood: (cut || text).repeat(1100) };
  return before + middle[how] + after;
}

function assertPlain(value): void {
  if (typeof value !== "object" || value === null || value instanceof Date || value instanceof Blob) return;
  assert.is(Object.getPrototypeOf(value), Array.isArray(value) ? Array.prototype : Object.prototype);
  assert.ok(!Object.hasOwn(value, "__proto__") && !(Array.isArray(value) && value.length > 1000));
  for (const item of Object.values(value)) assertPlain(item);
}

class Home extends Controller {
  Index = this.post({ antiForgery: false }, async ({ id }) => {
    assertPlain(await this.bind(SCHEMAS[id]));
    return this.Content(this.ModelState.IsValid ? "valid" : "invalid");
  });
}

const prototypes = () =>
  [Object, Array, Function, String, Map].flatMap((type) => [type, type.prototype].map(Reflect.ownKeys));

test("no mutated request hangs, crashes or pollutes a prototype", async () => {
  const { visit, errors } = site({ views: await loadViews({ "Index.tshtml": "" }), controllers: { Home } });
  const [before, counts, end] = [prototypes(), {}, Date.now() + SECONDS * 1000];
  const inputs = [
    fc.constantFrom(...SAMPLES),
    fc.nat(SCHEMAS.length - 1),
    fc.array(edit, { minLength: 1, maxLength: 4 }),
  ];
  const property = fc.asyncProperty(...inputs, async ([type, sample], schema, edits) => {
    const body = edits.reduce(mutate, sample);
    const init = type === "query" ? {} : { body: Buffer.from(body, "latin1"), headers: { "Content-Type": type } };
    const { status, text } = await visit(`/Home/Index/${schema}?${type === "query" ? body : ""}`, {
      method: "POST",
      ...init,
    });
    if (errors.length > 0) throw errors.pop();
    const outcome = status === 200 ? text : status;
    counts[outcome] = (counts[outcome] ?? 0) + 1;
  });
  let seed = SEED;
  do {
    await fc.assert(property, { seed: seed++, numRuns: BATCH, timeout: 30_000 });
    assert.equal(prototypes(), before);
  } while (Date.now() < end);
  if (SECONDS > 0) console.log((seed - SEED) * BATCH, "requests:", counts);
  assert.equal(Object.keys(counts).sort(), ["400", "invalid", "valid"]);
});

test.run();

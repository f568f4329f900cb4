import { deepStrictEqual } from "node:assert";
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { escapeHtml } from "../src/core/encoders/escape-html.ts";
import { encodePage, newByteWriter, toOwn } from "../src/core/writers/bytes.ts";
import { takeMarkup } from "../src/core/writers/capture.ts";
import { MOST_ENTRIES, MOST_OUTPUT, MOST_UNITS } from "../src/core/writers/player.ts";
import { StringWriter } from "../src/core/writers/string-writer.ts";
import { LONGEST_PIECE, TapeWriter } from "../src/core/writers/tape-writer.ts";
import { _attribute, _place, _safeUrl, _static, _wholeValue, HtmlString } from "../src/index.ts";

const page = { render: { options: { onBlocked() {} } } };
const encode = (text) => new TextEncoder().encode(text);

const WHOLE = [..."ab #$%=?\0\n\x7f&<>\"'é\x80¢¦§¼¾ÿ\u07ff\u0800日\ud7ff\ue000\ufeff\uffff😀\u{10ffff}"];
const HALVES = ["\ud83d", "\ude00", "\ud800", "\udbff", "\udc00", "\udfff"];

function textOf(units) {
  const short = fc.string({ unit: fc.constantFrom(...units), maxLength: 12, size: "max" });
  const repeated = (max) => fc.tuple(short, fc.nat(max), short).map(([a, times, b]) => a.repeat(times) + b);
  return fc.oneof(
    { weight: 8, arbitrary: short },
    { weight: 4, arbitrary: repeated(30) },
    { weight: 1, arbitrary: repeated(8000) },
  );
}

const number = fc.oneof(
  fc.integer({ min: -20, max: 1200 }),
  fc.integer(),
  fc.double(),
  fc.constantFrom(-0, 9, 10, 1e8 - 1, 1e8, 2 ** 30 - 1, 2 ** 30, 2 ** 31, 2 ** 32 + 5, 2 ** 53, 1e21, 0.5, Number.NaN),
);

function stepsOf(text) {
  const value = fc.oneof(
    text,
    text,
    number,
    text.map((html) => new HtmlString(html)),
    fc.constantFrom(null, true, false, 10n, "javascript:x", ["<", 1]),
  );
  const step = (name, argument) => fc.tuple(fc.constant(name), argument);
  const write = fc.oneof(
    step("markup", text),
    step("raw", text),
    step("escape", text),
    step("text", value),
    step("attributeText", value),
    step("attribute", value),
    step("url", value),
    fc.tuple(fc.constantFrom("text", "attributeText", "attribute", "url"), value, text),
  );
  const control = fc.tuple(fc.constantFrom("mark", "rewind", "seal"));
  const fork = fc.tuple(fc.constantFrom("fork", "capture"), fc.array(write, { maxLength: 5 }));
  return fc.array(fc.oneof(write, write, write, control, control, fork), { maxLength: 30, size: "max" });
}

const URL_PLACE = _place("Index", 1, _wholeValue(_safeUrl));

/** Shared, so that a writer meets runs that are encoded already as well as new ones. */
const runs = new Map();
const runOf = (text) => runs.get(text) ?? runs.set(text, _static(text)).get(text);

function play(out, steps) {
  const marks = [];
  for (const [name, argument, after] of steps) {
    if (name === "markup") {
      // The first use encodes the run and the second finds it encoded.
      const run = _static(argument);
      out.markup(run);
      out.markup(run);
    } else if (name === "attribute") out.attribute(_attribute(' title="', '"', "title", undefined, after), argument);
    else if (name === "url") out.attribute(_attribute(' href="', '"', "href", URL_PLACE, after), argument);
    else if (name === "fork") out.append(play(out.fork(page), argument));
    else if (name === "capture") {
      const markup = takeMarkup(play(out.branch(page, undefined), argument), false);
      out.text(markup);
      out.attributeText(markup);
    } else if (name === "mark") marks.push(out.checkpoint());
    else if (name === "rewind") {
      const checkpoint = marks.pop();
      if (checkpoint) out.rewind(checkpoint.parts, checkpoint.mark);
    } else out[name](argument, after === undefined ? undefined : runOf(after));
  }
  return out;
}

function inTwoCalls([name, argument, after]) {
  return [[name, argument], ...(after === undefined ? [] : [["raw", after]])];
}

/** A host with no WebAssembly encodes what the string writer gives, so this holds the fallback to the tape too. */
function assertAgreement(steps) {
  const text = play(new StringWriter(page, undefined), steps.flatMap(inTwoCalls)).allText();
  assert.ok(play(new StringWriter(page, undefined), steps).allText() === text, "one call writes other text than two");
  const tape = play(new TapeWriter(page, undefined), steps);
  assert.ok(tape.allText() === text, "the tape reads back as other text");
  assert.ok(Buffer.from(encode(text)).equals(encodePage(tape)), "the tape gives other bytes");
}

test("Node plays tapes", () => assert.instance(newByteWriter(page), TapeWriter));

for (const [name, units] of [
  ["well-formed text", WHOLE],
  ["text with lone surrogates", [...WHOLE, ...HALVES]],
  ["text that is mostly surrogates", ["<", ...HALVES]],
]) {
  test(`the writers agree on ${name}`, () => {
    fc.assert(fc.property(stepsOf(textOf(units)), assertAgreement), { seed: 2, numRuns: 500 });
  });
}

test("the writers agree on every UTF-16 unit, in short and long text", () => {
  for (let first = 0; first < 0x10000; first += 16) {
    const text = String.fromCharCode(...Array.from({ length: 16 }, (_, index) => first + index));
    assertAgreement([["text", text]]);
    assertAgreement([["text", text.repeat(4)]]);
  }
});

test("a pair that is split over two writes is one character, and can be split again", () => {
  const out = new TapeWriter(page, undefined);
  out.text("a\ud83d");
  const { parts, mark } = out.checkpoint();
  out.raw("");
  out.markup(_static("\ude00b"));
  out.rewind(parts, mark);
  out.text("\ude01");
  deepStrictEqual(toOwn(encodePage(out)), encode("a😁"));
});

test("each kind of character is found at every place in a vector, and past a value's end it is not", () => {
  for (const character of [...WHOLE, ...HALVES]) {
    for (let before = 0; before <= 33; before++) {
      const clean = "x".repeat(before);
      for (const method of ["text", "raw", "markup"])
        assertAgreement([
          [method, clean],
          ["text", character],
          [method, `${clean}${character}yz`],
          ["markup", clean + clean],
        ]);
    }
  }
});

test("integers of every length", () => {
  const integers = fc.sample(fc.nat(1e8), { seed: 2, numRuns: 5000 });
  for (let power = 1; power <= 1e9; power *= 10) integers.push(power - 1, power, power + 1);
  for (let small = 0; small <= 20_000; small++) integers.push(small);
  assertAgreement(
    integers.flatMap((integer) => [
      ["text", integer],
      ["raw", " "],
    ]),
  );
});

test("nothing is lost or split where the player's tape, text or output is full", () => {
  const afters = [
    [["text", "😀😀<é日"]],
    [
      ["text", "a\ud83d"],
      ["raw", "\ude00"],
      ["text", "\ud83d"],
      ["markup", "\ude00\ud83d"],
      ["text", 12_345_678],
    ],
    [["text", '"'.repeat(MOST_UNITS * 2)]],
    [
      ["markup", "日".repeat(MOST_UNITS)],
      ["markup", "日".repeat(MOST_UNITS + 1)],
    ],
  ];
  for (let short = -2; short <= 6; short++) {
    const fillers = [
      Array(MOST_ENTRIES - short).fill(["text", "a"]),
      [["text", "a".repeat(LONGEST_PIECE - short)]],
      [["raw", "a".repeat(MOST_OUTPUT - short)]],
      [["text", `${"a".repeat(MOST_UNITS - short)}😀😀😀`]],
    ];
    for (const filler of fillers) for (const after of afters) assertAgreement([...filler, ...after]);
  }
});

test("runs that follow one another are written in order, whichever came next the first time", () => {
  const texts = ["a", "<b>", "é", "\ud83d", "\ude00", "x".repeat(200)];
  const shared = texts.map(_static);
  const property = fc.property(fc.array(fc.nat(texts.length - 1), { maxLength: 300, size: "max" }), (order) => {
    const out = new StringWriter(page, undefined);
    for (const index of order) out.markup(shared[index]);
    assert.is(out.allText(), order.map((index) => texts[index]).join(""));
  });
  fc.assert(property, { seed: 2, numRuns: 300 });
});

test("a page beyond 2 GB is refused, and what was written before it is still right", () => {
  const out = new TapeWriter(page, undefined);
  out.text("<a");
  const { parts, mark } = out.checkpoint();
  const long = "x".repeat(LONGEST_PIECE);
  assert.throws(() => {
    for (;;) out.raw(long);
  }, /limit of 2 GB/);
  out.rewind(parts, mark);
  out.raw("<b>");
  deepStrictEqual(toOwn(encodePage(out)), encode("&lt;a<b>"));
});

test("once the memory for static runs is full, they are written as strings", () => {
  assertAgreement(Array.from({ length: 400 }, (_, index) => ["markup", `<é${index}>`.padEnd(30_000, "x")]));
});

test("escapeHtml encodes the five characters and nothing else", () => {
  const references = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;" };
  const expected = (text) => text.replace(/[&<>"']/g, (character) => references[character]);
  const holds = (text) => escapeHtml(text) === expected(text);
  fc.assert(fc.property(textOf([...WHOLE, ...HALVES]), holds), { seed: 2, numRuns: 1000 });
});

test.run();

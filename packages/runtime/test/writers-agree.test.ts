import { deepStrictEqual } from "node:assert";
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { escapeHtml } from "../src/core/encoders/escape-html.ts";
import { ByteWriter } from "../src/core/writers/byte-writer.ts";
import { StringWriter } from "../src/core/writers/string-writer.ts";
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
    { weight: 1, arbitrary: repeated(2000) },
  );
}

const number = fc.oneof(
  fc.integer({ min: -20, max: 1200 }),
  fc.integer(),
  fc.double(),
  fc.constantFrom(-0, 9, 10, 1e9 - 1, 1e9, 2 ** 30 - 1, 2 ** 30, 2 ** 31, 2 ** 32 + 5, 2 ** 53, 1e21, 0.5, Number.NaN),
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
  );
  const control = fc.tuple(fc.constantFrom("mark", "rewind", "seal"));
  const fork = step("fork", fc.array(write, { maxLength: 5 }));
  return fc.array(fc.oneof(write, write, write, control, control, fork), { maxLength: 30, size: "max" });
}

const TITLE = _attribute(' title="', '"', "title");
const HREF = _attribute(' href="', '"', "href", _place("Index", 1, _wholeValue(_safeUrl)));

function play(out, steps) {
  const marks = [];
  for (const [name, argument] of steps) {
    if (name === "markup") {
      // The first use encodes the run and the second finds it encoded.
      const run = _static(argument);
      out.markup(run);
      out.markup(run);
    } else if (name === "attribute") out.attribute(TITLE, argument);
    else if (name === "url") out.attribute(HREF, argument);
    else if (name === "fork") out.append(play(out.fork(page), argument));
    else if (name === "mark") marks.push(out.checkpoint());
    else if (name === "rewind") {
      const checkpoint = marks.pop();
      if (checkpoint) out.rewind(checkpoint.parts, checkpoint.mark);
    } else out[name](argument);
  }
  return out;
}

function assertAgreement(steps) {
  const strings = play(new StringWriter(page, undefined), steps);
  const bytes = play(new ByteWriter(page, undefined), steps);
  deepStrictEqual(bytes.finish(), encode((strings.parts?.join("") ?? "") + strings.html));
}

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
  const out = new ByteWriter(page, undefined);
  out.text("a\ud83d");
  const { parts, mark } = out.checkpoint();
  out.raw("");
  out.markup(_static("\ude00b"));
  out.rewind(parts, mark);
  out.text("\ude01");
  deepStrictEqual(out.finish(), encode("a😁"));
});

test("markup whose bytes come closest to a NaN is unchanged, wherever in a word they fall", () => {
  for (const bytes of ["\x7f\u{10ffff}\x7f", "\x7f\u{10000}", "\uffff\x7f\x7f"]) {
    for (let offset = 0; offset < 8; offset++) assertAgreement([["markup", "x".repeat(offset) + bytes.repeat(9)]]);
  }
});

test("text that grows the most fits, at every distance from the buffer's end", () => {
  for (let filled = 16_384 - 350; filled < 16_384; filled++) {
    const filler = [
      ["raw", "x"],
      ["markup", "x".repeat(filled >> 1)],
      ["raw", "x".repeat(filled & 1)],
    ];
    for (const step of [
      ["text", '"'.repeat(48)],
      ["text", '"'.repeat(49)],
      ["text", 2 ** 30 - 1],
      ["markup", "123456789"],
    ]) {
      // A loan that is kept drains the pool, so each writer starts with the smallest buffer.
      const out = play(new ByteWriter(page, undefined), [...filler, step]);
      assert.ok(
        Buffer.from(out.lend().bytes).equals(encode(play(new StringWriter(page, undefined), [...filler, step]).html)),
      );
    }
  }
});

test("escapeHtml encodes the five characters and nothing else", () => {
  const references = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;" };
  const expected = (text) => text.replace(/[&<>"']/g, (character) => references[character]);
  const holds = (text) => escapeHtml(text) === expected(text);
  fc.assert(fc.property(textOf([...WHOLE, ...HALVES]), holds), { seed: 2, numRuns: 1000 });
});

test.run();

// The compiler's quick ways give what the plain ways do.
import { lastAtOrBefore } from "@razorts/diagnostics";
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { compileView } from "../src/index.ts";
import { Words } from "../src/output/words.ts";

const SEEDED = { seed: 1, numRuns: 1000 };

test("words and signs are those that the pattern finds", () => {
  const unit = fc.constantFrom(..."aZ9_$ .!\t\n\r\0\x7f\u00a0\u2028\ufeffé€𐐀😀", "\ud800");
  fc.assert(
    fc.property(fc.string({ unit }), (text) => {
      const found = [];
      for (const words = new Words(text); words.next(); ) found.push([words.start, words.end]);
      const matches = [...text.matchAll(/[\p{ID_Continue}$]+|\S/gu)];
      assert.equal(
        found,
        matches.map(({ 0: word, index }) => [index, index + word.length]),
      );
    }),
    SEEDED,
  );
});

test("no guess changes what a search among offsets finds", () => {
  fc.assert(
    fc.property(fc.array(fc.nat(20)), fc.nat(20), fc.nat(12), (offsets, value, guess) => {
      offsets.sort((a, b) => a - b);
      const last = offsets.findLastIndex((offset) => offset <= value);
      assert.is(lastAtOrBefore(offsets, value, guess), Math.max(last, 0));
    }),
    SEEDED,
  );
});

test("a model that is one name has that name imported, and no other", () => {
  for (const type of ["Row", "Row[]", "readonly Row[]"]) {
    const { code } = compileView(`@import { Other, Row } from "./rows.js"\n@model ${type}\n`, {});
    assert.match(code, 'import type { Row } from "./rows.js";');
    assert.not.match(code, "Other");
  }
});

test("a view compiles the same before and after oxc's tree starts to come by raw transfer", () => {
  const views = [
    '@model { é: string }\n<a href="/😀/@Model.é" title="@(`€${1n}`)">@("😀" + /a/u.source)</a>',
    '@{ const a = "😀"; let a; }',
    "@for (const [, b = nope] of [[]]) { <p>@b</p> }",
  ];
  const compileAll = () => views.flatMap((view) => ["ts", "js"].map((emit) => ({ ...compileView(view, { emit }) })));
  const before = compileAll();
  compileView("<p>@Model.a</p>".repeat(2000), {});
  assert.equal(compileAll(), before);
  assert.equal(compileView(`@("é" + ${"Model + ".repeat(2000)}1)`, {}).diagnostics, []);
});

test.run();

import { test } from "uvu";
import * as assert from "uvu/assert";
import { compile } from "../src/index.ts";

const codesOf = (source) => [...new Set(compile(source).diagnostics.map(({ code }) => code))];
const times = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("");

// What stands before the chain, one link, and what ends it. Enough links of any would crash the native parser.
const CHAINS = [
  ["@model A", "[]", ""],
  ["@model A", ".b", ""],
  ["@model ", "keyof ", "A"],
  ["@model ", "() => ", "A"],
  ["@model { a: ", "A extends B ? C | D : ", "E }"],
  ["@model { [a", " | a", "]: 1 }"],
  ["@inject ", "readonly ", "A[] a"],
  ['<partial name="_P" model="', "a + ", 'a" />'],
  ['<partial name="_P" view-data="', "!", 'a" />'],
  ['<input asp-for="a', ".b", '">'],
  ['<select asp-items="a', "()", '"></select>'],
  ["@(", "a / ", "a)"],
  ["@(a", "``", ")"],
  ["@(", "a instanceof ", "a)"],
  ["@{ a", "\nin a", " }"],
  ["@{ a", " as\nA", " }"],
  ["@{ ", "a >\n", "a }"],
  ["@{ ", "void\n", "0 }"],
  ["@{ type T = ", "keyof\n", "A }"],
  ["@{ ", "if (a) try {} catch {} else ", "a() }"],
];

for (const [before, link, after] of CHAINS) {
  test(`a chain of ${JSON.stringify(link)} after ${before} compiles, or is refused by its limit`, () => {
    assert.not.match(codesOf(before + link.repeat(400) + after).join(), "RZ1041");
    assert.equal(codesOf(before + link.repeat(100_000) + after), ["RZ1041"]);
  });
}

test("brackets in an attribute's code nest 256 levels deep at most", () => {
  const nested = (levels) => `<partial name="_P" model="${"[".repeat(levels)}${"]".repeat(levels)}" />`;
  assert.equal(codesOf(nested(255)), []);
  assert.equal(codesOf(nested(100_000)), ["RZ1036"]);
});

test("so do those that a type hides in a template literal", () => {
  assert.equal(codesOf(`@model \`\${${"(".repeat(100_000)}}\``), ["RZ1041"]);
});

test("attributes that hold each other through delegates cannot add up their limits", () => {
  const nested = (levels) => `${"<partial name='_P' model='@(@".repeat(levels)}<br>${")' />".repeat(levels)}`;
  assert.equal(codesOf(nested(2)), []);
  assert.equal(codesOf(nested(3)), ["RZ2021"]);
});

test("a wide type is no chain", () => {
  assert.equal(codesOf(`@model ${times(5000, (index) => `"a${index}" | `)}null`), []);
  assert.equal(codesOf(`@model (${times(5000, (index) => `A${index} | `)}null)[]`), []);
  assert.equal(codesOf(`@model {\n${times(5000, (index) => `a${index}?: A.B<C>[]\n`)}}`), []);
  assert.equal(codesOf(`@{ interface I {\n${times(5000, (index) => `a${index}: A<B>\nb${index}(): void\n`)}} }`), []);
});

// With a code frame for each of these errors, a template would need many gigabytes.
const FULL_OF_ERRORS = [
  `@{ ${"let a;".repeat(30_000)} }`,
  `@if (Model) { f(() => { ${"break;".repeat(30_000)} }) }`,
  `@model { ${times(15_000, (index) => `private a${index}: 1;`)} }`,
  `@import { ${"a,".repeat(60_000)} } from "a"`,
  "@{ let a }".repeat(5000),
];

for (const source of FULL_OF_ERRORS) {
  test(`the errors of ${source.slice(0, 30)}... are capped`, () => {
    assert.ok(compile(source).diagnostics.length <= 101);
    assert.is(codesOf(source)[0], "RZ2001");
  });
}

test("long code is not blamed for what a prefix of it lacks", () => {
  const methods = times(1000, (index) => `m${index}() { return this.#a; }\n`);
  const defaults = times(3000, (index) => `a${index} = 1,\n`);
  assert.equal(codesOf(`@{ class C { ${methods} #a = 1; } }`), []);
  assert.equal(codesOf(`@{ const f = ({ ${defaults} }) => 1; }`), []);
  assert.equal(codesOf(`@{ const text = \`${"let a;\n".repeat(5000)}\`; }`), []);
});

test.run();

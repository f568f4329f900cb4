import { test } from "uvu";
import * as assert from "uvu/assert";
import { parse } from "../src/index.ts";
import { descendants, nodesOf, parseChecked, parseValid } from "./support.ts";

const MOST_BYTES = 8 * 1024 * 1024;

function assertRefused(source, code, limit) {
  const refusal = parseChecked(source).diagnostics.find((found) => found.code === code);
  assert.match(refusal?.message ?? "", limit);
}

test("a template may have 8 MB of UTF-8, and no more", () => {
  parseValid("a".repeat(MOST_BYTES));
  assertRefused("a".repeat(MOST_BYTES + 1), "RZ1035", "8 MB");
  assertRefused("é".repeat(MOST_BYTES / 2 + 1), "RZ1035", "8 MB");
});

// What stands around the whole, what opens and closes one repeat, and how many levels that is.
const NESTINGS = [
  ["", "@if (a) {<p>", "</p>}", 1],
  ["", '@using (a) {<p b="', '"/>}', 1],
  ["", "@fragment A {", "}", 1],
  ["", "@f(@<p>", "</p>)", 1],
  ["", "@if (a) b = @<p>", "</p>;", 1],
  ["", "@f(() => {", "})", 2],
  ["@a", "(", ")", 1],
  ["@a", "[`${", "}`]", 2],
  ["@model A", "<B", ">", 1],
];

for (const [prefix, open, close, levels] of NESTINGS) {
  test(`${open} nests 256 levels deep, and no deeper`, () => {
    const nested = (repeats) => prefix + open.repeat(repeats) + close.repeat(repeats);
    parseValid(nested(256 / levels));
    assertRefused(nested(256 / levels + 1), "RZ1036", "256 levels");
    assertRefused(prefix + open.repeat(50_000), "RZ1036", "256 levels");
  });
}

for (const link of ["a => ", "a ? b : ", "a = ", "new ", "a + ", "A<B, ", "if (a) ", "if (a) b; else "]) {
  test(`a chain of ${link}is refused before it can crash the TypeScript parser`, () => {
    parseValid(`@{ x; ${link.repeat(1000)}c }`);
    assertRefused(`@{ x; ${link.repeat(3000)}c }`, "RZ1041", "2048");
  });
}

test("so is a chain of members, calls or branches in markup", () => {
  for (const source of [
    `@a${".b".repeat(3000)}`,
    `@a${"()".repeat(3000)}`,
    `@if (a) {}${" else if (a) {}".repeat(3000)}`,
  ]) {
    assertRefused(source, "RZ1041", "2048");
  }
});

test("statements, items and expressions side by side are no chain", () => {
  const code = ["a.b = c()\n", "[a] = b;", "if (a) {} else if (b) {} ", "@a.b() ", "<p>@a.b</p>", "@(a.b)"];
  for (const statement of code) parseValid(`@{ ${statement.repeat(3000)} }`);
  parseValid(`@f([${"-a.b < c, ".repeat(3000)}], { ${"'a': B<C, D>(), ".repeat(3000)} })${"@a.b()".repeat(3000)}`);
  parseValid(`@switch (a) { ${"case -1: <p/> ".repeat(3000)} }`);
});

test("a deep tree keeps every level", () => {
  const tree = parseValid(`${"@{<p>@a".repeat(200)}${"</p>}".repeat(200)}`);
  const blocks = nodesOf(tree, "code");
  assert.is(blocks.length, 200);
  assert.is(nodesOf(blocks[50], "expression").length, 150);
});

test("elements and neighbours are not levels", () => {
  parseValid(`@{${"<p>".repeat(5000)}${"</p>".repeat(5000)}}${"@if (a) {}".repeat(5000)}`);
});

test("a long run of markup gives the same nodes as a short one, wherever it stands", () => {
  const row = '<p a="@b">c@d <script>@e</script>@if (f) {<i/>}</p>\n';
  for (const around of ["¤", "@section A {¤}", "@if (a) {<div>¤</div>}"]) {
    const count = (rows) => [...descendants(parseValid(around.replace("¤", row.repeat(rows))))].length;
    assert.is(count(1001), count(1) + 1000 * (count(2) - count(1)));
  }
});

test("a huge template is refused at the right place, and otherwise reports each error once", () => {
  const start = `@() ${"<p>Some text.</p>\n".repeat(64_000)}`;
  const found = (end) => parse(start + end).diagnostics.map(({ code, line }) => `${code} ${line}`);
  assert.equal(found("@if (a) {<p>".repeat(300)), ["RZ1036 64001"]);
  assert.equal(found("@()"), ["RZ1012 1", "RZ1012 64001"]);
});

test("a refusal leaves nothing behind for the next parse", () => {
  const source = "@section A {@model.B<script>@(";
  const first = parse(source);
  parse(`@section A {<p a="${"@(".repeat(300)}`);
  assert.equal(parse(source), first);
});

test.run();

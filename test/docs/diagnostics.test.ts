import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { compileView, createViewFolder } from "../../packages/codegen/src/index.ts";
import { checkout, listFiles } from "../support/files.ts";
import { tokensOf } from "../support/markdown.ts";

const CATALOGUE = join(checkout, "packages/diagnostics/src");

/** "RZ1001 error" for each function of the catalogue. One function may word its problem in several ways. */
const catalogue = listFiles(CATALOGUE)
  .flatMap((file) => readFileSync(join(CATALOGUE, file), "utf8").split(/^(?=\S)/m))
  .flatMap((declaration) => {
    const calls = [...declaration.matchAll(/(?:(\w+)\(\s*)?"(RZ\d+)"/g)];
    return [...new Set(calls.map(([, severity, code]) => `${code} ${severity}`))];
  });

const rows = tokensOf("docs/diagnostics.md", "table")
  .filter(({ header }) => header[0].text === "Code")
  .flatMap(({ header, rows }) =>
    rows.map((cells) => Object.fromEntries(cells.map((cell, column) => [header[column].text, cell]))),
  );

test("no code is used twice", () => {
  const codes = catalogue.map((entry) => entry.split(" ")[0]);
  assert.ok(codes.includes("RZ1002"));
  assert.equal(
    codes.filter((code, index) => codes.indexOf(code) !== index),
    [],
  );
});

test("the page lists the catalogue's codes in order, each with its severity, meaning and fix", () => {
  assert.equal(
    rows.map(({ Code, Severity }) => `${Code.text} ${Severity.text}`),
    catalogue.toSorted(),
  );
  for (const { Code, Meaning, Fix } of rows) assert.ok(Meaning.text && Fix.text, Code.text);
});

// An example is a template in backticks, then its file's name if that matters. The compiler alone gives bands 1 to 3, 6 and 7.
for (const { Code, Example } of rows.filter(({ Code, Example }) => Example?.text && /^RZ[0-367]/.test(Code.text))) {
  test(`the example of ${Code.text} gives that code`, () => {
    const [source, file = "Index.tshtml"] = Example.tokens.flatMap(({ type, text }) =>
      type === "codespan" ? text : [],
    );
    const folder = createViewFolder(["Index", "_Row", "Card"], (name) => (name === "Card" ? "@props {}" : ""));
    const { diagnostics } = compileView(source.replaceAll("↵", "\n"), { file: `Views/${file}`, folder });
    assert.match(diagnostics.map(({ code }) => code).join(), Code.text);
  });
}

test.run();

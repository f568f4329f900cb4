import fc from "fast-check";
import { SourceMapConsumer } from "source-map";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { compileView, createViewFolder } from "../src/index.ts";

const FILE = "Views/Index.tshtml";
const IMPORTS = "Views/_ViewImports.tshtml";
const CODE_LINES = /\r\n?|[\n\u2028\u2029]/;
const TEMPLATE_LINES = /\r\n?|\n/;

function positionOf(text: string, offset: number, lineEnd: RegExp) {
  const lines = text
    .slice(0, offset)
    .replace(/^\uFEFF/, "")
    .split(lineEnd);
  return { line: lines.length, column: lines.at(-1).length };
}

/** Compiles, and gives a way to compare where the map leads from the code with a place in a template. */
async function compiled(emit: "ts" | "js", template: string, imports = "") {
  const { code, map, diagnostics } = compileView(template, {
    file: FILE,
    emit,
    folder: createViewFolder(["Index", "_Row"]),
    viewImports: [{ file: IMPORTS, text: imports }],
  });
  // The templates use names that nothing declares, which only warns.
  assert.equal(
    diagnostics.filter(({ code }) => code !== "RZ2028"),
    [],
    template,
  );
  const consumer = await new SourceMapConsumer(map);
  function assertLeads(inCode: string | RegExp, inTemplate = inCode as string, skip = 0) {
    const [source, text] = template.includes(inTemplate) ? [FILE, template] : [IMPORTS, imports];
    const at = typeof inCode === "string" ? code.indexOf(inCode) : code.search(inCode);
    assert.ok(at >= 0, `${inCode} is not in\n${code}`);
    assert.equal(
      consumer.originalPositionFor(positionOf(code, at + skip, CODE_LINES)),
      { source, ...positionOf(text, text.indexOf(inTemplate) + skip, TEMPLATE_LINES), name: null },
      `${inCode} + ${skip} in ${JSON.stringify(template)}`,
    );
  }
  return { map, assertLeads };
}

const LEAD_INS = {
  nothing: "",
  LF: "a\n\nb ",
  CRLF: "a\r\n@{\r\n  var a = 1;\r\n}\r\n",
  "a lone CR": "a\r@{\rvar a = `\r`;\r}\r b ",
  emoji: '😀👩‍👩‍👧 @("😀") é ',
  "U+2028 in markup": "a\u2028b\u2029 ",
  "U+2028 in code": '@{ var a = "\u2028", b = `\u2029`; /* \u2028 */ }',
  comments: "@* a\nb *@ @{ // c\r\n} ",
};

/** Each `markN` must map to itself. */
const CONSTRUCTS = [
  "@Model.mark1.mark2(mark3)",
  '@("😀" + mark1 + "\u2028" + mark2)',
  '<a href="/x/@mark1" class="a @mark2" onclick="f(@mark3)">x</a><script>const a = @mark4;</script>',
  "@if (mark1) {\r\n<p>@mark2</p>\r\n} else if (mark3) { mark4(); }",
  "@foreach (var mark1 in mark2) { <i>@mark3</i> }",
  "@using (const mark1 = mark2()) { <i>@mark3</i> }",
  "@mark1\n@functions {\r\n  function mark2(a: number): string { return mark3(a) as string; }\n}\n@mark4",
  "@mark1\n@helper mark2(mark3: string) {\n  <b>@mark4</b>\n}\n@mark5",
  "@(mark1 + await mark2.mark3() + mark4) @await mark5",
  "@for await (const mark1 of mark2()) { <i>@mark3</i> }",
  '@Html.Partial("_Row", mark1.mark2) <partial name="_Row" model="mark3" /> @Html.Partial(mark4, mark5)',
  "\n@section S { @mark1 }\n@{ const d = @<b>@mark2</b>; Layout = mark3; }",
  "@try { <p>@mark1</p> } catch (mark2) { mark3(); }",
  '\n@import { mark1, other as mark2 } from "./x.js"\n@call(mark1, mark2)',
];

async function assertMarks(emit: "ts" | "js", template: string) {
  const { assertLeads } = await compiled(emit, template);
  for (const mark of new Set(template.match(/mark\d/g))) assertLeads(mark);
}

for (const emit of ["ts", "js"] as const) {
  for (const [name, leadIn] of Object.entries(LEAD_INS)) {
    test(`${emit}: every construct maps to its column after ${name}`, async () => {
      for (const construct of CONSTRUCTS) {
        for (const mark of ["", "\uFEFF"]) await assertMarks(emit, mark + leadIn + construct);
      }
    });
  }

  test(`${emit}: so it does after any mix of them`, async () => {
    const leadIns = fc.array(fc.constantFrom(...Object.values(LEAD_INS)), { maxLength: 5 });
    const property = fc.asyncProperty(leadIns, fc.constantFrom(...CONSTRUCTS), (before, construct) =>
      assertMarks(emit, before.join("") + construct),
    );
    await fc.assert(property, { seed: 4, numRuns: 60 });
  });

  test(`${emit}: signs map too, since engines point at them`, async () => {
    const { assertLeads } = await compiled(emit, "😀\r\n@(one[0]  +  two![key]?.(3)  **  four)");
    for (const sign of ["[0]", "+", "[key]", "?.", "(3)", "**"]) assertLeads(sign);
  });

  test(`${emit}: code from _ViewImports maps into that file`, async () => {
    const imports = '\uFEFF@* 😀 *@\r\n@import { unused, first as second } from "./x.js"\r@inject Clock clock';
    const { map, assertLeads } = await compiled(emit, "@(0 + sec\\u006fnd + cl\\u006fck)", imports);
    for (const word of ["first", "second", '"./x.js"', "clock"]) assertLeads(word);
    assertLeads(/service\(/, "clock");
    assert.is(map.sourcesContent[map.sources.indexOf(IMPORTS)], imports.slice(1));
  });

  test(`${emit}: generated code maps to what it stands for`, async () => {
    const { assertLeads } = await compiled(emit, '😀\r\n @value\r\n @Html.Partial("_Row") @(1 + await later)');
    assertLeads("text(value", "@value");
    assertLeads("_writePartial", "Html.Partial");
    assertLeads(/_partial\d, /, '"_Row"');
    assertLeads("_resume", "await");
    assertLeads("await");
  });
}

test.run();

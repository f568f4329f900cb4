import { test } from "uvu";
import * as assert from "uvu/assert";
import { fakeTerminal } from "../../../test/support/project.ts";
import { within } from "../../diagnostics/src/index.ts";
import { printFindings } from "../src/terminal/print-findings.ts";

async function printed(text: string, marked: string, { file = "A.tshtml", message = "Wrong." } = {}) {
  const terminal = fakeTerminal("");
  const problem = { severity: "error", code: "RZ0000", message, fix: "Mend it." };
  await printFindings([within(file, text, problem, text.lastIndexOf(marked), marked.length)], terminal);
  return terminal.stderr.text.trimEnd().split("\n");
}

const frame = async (text: string, marked: string) => (await printed(text, marked)).slice(1, -1);

test("a diagnostic has its place, a frame and the fix", async () => {
  assert.equal(await printed(`${"\r\n".repeat(8)}<p>\r\n<b>@oops</b>\r\n</p>`, "@oops"), [
    "A.tshtml:10:4: error RZ0000: Wrong.",
    "   9 | <p>",
    "  10 | <b>@oops</b>",
    "     |    ^^^^^",
    "  fix: Mend it.",
  ]);
});

test("the mark lines up after tabs, wide characters and accents", async () => {
  assert.equal(await frame("\t名😀e\u0301 @前", "@前"), ["  1 |     名😀e\u0301 @前", "    |           ^^^"]);
});

test("a span is marked to the end of its first line, and an empty one with one mark", async () => {
  assert.equal(await frame("a @{ b\nc }", "@{ b\nc }"), ["  1 | a @{ b", "    |   ^^^^"]);
  assert.equal(await frame("ab", ""), ["  1 | ab", "    |   ^"]);
});

test("a long line is cut round the mark, between characters", async () => {
  const [line, marks] = await frame(`${"😀".repeat(100_000)}x@b${"😀".repeat(100_000)}`, "@b");
  assert.is(line, `  1 | …${"😀".repeat(30)}x@b${"😀".repeat(18)}…`);
  assert.is(marks, `    | ${" ".repeat(62)}^^`);
});

test("control characters never reach the terminal", async () => {
  const lines = await printed("\x1b[2J\x07\u202e\x9b@b", "@b", { file: "a\nb", message: "\x1b[31m" });
  assert.equal(lines.slice(0, 3), ["a␊b:1:8: error RZ0000: ␛[31m", "  1 | ␛[2J␇\uFFFD\uFFFD@b", "    |        ^^"]);
});

test.run();

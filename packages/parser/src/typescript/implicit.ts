import { type Problem, syntaxProblems } from "@razorts/diagnostics";
import { nameEnd, spacesEnd } from "../characters.ts";
import type { Reading } from "../reading.ts";

/** Each is whole with brackets after it, as in `@typeof(x)`. */
const OPERATORS = new Set(["delete", "new", "typeof", "void"]);
const STATEMENTS = new Set(["break", "continue", "debugger", "return", "throw"]);
const OTHER_KEYWORDS = new Set(
  "class const default enum export extends function in instanceof let var with".split(" "),
);

/** What is wrong, if the implicit expression at `start` would end with a keyword that is no value. */
export function keywordProblem(text: string, start: number, word: string): Problem | undefined {
  const end = firstNameEnd(text, start);
  const name = word === "await" ? text.slice(start + word.length, end).trim() : word;
  const next = text[end];
  if (STATEMENTS.has(word)) return syntaxProblems.keywordAfterSign(word, "statement");
  const lacksOperand = name === "" || OPERATORS.has(name) ? next !== "(" && next !== "[" : OTHER_KEYWORDS.has(name);
  return lacksOperand ? syntaxProblems.keywordAfterSign(word, "operation") : undefined;
}

/** Past an implicit expression's first name, and the `await` before it. */
export function firstNameEnd(text: string, start: number): number {
  const end = nameEnd(text, start);
  if (text.slice(start, end) !== "await") return end;
  const operand = spacesEnd(text, end);
  const operandEnd = nameEnd(text, operand);
  return operandEnd > operand || text[operand] === "(" ? operandEnd : end;
}

/** Past every `.name`, `?.name` and `!.name`. */
export function membersEnd({ text, nesting }: Reading, from: number): number {
  let end = from;
  for (;;) {
    const dot = text[end] === "?" || text[end] === "!" ? end + 1 : end;
    const next = text[dot] === "." ? nameEnd(text, dot + 1) : -1;
    if (next <= dot + 1) return end;
    nesting.link(dot);
    end = next;
  }
}

/** Where the `(` or `[` is that carries an implicit expression on from `at`, or -1. */
export function continuingBracket(text: string, at: number): number {
  let bracket = at;
  if (text[at] === "!") bracket += 1;
  else if (text.startsWith("?.", at)) bracket += 2;
  return text[bracket] === "(" || text[bracket] === "[" ? bracket : -1;
}

import { codeProblems, syntaxProblems } from "@razorts/diagnostics";
import { matchesAt, nameAt } from "../characters.ts";
import type { Reading } from "../reading.ts";
import { NAMED_BLOCKS } from "../tree.ts";
import { startsMarkup } from "./angle-bracket.ts";
import { CLAUSE_KEYWORDS, startsStatement } from "./heads.ts";
import { type CodePosition, canStartStatement } from "./position.ts";

const NAMED_BLOCK = new RegExp(
  String.raw`@(?:section|fragment|helper)[ \t]+[\w$]|@(?:${NAMED_BLOCKS.join("|")})[ \t]+[\w$.-]+\s*\{|@functions\s*\{`,
  "y",
);
/** A jump, or a key that is a keyword, as in `{ @class: "a" }`. */
const NEVER_A_VALUE = /@(?:(?:return|break|continue|throw)(?![\w$])|(?:class|default)\s*[:=])/y;
const PREFIXED_STRING = /@\$?"/y;

export type Sign = "comment" | "delegate" | "needlessSign" | "markup" | "line" | "transition";

/** What the `@` at `at` is in code. Outside braces, the last three meanings say that a bracket was left open. */
export function classifySign(
  reading: Reading,
  at: number,
  position: CodePosition,
  opensLine: boolean,
  inBraces: boolean,
): Sign {
  const { text } = reading;
  const next = text[at + 1];
  if (next === "*") return "comment";
  if (next === ":") return "line";
  const isStatement = canStartStatement(position, opensLine);
  // A delegate that stood as a statement would print nothing, which nobody means.
  if (startsMarkup(text, at + 1)) return inBraces && isStatement ? "markup" : "delegate";

  if (matchesAt(NEVER_A_VALUE, text, at)) return "needlessSign";
  if (matchesAt(PREFIXED_STRING, text, at)) {
    reading.report(codeProblems.prefixedString(), at, at + 2);
    return "needlessSign";
  }

  const word = nameAt(text, at + 1);
  if (next === "{" || startsStatement(text, at + 1, word)) {
    if (!inBraces && position !== "body") return "transition";
    if (next === "{")
      reading.report(
        syntaxProblems.nestedCodeBlock(() => reading.nestedBlockEnds.get(at + 1)),
        at,
        at + 2,
      );
  } else if (CLAUSE_KEYWORDS.has(word)) {
    reading.report(syntaxProblems.strayClause(word, true), at, at + 1 + word.length);
  } else if (word || next === "(") {
    // C# allows `@` before any name, so Razor's users write `@Html.Raw(@Model.x)`.
    const needsValue = !isStatement && (position === "operand" || position === "optionalOperand");
    if (!needsValue || matchesAt(NAMED_BLOCK, text, at)) return "transition";
  } else {
    reading.report(syntaxProblems.signInCode(), at);
  }
  return "needlessSign";
}

// What one reading makes of a value that is written at its end.
import { readToken } from "./grammar.ts";
import { finishToken, isInNumber } from "./lexer.ts";
import { copyReading, followsOperand, innermostBracket, isIn, type Mode, type Reading } from "./reading.ts";
import { NAME, VALUE } from "./tokens.ts";
import { isInfix, suspends } from "./words.ts";

export interface Site {
  place: "code" | "text" | "blockComment" | "regex" | "escape" | "jsxText" | "jsxString";
  /**
   * In code, what the grammar wants. `body` is an expression where a `{` would open a block, and `nextStatement` one
   * after a line that has no semicolon.
   */
  role?: "expression" | "body" | "nextStatement" | "key" | "name" | "jsxAttribute";
  /** In code, what the value touches. */
  touches?: "keyword" | "minus" | undefined;
}

const PLACES: Record<Mode, Site["place"]> = {
  code: "code",
  slash: "code",
  lessThanSlash: "code",
  string: "text",
  template: "text",
  templateDollar: "text",
  lineComment: "text",
  blockComment: "blockComment",
  blockStar: "blockComment",
  regex: "regex",
  regexClass: "regex",
  jsxText: "jsxText",
  jsxString: "jsxString",
};

/** `new`, `delete` and `do` have no use for a literal, so `delete@(id)` is a name. */
const BEFORE_LITERAL = /^(?:return|typeof|void|throw|case|else)$/;

function endsInKeyword(reading: Reading): boolean {
  const { word, position } = reading;
  if (position === "property" || position === "binding" || position === "let") return false;
  if (isIn(reading, "object", "classBody", "method", "jsxTag")) return false;
  if (word === "default") return position === "export";
  if (position === "operand" && (word === "in" || word === "case" || word === "else")) return false;
  return BEFORE_LITERAL.test(word) || isInfix(reading, word) || suspends(reading, word);
}

function endsInName(reading: Reading): boolean {
  return reading.word !== "" && !isInNumber(reading) && !endsInKeyword(reading);
}

function roleOf(reading: Reading): NonNullable<Site["role"]> {
  const { position, startsLine } = reading;
  if (isIn(reading, "jsxTag", "jsxEndTag")) return position === "operand" ? "jsxAttribute" : "name";
  if (position === "property" || position === "binding") return "name";
  if ((position === "let" || position === "break") && !startsLine) return "name";
  if (isIn(reading, "object", "classBody", "method")) return "key";
  // Not after a value, since a raw one may end in an operator.
  const mayEnd = position === "afterBinding" || (followsOperand(reading) && position !== "afterValue");
  if (mayEnd && startsLine && innermostBracket(reading) === "block") return "nextStatement";
  return position === "statement" || position === "arrowBody" ? "body" : "expression";
}

export function siteOf(from: Reading): Site {
  if (from.isEscaped && PLACES[from.mode] !== "regex") return { place: "escape" };
  if (PLACES[from.mode] !== "code") return { place: PLACES[from.mode] };
  if (endsInName(from)) return { place: "code", role: "name" };
  // `@(whole).@(fraction)` is one number.
  if (from.punctuation === "." && from.position === "afterValue") return { place: "code", role: "expression" };
  const reading = copyReading(from);
  finishToken(reading);
  if (reading.mode === "regex") return { place: "regex" };
  const touches = from.punctuation.endsWith("-") ? "minus" : endsInKeyword(from) ? "keyword" : undefined;
  return { place: "code", role: roleOf(reading), touches };
}

export function afterValue(from: Reading): Reading {
  const reading = copyReading(from);
  reading.isEscaped = false;
  if (reading.mode === "templateDollar") reading.mode = "template";
  else if (reading.mode === "blockStar") reading.mode = "blockComment";
  else if (reading.mode === "jsxText") reading.punctuation = "";
  else if (endsInName(reading)) reading.word = NAME;
  else if (!isInNumber(reading)) {
    finishToken(reading);
    if (reading.mode === "code") readToken(reading, VALUE);
  }
  return reading;
}

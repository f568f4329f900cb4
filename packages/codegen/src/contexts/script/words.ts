// What keywords and names do in statements and expressions.
import {
  close,
  followsOperand,
  innermost,
  innermostBracket,
  isIn,
  open,
  type Position,
  type Reading,
  type Scope,
} from "./reading.ts";
import { isName, VALUE } from "./tokens.ts";

const POSITIONS = new Map(
  Object.entries({
    operand: "delete extends new throw typeof void",
    statement: "do else finally try",
    condition: "catch if switch while with",
    break: "break continue",
    end: "debugger",
    export: "export",
    for: "for",
    import: "import",
    return: "return",
  } satisfies Partial<Record<Position, string>>).flatMap(([position, words]) =>
    words.split(" ").map((word) => [word, position as Position]),
  ),
);

function startsStatement({ position }: Reading): boolean {
  return position === "statement" || position === "statementOrObject" || position === "asyncStatement";
}

/** Whether this word joins two operands here. */
export function isInfix(reading: Reading, word: string): boolean {
  if (word === "in" || word === "instanceof") return true;
  if (!followsOperand(reading) && reading.position !== "afterBinding") return false;
  if (word === "of") return innermostBracket(reading) === "forHead";
  return (word === "as" || word === "satisfies") && reading.dialect.hasTypes && !reading.startsLine;
}

/** Whether this is `await` or `yield`, and no variable of that name. */
export function suspends(reading: Reading, word: string): boolean {
  if (word !== "await" && word !== "yield") return false;
  return reading.dialect.isModule || innermost(reading).scope.includes(word === "await" ? "async" : "*");
}

function openFunction(reading: Reading, scope: Scope): void {
  open(reading, startsStatement(reading) ? "function" : "functionExpression", "binding", scope);
}

function afterName(reading: Reading, word: string): Position {
  if (word === VALUE) return "afterValue";
  if (word === "async") return startsStatement(reading) ? "asyncStatement" : "async";
  if (!startsStatement(reading)) return word === "let" && isIn(reading, "forHead") ? "let" : "operator";
  if (word === "let" || (reading.dialect.hasTypes && (word === "type" || word === "interface"))) return word;
  return "afterLabel";
}

export function readWord(reading: Reading, word: string): void {
  if (isInfix(reading, word)) {
    const endsLoopVariable = (word === "in" || word === "of") && innermostBracket(reading) === "forHead";
    if (endsLoopVariable && isIn(reading, "declaration")) close(reading);
    if (word === "as" || word === "satisfies") open(reading, "assertion", "operand");
    else reading.position = "operand";
  } else if (suspends(reading, word)) reading.position = word === "await" ? "operand" : "return";
  else if (word === "function") openFunction(reading, "");
  else if (word === "class") open(reading, startsStatement(reading) ? "class" : "classExpression", "binding");
  else if (word === "var" || word === "const") open(reading, "declaration", "binding");
  else if (word === "case" || word === "default") open(reading, "case", "operand");
  else reading.position = POSITIONS.get(word) ?? afterName(reading, word);
}

function readAfterAsync(reading: Reading, token: string): boolean {
  if (reading.startsLine) return false;
  if (token === "function") openFunction(reading, "async");
  else if (token === "(") open(reading, "asyncParentheses", "operand");
  else if (isName(token) && !isInfix(reading, token)) reading.position = "afterAsyncParameters";
  else if (token === "of") reading.position = "afterAsyncOf";
  else return false;
  return true;
}

function readAfterExport(reading: Reading, token: string): boolean {
  if (token === "{" || token === "*") open(reading, "moduleClause", "operand");
  else reading.position = token === "default" ? "statementOrObject" : "statement";
  return token === "default";
}

/** The token after some words shows what they meant. Says whether that took the token. */
export function readAfterWord(reading: Reading, token: string): boolean {
  const { position, startsLine } = reading;
  switch (position) {
    case "async":
    case "asyncStatement":
      return readAfterAsync(reading, token);
    case "export":
      return readAfterExport(reading, token);
    case "import":
      if (token !== "(" && token !== ".") open(reading, "moduleClause", "from");
      return false;
    case "let":
      if (isName(token) || token === "[" || token === "{") open(reading, "declaration", "binding");
      return false;
    case "type":
    case "interface":
      if (startsLine || !isName(token) || isInfix(reading, token)) return false;
      open(reading, position === "type" ? "typeAlias" : "class", "operator");
      return true;
    case "return":
      reading.position = startsLine ? "end" : "operand";
      return false;
    case "break":
      reading.position = "end";
      return !startsLine && isName(token);
    case "for":
    case "condition":
      if (token === "(") open(reading, position === "for" ? "forHead" : "condition", "operand");
      else if (token !== "await") reading.position = "statement";
      return token === "(" || token === "await";
    default:
      return false;
  }
}

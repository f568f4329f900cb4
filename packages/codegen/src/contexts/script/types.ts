// Finds where a type of TypeScript or Flow ends. Each reader says whether it took the token.
import { close, isIn, open, type Position, type Reading } from "./reading.ts";
import { isCloser, isKey, isName, TYPE_PREFIXES } from "./tokens.ts";

function isOpener(token: string): boolean {
  return token === "(" || token === "[" || token === "{" || token === "<";
}

function openBrackets(reading: Reading, token: string): void {
  open(reading, token === "<" ? "typeArguments" : "typeBrackets", "operand");
}

/** The first two tokens tell `(a: T) => U` from the return type in `(): (T | U) => body`. */
export function readInTypeParentheses(reading: Reading, token: string): boolean {
  const isFirst = reading.position === "operand";
  if (isFirst && (token === "{" || token === "[")) openBrackets(reading, token);
  else if (isFirst && isName(token)) reading.position = "operator";
  else {
    close(reading);
    open(reading, [")", "...", ":", ",", "?"].includes(token) ? "typeParameters" : "typeBrackets", "operand");
    return false;
  }
  return true;
}

export function readInTypeBrackets(reading: Reading, token: string): boolean {
  if (isOpener(token)) openBrackets(reading, token);
  else if (isIn(reading, "typeBrackets", "typeParameters")) {
    if (!isCloser(token)) return true;
    reading.position = isIn(reading, "typeParameters") ? "afterTypeParameters" : "operator";
    close(reading);
  } else if (token === ">" || token === ";" || isCloser(token)) {
    reading.position = isIn(reading, "cast") ? "afterCast" : "operator";
    close(reading);
    // Any other end shows that the `<` was a comparison.
    return token === ">";
  }
  return true;
}

function startType(reading: Reading, token: string): boolean {
  if (token === "<") open(reading, "cast", "operand");
  else if (token === "(") open(reading, "typeParentheses", "operand");
  else if (isOpener(token)) openBrackets(reading, token);
  else if (TYPE_PREFIXES.has(token) || ["|", "&", "-", "?"].includes(token)) reading.position = "operand";
  else if (isKey(token) || token === "`") reading.position = token === "import" ? "import" : "operator";
  else return false;
  return true;
}

function continueType(reading: Reading, token: string): boolean {
  const { position, startsLine, frames } = reading;
  const isInConditionalType = frames.at(-2)?.kind === "annotation" || frames.at(-2)?.kind === "assertion";
  if (!startsLine && (token === "[" || token === "<" || (token === "(" && position === "import")))
    openBrackets(reading, token);
  // One more frame stands for the two branches, up to the `:`.
  else if (token === "extends" && !startsLine) open(reading, "annotation", "operand");
  else if (isInConditionalType && (token === "?" || token === ":")) {
    if (token === ":") close(reading);
    reading.position = "operand";
  } else if ([".", "|", "&"].includes(token) || (token === "is" && !startsLine)) reading.position = "operand";
  else if (token === "=>" && position === "afterTypeParameters") reading.position = "operand";
  else return false;
  return true;
}

export function readInType(reading: Reading, token: string): boolean {
  const isAtStart = reading.position === "operand" || reading.position === "afterCast";
  if (isAtStart ? startType(reading, token) : continueType(reading, token)) return true;
  const after: Position = isIn(reading, "assertion") ? "operator" : "afterBinding";
  reading.position = isAtStart ? "operand" : after;
  close(reading);
  return false;
}

/** After `type Name`. */
export function readInTypeAlias(reading: Reading, token: string): boolean {
  if (token === "<") openBrackets(reading, token);
  else {
    close(reading);
    if (token === "=") open(reading, "annotation", "operand");
  }
  return token === "<" || token === "=";
}

// The places where words are names and not expressions: the heads of functions and classes, their members, and imports.
// Each reader says whether it took the token.
import { close, endStatement, innermost, isIn, open, type Reading, type Scope } from "./reading.ts";
import { isCloser, isKey, isName, LITERAL, VALUE } from "./tokens.ts";

function makeGenerator(reading: Reading): void {
  const { kind, scope } = innermost(reading);
  close(reading);
  open(reading, kind, reading.position, scope === "async" ? "async*" : "*");
}

function readAfterParameters(reading: Reading, token: string): boolean {
  if (token === "{") open(reading, "block", "statement");
  else if (token === ":" && reading.dialect.hasTypes) open(reading, "annotation", "operand");
  else {
    // Only TypeScript has signatures with no body.
    reading.isBroken ||= !reading.dialect.hasTypes;
    endStatement(reading);
    return false;
  }
  return true;
}

export function readInFunctionHead(reading: Reading, token: string): boolean {
  if (reading.position === "afterBinding") return readAfterParameters(reading, token);
  if (token === "*") makeGenerator(reading);
  else if (token === "(") open(reading, "parameters", "binding");
  else if (token === "[") open(reading, "array", "operand", reading.frames.at(-2)?.scope);
  else if (token === "<") open(reading, "typeArguments", "operand");
  else if (!isKey(token) && token !== "?") {
    endStatement(reading);
    return false;
  }
  return true;
}

export function readInClassHead(reading: Reading, token: string): boolean {
  const { position, dialect } = reading;
  if (token === "extends" || token === "implements" || token === ",") reading.position = "operand";
  else if (token === "<" && dialect.hasTypes) open(reading, "typeArguments", "operand");
  else if (token === "{" && position !== "operand") open(reading, "classBody", "key");
  else if (position === "binding" && isName(token)) reading.position = "operator";
  else return false;
  return true;
}

function scopeOfMethod({ position, startsLine, dialect }: Reading, token: string): Scope | undefined {
  if (position === "async" && !startsLine && (isKey(token) || token === "[" || token === "*")) return "async";
  return token === "*" || token === "(" || (token === "<" && dialect.hasTypes) ? "" : undefined;
}

/** In an object or a class, outside any member's value. */
export function readAmongMembers(reading: Reading, token: string): boolean {
  if (isCloser(token) || token === "," || token === ";") return false;
  const isClass = isIn(reading, "classBody");
  const { hasTypes } = reading.dialect;
  const scope = scopeOfMethod(reading, token);
  if (scope !== undefined) {
    open(reading, "method", "key", scope);
    return false;
  }
  if (isKey(token)) reading.position = token === "async" ? "async" : "operator";
  else if (token === "[") open(reading, "array", "operand");
  else if (isClass && token === "{") open(reading, "block", "statement", "async");
  else if (isClass && token === ":") open(reading, "annotation", "operand");
  else if (token === ":" || token === "=" || token === "...")
    open(reading, "initializer", "operand", isClass ? "" : undefined);
  else if (!isClass || !["?", "!", "@"].includes(token)) {
    // A raw value may have written the key, or a comma between type arguments passed for the member's end.
    reading.isBroken ||= !hasTypes;
    open(reading, "initializer", reading.position === "key" ? "operand" : "operator");
    return false;
  }
  return true;
}

/** In `import … from "a"` and `export … from "a"`. */
export function readInModuleClause(reading: Reading, token: string): boolean {
  const isAfterBraces = reading.position === "operator";
  if (token === "from") reading.position = "from";
  else if (reading.position === "from" && (token === LITERAL || token === VALUE)) endStatement(reading);
  else if (!isAfterBraces && token === "{") open(reading, "object", "key");
  else if (!isAfterBraces && (isKey(token) || token === "*" || token === ",")) reading.position = "operand";
  else {
    endStatement(reading);
    return false;
  }
  return true;
}

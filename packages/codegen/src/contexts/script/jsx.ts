// JSX's tags and text.
import { close, copyReading, isIn, open, type Reading } from "./reading.ts";
import { PRIMITIVE_TYPES, TYPE_NAME } from "./tokens.ts";

function isInsideElement({ frames }: Reading): boolean {
  return frames.at(-2)?.kind === "jsxChildren";
}

function closeTag(reading: Reading): void {
  const isStartTag = isIn(reading, "jsxTag");
  const mayBeType = reading.position === "afterTypeName";
  if (isIn(reading, "jsxEndTag") && isInsideElement(reading)) close(reading);
  close(reading);
  if (isStartTag) open(reading, "jsxChildren", mayBeType ? "afterTypeName" : "operator");
  else reading.position = "operator";
  if (isIn(reading, "jsxChildren")) reading.mode = "jsxText";
}

/** `<any>`, `<T,>`, `<T[]>` and `<T extends U>` are no tags. */
function showsType(reading: Reading, token: string): boolean {
  if (reading.position === "tagStart") return PRIMITIVE_TYPES.has(token) && !isInsideElement(reading);
  return reading.position === "afterTypeName" && [",", "=", "[", "|", "extends"].includes(token);
}

export function readInTag(reading: Reading, token: string): boolean {
  const { position } = reading;
  if (showsType(reading, token)) {
    close(reading);
    open(reading, "cast", "operand");
    return false;
  }
  if (token === ">") closeTag(reading);
  else if (token === "{") open(reading, "jsxExpression", "operand");
  else if (token === "<" && position === "operand") open(reading, "jsxTag", "tagStart");
  else if (token === "<") open(reading, "typeArguments", "operand");
  else if (token === "/") {
    close(reading);
    open(reading, position === "tagStart" ? "jsxEndTag" : "jsxEmptyTag", "operator");
  } else if (token === TYPE_NAME && !isInsideElement(reading)) reading.position = "afterTypeName";
  else reading.position = token === "=" ? "operand" : "operator";
  return true;
}

export function readJsxText(reading: Reading, character: string): void {
  // Text cannot hold these. Babel lets it, so a lone `>`, which people do write, is not held against it.
  reading.isBroken ||= character === "}" || (character === ">" && reading.punctuation === "=");
  reading.punctuation = character === "=" ? character : "";
  if (character !== "<" && character !== "{") return;
  reading.mode = "code";
  if (character === "<") open(reading, "jsxTag", "tagStart");
  else open(reading, "jsxExpression", "operand");
}

/** Straight after `<T>`, gives the other reading, in which that is a cast or an arrow's type parameter. */
export function splitAtTypeName(reading: Reading): Reading | undefined {
  if (reading.mode !== "jsxText" || reading.position !== "afterTypeName") return undefined;
  reading.position = "operator";
  const other = copyReading(reading);
  close(other);
  return Object.assign(other, { mode: "code", position: "afterCast" });
}

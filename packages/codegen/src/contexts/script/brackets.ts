// Where a closing bracket leaves the grammar.
import {
  close,
  closeUnbracketed,
  endStatement,
  type FrameKind,
  innermost,
  isIn,
  type Position,
  type Reading,
} from "./reading.ts";

const AFTER_PARENTHESES: Partial<Record<FrameKind, Position>> = {
  parentheses: "operator",
  asyncParentheses: "afterAsyncParameters",
  parameters: "afterBinding",
  condition: "statement",
  forHead: "statement",
};

/** No array is open at a `;`, `)` or `}`, unless a branch that was not taken would have closed it. */
export function closeExpression(reading: Reading): void {
  for (closeUnbracketed(reading); isIn(reading, "array"); closeUnbracketed(reading)) close(reading);
}

function closeBody(reading: Reading): void {
  close(reading);
  if (isIn(reading, "functionExpression", "classExpression", "arrow")) {
    reading.position = isIn(reading, "arrow") ? "end" : "operator";
    close(reading);
  } else endStatement(reading);
}

function closeBrace(reading: Reading): void {
  if (isIn(reading, "block", "classBody")) closeBody(reading);
  else if (isIn(reading, "object", "substitution", "jsxExpression")) {
    if (isIn(reading, "substitution")) reading.mode = "template";
    close(reading);
    if (isIn(reading, "jsxChildren")) reading.mode = "jsxText";
  }
}

/** A closer of the wrong sort closes nothing: its opener was in a branch that was not taken. */
export function closeBracket(reading: Reading, token: string): void {
  if (token === "]") closeUnbracketed(reading);
  else closeExpression(reading);
  const { kind } = innermost(reading);
  const afterParentheses = token === ")" ? AFTER_PARENTHESES[kind] : undefined;
  reading.position = afterParentheses ?? "operator";
  if (token === "}") closeBrace(reading);
  else if (afterParentheses || kind === "array") close(reading);
}

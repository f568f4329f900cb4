// Enough of JavaScript's grammar to know, at each token, whether an operand, an operator or a statement comes next.
// It takes any text: a raw value, or a mix of branches that never runs, may leave the script invalid.
import { closeBracket, closeExpression } from "./brackets.ts";
import { readAmongMembers, readInClassHead, readInFunctionHead, readInModuleClause } from "./declarations.ts";
import { readInTag } from "./jsx.ts";
import {
  close,
  closeAll,
  endStatement,
  type Frame,
  type FrameKind,
  followsOperand,
  innermost,
  isIn,
  open,
  type Position,
  type Reading,
} from "./reading.ts";
import { isCloser, isKey, isName, isWord, LITERAL, NAME, VALUE } from "./tokens.ts";
import { readInType, readInTypeAlias, readInTypeBrackets, readInTypeParentheses } from "./types.ts";
import { isInfix, readAfterWord, readWord } from "./words.ts";

const FRAME_READERS: Partial<Record<FrameKind, (reading: Reading, token: string) => boolean>> = {
  function: readInFunctionHead,
  functionExpression: readInFunctionHead,
  method: readInFunctionHead,
  class: readInClassHead,
  classExpression: readInClassHead,
  object: readAmongMembers,
  classBody: readAmongMembers,
  moduleClause: readInModuleClause,
  typeAlias: readInTypeAlias,
  annotation: readInType,
  assertion: readInType,
  typeBrackets: readInTypeBrackets,
  typeParentheses: readInTypeParentheses,
  typeParameters: readInTypeBrackets,
  typeArguments: readInTypeBrackets,
  cast: readInTypeBrackets,
  jsxTag: readInTag,
  jsxEmptyTag: readInTag,
  jsxEndTag: readInTag,
};

const AFTER_LABEL: readonly Position[] = ["afterLabel", "asyncStatement", "let", "type", "interface"];

/** A reader that opens or closes a frame without taking the token hands it to that frame's reader. */
function readInFrame(reading: Reading, token: string): boolean {
  for (let frame: Frame | undefined; frame !== innermost(reading); ) {
    frame = innermost(reading);
    if (FRAME_READERS[frame.kind]?.(reading, token)) return true;
  }
  return false;
}

/** Whether the token cannot continue what stands before it, so that a semicolon is implied. */
function startsAnew(reading: Reading, token: string): boolean {
  const { position, startsLine } = reading;
  if (isCloser(token) || token === "," || token === ";" || token === ":") return false;
  if (position === "end") return true;
  if (position === "afterBinding")
    return !["=", "=>", "?"].includes(token) && !isPostfix(reading, token) && !isInfix(reading, token);
  if (!followsOperand(reading)) return false;
  // A value and the text beside it may make one number or name.
  if (position === "afterValue" && !startsLine && [NAME, LITERAL, VALUE].includes(token)) return false;
  if (token === "++" || token === "--" || token === "!") return startsLine;
  return isKey(token) ? !isInfix(reading, token) : token === "{" || token === "~" || token === "@";
}

function isPostfix(reading: Reading, token: string): boolean {
  if (reading.startsLine || (token !== "++" && token !== "--" && token !== "!")) return false;
  return followsOperand(reading) || reading.position === "afterBinding";
}

function readColon(reading: Reading): void {
  const { position, dialect } = reading;
  closeAll(reading, "arrow");
  // The `?` of `(a?: T)` starts no conditional.
  if (dialect.hasTypes && position === "operand" && isIn(reading, "conditional")) close(reading);
  if (isIn(reading, "conditional")) {
    close(reading);
    reading.position = "operand";
  } else if (isIn(reading, "case") || AFTER_LABEL.includes(position)) endStatement(reading);
  else if (dialect.hasTypes) open(reading, "annotation", "operand");
  else Object.assign(reading, { position: "operand", isBroken: true });
}

function readComma(reading: Reading): void {
  closeAll(reading, "arrow", "initializer", "conditional");
  if (isIn(reading, "declaration")) reading.position = "nextBinding";
  else if (isIn(reading, "parameters")) reading.position = "binding";
  else reading.position = isIn(reading, "object", "classBody") ? "key" : "operand";
}

function readArrow(reading: Reading): void {
  const scope = reading.position === "afterAsyncParameters" || reading.position === "afterAsyncOf" ? "async" : "";
  // In `a => b => c`, both end at once.
  closeAll(reading, "arrow");
  open(reading, "arrow", "arrowBody", scope);
}

function readLessThan(reading: Reading): void {
  const { dialect, position } = reading;
  if (followsOperand(reading) || !dialect.hasTypes) {
    reading.isBroken ||= !followsOperand(reading);
    reading.position = "operand";
  } else if (dialect.hasJsx && position !== "afterCast") open(reading, "jsxTag", "tagStart");
  else open(reading, "cast", "operand");
}

function readPunctuation(reading: Reading, token: string): void {
  const { position } = reading;
  switch (token) {
    case "(":
      open(reading, "parentheses", "operand");
      break;
    case "[":
      open(reading, "array", "operand");
      break;
    case "{":
      if (position === "statement" || position === "arrowBody") open(reading, "block", "statement");
      else open(reading, "object", "key");
      break;
    case ";":
      closeExpression(reading);
      endStatement(reading);
      reading.isBroken ||= isIn(reading, "object");
      break;
    case ",":
      readComma(reading);
      break;
    case "?":
      open(reading, "conditional", "operand");
      break;
    case ":":
      readColon(reading);
      break;
    case "=>":
      readArrow(reading);
      break;
    case "<":
      readLessThan(reading);
      break;
    case ".":
    case "?.":
      // Before a value, a dot where an operand starts is a decimal point.
      reading.isBroken ||= !followsOperand(reading);
      reading.position = followsOperand(reading) ? "property" : "operand";
      break;
    case "/":
      if (!followsOperand(reading)) reading.mode = "regex";
      reading.position = followsOperand(reading) ? "operand" : "operator";
      break;
    default:
      if (isPostfix(reading, token)) reading.position = "operator";
      else if (token !== "..." || position !== "binding") reading.position = "operand";
  }
}

function follow(reading: Reading, token: string): void {
  if (reading.position === "property" && isKey(token)) {
    reading.position = "operator";
    return;
  }
  if (readInFrame(reading, token) || readAfterWord(reading, token)) return;
  if (startsAnew(reading, token)) {
    const { position, startsLine, dialect } = reading;
    // `enum A {`, `declare const a` and `private a` pass for several statements.
    const followsModifier = dialect.hasTypes && (position === "afterLabel" || position === "afterBinding");
    const isAllowed = startsLine || position === "afterValue" || followsModifier;
    const isParameter = followsModifier && isIn(reading, "parameters");
    endStatement(reading);
    reading.isBroken ||= !isParameter && (!isAllowed || !isIn(reading, "block", "classBody"));
  }
  if (readInFrame(reading, token)) return;
  const isBinding = reading.position === "binding" || reading.position === "nextBinding";
  if (isBinding && isName(token)) reading.position = "afterBinding";
  else if (token === VALUE || isWord(token)) readWord(reading, token);
  else if (token === LITERAL || token === "`") reading.position = "operator";
  else if (isCloser(token)) closeBracket(reading, token);
  else readPunctuation(reading, token);
}

/** Sets the mode where the grammar decides it: at a `/`, in JSX, and at the end of a template's substitution. */
export function readToken(reading: Reading, token: string): void {
  // Only a block needs an arrow that changes no scope, and fewer frames make fewer states.
  const { position, frames } = reading;
  if (position === "arrowBody" && token !== "{" && frames.at(-2)?.scope === innermost(reading).scope) close(reading);
  if (token === "<<" && isIn(reading, "annotation", "assertion", "typeArguments", "cast")) {
    follow(reading, "<");
    follow(reading, "<");
  } else follow(reading, token);
  reading.startsLine = false;
}

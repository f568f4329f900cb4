// Cuts a script into tokens, a character at a time, since a view may break off anywhere.
import { readToken } from "./grammar.ts";
import { readJsxText } from "./jsx.ts";
import { followsOperand, isIn, open, type Reading } from "./reading.ts";
import { isWord, LITERAL, NAME, startsKeyword, TYPE_NAME } from "./tokens.ts";

// What `word` holds, besides a name and the start of a keyword.
const INTEGER = "1";
const FRACTION = "1.";
const REGEX_FLAGS = "/";
const BRACED_ESCAPE = "\\u{";

const WORD = /[\w$#\\]|[^\s\0-\x7f]/;
const LINE_END = /[\n\r\u2028\u2029]/;
/** Operators that mean something other than their characters one by one, and the starts of those. */
const PUNCTUATION = new Set("+ ++ - -- = => . .. ... ? ?. ?? ! != < << <! <!- | || & &&".split(" "));

function isDigit(character: string): boolean {
  return character >= "0" && character <= "9";
}

export function isInNumber({ word }: Reading): boolean {
  return word === INTEGER || word === FRACTION;
}

/** The word with one more character, or nothing if that is no part of it. */
function longerWord(reading: Reading, character: string): string {
  const { word } = reading;
  if (word === BRACED_ESCAPE) return /[\da-f]/i.test(character) ? word : NAME;
  if (character === "\\") return character;
  if (word.startsWith("\\") && BRACED_ESCAPE.startsWith(word + character)) return word + character;
  if (word === INTEGER && character === ".") return FRACTION;
  if (!WORD.test(character)) return "";
  if (word === INTEGER) return isDigit(character) || character === "_" ? INTEGER : FRACTION;
  if (word === FRACTION || word === REGEX_FLAGS || word === TYPE_NAME) return word;
  if (word === "") {
    if (isDigit(character)) return INTEGER;
    if (character === "#") return character;
    if (reading.position === "tagStart" && /[A-Z]/.test(character)) return TYPE_NAME;
  }
  return startsKeyword(word + character) ? word + character : NAME;
}

function finishWord(reading: Reading): void {
  const { word } = reading;
  if (word === "") return;
  const token = isInNumber(reading) ? LITERAL : isWord(word) ? word : NAME;
  reading.word = "";
  if (word !== REGEX_FLAGS) readToken(reading, token);
}

function finishPunctuation(reading: Reading): void {
  const { punctuation } = reading;
  if (punctuation === "") return;
  reading.punctuation = "";
  const isUnfinished = punctuation === ".." || punctuation.startsWith("<!");
  for (const token of isUnfinished ? [...punctuation] : [punctuation]) readToken(reading, token);
}

/** Takes what is waiting for its next character as a whole token. */
export function finishToken(reading: Reading): void {
  finishWord(reading);
  finishPunctuation(reading);
  // An end tag, in what this reading took for code.
  if (reading.mode === "lessThanSlash") reading.isBroken = true;
  else if (reading.mode !== "slash") return;
  reading.mode = "code";
  readToken(reading, "/");
}

/** A hashbang, or one of HTML's comment marks. A module has none of the latter, so there `a<!--b` compares. */
function startsLineComment(reading: Reading, character: string): boolean {
  if (character === "!") return reading.word === "#";
  if (character === ">") return reading.punctuation === "--" && reading.startsLine;
  return character === "-" && reading.punctuation === "<!-" && !(reading.dialect.isModule && followsOperand(reading));
}

/** Whether the character joins the punctuation before it. If not, that is finished. */
function continuesPunctuation(reading: Reading, character: string): boolean {
  const { punctuation } = reading;
  if (PUNCTUATION.has(punctuation + character)) reading.punctuation += character;
  else if (isDigit(character) && (punctuation === "." || punctuation === "?.")) {
    reading.punctuation = punctuation.slice(0, -1);
    finishPunctuation(reading);
    reading.word = FRACTION;
  } else if (punctuation === "<!-" && character === "-") {
    reading.punctuation = "<!";
    finishPunctuation(reading);
    reading.punctuation = "--";
  } else {
    finishPunctuation(reading);
    if (punctuation !== "<" || character !== "/" || !reading.dialect.hasJsx) return false;
    reading.mode = "lessThanSlash";
  }
  return true;
}

function readCode(reading: Reading, character: string): void {
  if (startsLineComment(reading, character)) {
    Object.assign(reading, { mode: "lineComment", word: "", punctuation: "" });
    return;
  }
  if (reading.punctuation && continuesPunctuation(reading, character)) return;
  const word = longerWord(reading, character);
  if (word) {
    reading.word = word;
    return;
  }
  finishWord(reading);
  if (/\s/.test(character)) reading.startsLine ||= LINE_END.test(character);
  else if (character === "/") reading.mode = "slash";
  else if (character === '"' || character === "'") {
    readToken(reading, LITERAL);
    reading.mode = isIn(reading, "jsxTag") ? "jsxString" : "string";
    reading.quote = character;
  } else if (PUNCTUATION.has(character)) reading.punctuation = character;
  else {
    readToken(reading, character);
    if (character === "`") reading.mode = "template";
  }
}

function readLiteral(reading: Reading, character: string): void {
  const { mode } = reading;
  if (reading.isEscaped) reading.isEscaped = false;
  else if (character === "\\") reading.isEscaped = true;
  else if (mode === "template") {
    if (character === "$") reading.mode = "templateDollar";
    else if (character === "`") reading.mode = "code";
  } else if (mode === "regex" && character === "[") reading.mode = "regexClass";
  else if (mode === "regexClass" && character === "]") reading.mode = "regex";
  else if (mode === "regex" && character === "/") Object.assign(reading, { mode: "code", word: REGEX_FLAGS });
  else if (character === reading.quote) Object.assign(reading, { mode: "code", quote: "" });
  // No string or regular expression spans lines, so a line's end also limits the harm of a wrong guess.
  else if (character === "\n") Object.assign(reading, { mode: "code", quote: "", startsLine: true, isBroken: true });
}

export function readCharacter(reading: Reading, character: string): void {
  switch (reading.mode) {
    case "code":
      readCode(reading, character);
      break;
    case "slash":
    case "lessThanSlash":
      if (character === "/") reading.mode = "lineComment";
      else if (character === "*") reading.mode = "blockComment";
      else {
        finishToken(reading);
        readCharacter(reading, character);
      }
      break;
    case "templateDollar":
      reading.mode = character === "{" ? "code" : "template";
      if (character === "{") open(reading, "substitution", "operand");
      else readLiteral(reading, character);
      break;
    case "lineComment":
      if (LINE_END.test(character)) Object.assign(reading, { mode: "code", startsLine: true });
      break;
    case "blockComment":
    case "blockStar":
      reading.startsLine ||= LINE_END.test(character);
      if (character === "/" && reading.mode === "blockStar") reading.mode = "code";
      else reading.mode = character === "*" ? "blockStar" : "blockComment";
      break;
    case "jsxText":
      readJsxText(reading, character);
      break;
    case "jsxString":
      if (character === reading.quote) Object.assign(reading, { mode: "code", quote: "" });
      break;
    default:
      readLiteral(reading, character);
  }
}

import { type Span, syntaxProblems } from "@razorts/diagnostics";
import { isNewline, isSpace, matchesAt, nameEnd, whitespaceEnd } from "../characters.ts";
import type { Reading } from "../reading.ts";
import { startsMarkup } from "./angle-bracket.ts";
import { TypeChains } from "./chains.ts";
import type { Literals } from "./literals.ts";

const OPENERS = "([{<";
const CLOSERS = ")]}>";
const DANGLING = /(?:[|&,]|=>|\sfrom)$/;
// Unindented, these would more likely be a table or an entity in the page.
const CONTINUATION = /(?:\r\n?|\n)(?:[ \t]+[|&]\s|[ \t]*from\s*["'])/y;

export interface DeclarationEnd {
  /** Before any semicolon, comment or spaces. */
  end: number;
  /** Past the comments that follow it. */
  commentsEnd: number;
  razorComments: Span[];
}

/**
 * A directive's type or import ends with its line, unless a bracket is open or an operator joins the next one on.
 * With `isParameter` a pattern may come first, in whose defaults `<` and `>` compare.
 */
export function findDeclarationEnd(
  reading: Reading,
  literals: Literals,
  start: number,
  isParameter = false,
): DeclarationEnd {
  const { text, nesting } = reading;
  const open: number[] = [];
  const razorComments: Span[] = [];
  const chains = new TypeChains(nesting);
  let end = start;
  let commentsEnd = start;
  let at = start;
  let isBeforeType = isParameter;
  while (at < text.length) {
    const character = text[at] as string;
    if (character === "@" && text[at + 1] !== "*") break;
    if (character === "<" && text[at + 1] === "/") break;
    if (open.length === 0 && (character === ";" || character === "}")) break;
    const commentEnd = literals.readComment(at);
    if (character === "@") razorComments.push({ start: at, end: commentEnd });
    if (commentEnd > at) at = commentsEnd = commentEnd;
    else if (isSpace(character)) at++;
    else if (isNewline(character)) {
      const next = whitespaceEnd(text, at);
      const joinsType = isParameter && (text[end - 1] === ":" || (isBeforeType && text[next] === ":"));
      const continues = open.length > 0 || joinsType || isDangling(text, end) || matchesAt(CONTINUATION, text, at);
      if (!continues || startsMarkup(text, next)) break;
      at = next;
    } else {
      if (character === ":" && open.length === 0) isBeforeType = false;
      const compares = isBeforeType && "<>".includes(character) && text[open[0] as number] === "{";
      end = compares ? at + 1 : tokenEnd(reading, literals, at, open);
      chains.read(text.slice(at, end), at);
      at = end;
    }
  }
  const unclosed = open.at(-1);
  if (unclosed !== undefined) reading.report(syntaxProblems.unclosedBracket(text[unclosed] as string), unclosed);
  nesting.level -= open.length;
  chains.end();
  return { end, commentsEnd: Math.max(commentsEnd, end), razorComments };
}

function isDangling(text: string, end: number): boolean {
  return DANGLING.test(text.slice(Math.max(end - 5, 0), end));
}

function tokenEnd(reading: Reading, literals: Literals, at: number, open: number[]): number {
  const { text, nesting } = reading;
  const character = text[at] as string;
  if (character === '"' || character === "'" || character === "`") {
    const end = literals.delimitedEnd(at);
    if (end >= 0) return end;
    reading.report(syntaxProblems.unclosedString(character), at);
  } else if (character === "=" && text[at + 1] === ">") {
    return at + 2;
  } else if (OPENERS.includes(character)) {
    nesting.enter(at);
    open.push(at);
  } else if (CLOSERS.includes(character)) {
    if (open.pop() === undefined) reading.report(syntaxProblems.unmatchedBracket(character), at);
    else nesting.leave();
  }
  return Math.max(nameEnd(text, at), at + 1);
}

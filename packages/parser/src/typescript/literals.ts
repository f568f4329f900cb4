import { syntaxProblems } from "@razorts/diagnostics";
import { isNewline, nameEnd, newlineEnd, whitespaceEnd } from "../characters.ts";
import type { Reading } from "../reading.ts";

const LINE_TERMINATOR = /[\r\n\u2028\u2029]/g;
const BLOCK_COMMENT_END = /\*\//g;
const RAZOR_COMMENT_END = /\*@/g;

/** Finds the ends of strings, regexes and comments. It remembers dead ends, so that no text is searched twice. */
export class Literals {
  readonly #reading: Reading;
  readonly #text: string;
  readonly #unclosedUntil = new Map<string, number>();
  readonly #triviaEnds = new Map<number, number>();

  constructor(reading: Reading) {
    this.#reading = reading;
    this.#text = reading.text;
  }

  /** The end of the quoted string or regex at `start`, or -1 if its line ends first. */
  delimitedEnd(start: number): number {
    const text = this.#text;
    const delimiter = text[start] as string;
    if (start < (this.#unclosedUntil.get(delimiter) ?? 0)) return -1;
    const isRegex = delimiter === "/";
    let inClass = false;
    let at = start + 1;
    while (at < text.length && !isNewline(text[at])) {
      const character = text[at++];
      if (character === delimiter && !inClass) return isRegex ? nameEnd(text, at) : at;
      if (character === "\\") at = Math.max(newlineEnd(text, at), at + 1);
      else if (isRegex && character === "[") inClass = true;
      else if (character === "]") inClass = false;
    }
    this.#unclosedUntil.set(delimiter, at);
    return -1;
  }

  /** The next backtick or `${` in the text of a template literal, or -1. */
  templateTextEnd(from: number): number {
    const text = this.#text;
    for (let at = from; at < text.length; at++) {
      if (text[at] === "\\") at++;
      else if (text[at] === "`" || (text[at] === "$" && text[at + 1] === "{")) return at;
    }
    return -1;
  }

  /** The end of the TypeScript or Razor comment at `start`: `start` if there is none, -1 if it is never closed. */
  commentEnd(start: number): number {
    const first = this.#text[start];
    const second = this.#text[start + 1];
    if (first === "/" && second === "/") {
      const end = this.#reading.find(LINE_TERMINATOR, start);
      return end < 0 ? this.#text.length : end;
    }
    if (second !== "*" || (first !== "/" && first !== "@")) return start;
    const end = this.#reading.find(first === "/" ? BLOCK_COMMENT_END : RAZOR_COMMENT_END, start + 2);
    return end < 0 ? -1 : end + 2;
  }

  /** Like `commentEnd`, but a comment that is never closed is reported and takes the rest of the file. */
  readComment(start: number): number {
    const end = this.commentEnd(start);
    if (end >= 0) return end;
    this.#reading.reportUnclosed(
      syntaxProblems.unclosedComment(this.#text[start] === "@" ? "*@" : "*/"),
      start,
      start + 2,
    );
    return this.#text.length;
  }

  /** Past all whitespace and comments. */
  triviaEnd(from: number): number {
    const commentEnds: number[] = [];
    let at = whitespaceEnd(this.#text, from);
    for (let end = this.commentEnd(at); end > at; end = this.commentEnd(at)) {
      commentEnds.push(end);
      at = this.#triviaEnds.get(end) ?? whitespaceEnd(this.#text, end);
    }
    for (const end of commentEnds) this.#triviaEnds.set(end, at);
    return at;
  }
}

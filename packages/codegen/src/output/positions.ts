// Lines and columns in generated code, counted from 0.
import { lastAtOrBefore } from "@razorts/diagnostics";

/** Engines, oxc and magic-string also end a line at U+2028 and U+2029. A template's lines do not end there. */
const CODE_LINE_END = /\r\n?|[\n\u2028\u2029]/g;

export class Lines {
  readonly #starts: number[] = [0];
  #lastFound = 0;

  constructor(code: string) {
    while (CODE_LINE_END.test(code)) this.#starts.push(CODE_LINE_END.lastIndex);
  }

  startOf(line: number): number {
    return this.#starts[line] ?? 0;
  }

  lineAt(offset: number): number {
    this.#lastFound = lastAtOrBefore(this.#starts, offset, this.#lastFound);
    return this.#lastFound;
  }
}

const REST_OF_LINE = /.*/y;
const SPACES = /\s*/y;
const WORD_OR_SIGN = /[\p{ID_Continue}$]+|./suy;
const IS_IN_WORD = Uint8Array.from({ length: 128 }, (_, code) => Number(/[\w$]/.test(String.fromCharCode(code))));

function matchEnd(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : text.length;
}

export function lineEnd(code: string, at: number): number {
  return matchEnd(REST_OF_LINE, code, at);
}

/** Steps through the words and single signs of a text. Every token starts with one. */
export class Words {
  readonly #text: string;
  start = 0;
  end = 0;

  constructor(text: string) {
    this.#text = text;
  }

  /** Moves to the first at or after `from`, if there is one. Only what is not ASCII needs the patterns. */
  find(from: number): boolean {
    const text = this.#text;
    let start = from;
    while (start < text.length && text.charCodeAt(start) === 32) start++;
    if (start >= text.length) return false;
    const first = text.charCodeAt(start);
    if (first < 32 || first > 127) start = matchEnd(SPACES, text, start);
    if (start >= text.length) return false;
    let end = start;
    let code = 0;
    for (; end < text.length; end++) {
      code = text.charCodeAt(end);
      if (code > 127 || !IS_IN_WORD[code]) break;
    }
    this.start = start;
    this.end = code > 127 ? matchEnd(WORD_OR_SIGN, text, start) : Math.max(end, start + 1);
    return true;
  }

  next(): boolean {
    return this.find(this.end);
  }

  isSameAs(other: Words): boolean {
    const length = this.end - this.start;
    if (length !== other.end - other.start) return false;
    for (let at = 0; at < length; at++) {
      if (this.#text.charCodeAt(this.start + at) !== other.#text.charCodeAt(other.start + at)) return false;
    }
    return true;
  }
}

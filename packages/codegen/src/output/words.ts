const SPACES = /\s*/y;
const WORD_OR_SIGN = /[\p{ID_Continue}$]+|./suy;
const IS_IN_WORD = Uint8Array.from({ length: 128 }, (_, code) => Number(/[\w$]/.test(String.fromCharCode(code))));

function matchEnd(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : text.length;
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

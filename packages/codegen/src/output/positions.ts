// Lines and columns in generated code, counted from 0.
import { lastAtOrBefore } from "@razorts/diagnostics";

/** Engines, oxc and magic-string also end a line at U+2028 and U+2029. A template's lines do not end there. */
const CODE_LINE_END = /\r\n?|[\n\u2028\u2029]/g;

export class Lines {
  readonly #starts: number[] = [0];

  constructor(code: string) {
    while (CODE_LINE_END.test(code)) this.#starts.push(CODE_LINE_END.lastIndex);
  }

  offsetAt(line: number, column: number): number {
    return (this.#starts[line] ?? 0) + column;
  }

  positionAt(offset: number): { line: number; column: number } {
    const line = lastAtOrBefore(this.#starts, offset);
    return { line, column: offset - (this.#starts[line] as number) };
  }
}

/** A word or a single sign. Every token starts with one. */
export const WORD_OR_SIGN: RegExp = /[\p{ID_Continue}$]+|\S/gu;

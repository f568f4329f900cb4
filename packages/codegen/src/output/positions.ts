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

export function lineEnd(code: string, at: number): number {
  REST_OF_LINE.lastIndex = at;
  return REST_OF_LINE.test(code) ? REST_OF_LINE.lastIndex : code.length;
}

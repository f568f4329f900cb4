import { type Diagnostic, type Problem, toDiagnostic } from "./problem.ts";

/** UTF-16 offsets into the source; `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

export interface Position {
  line: number;
  column: number;
}

/** A file's text, with the look-up from offsets to lines and columns. */
export class SourceFile {
  readonly file: string;
  readonly text: string;
  #lineStarts: number[] | undefined;

  constructor(file: string, text: string) {
    this.file = file;
    this.text = text;
  }

  /** CRLF and a lone CR end a line too. A byte-order mark takes no column, as in an editor. */
  get lineStarts(): readonly number[] {
    if (this.#lineStarts) return this.#lineStarts;
    const starts = [this.text.startsWith("\uFEFF") ? 1 : 0];
    const newline = /\r\n?|\n/g;
    while (newline.test(this.text)) starts.push(newline.lastIndex);
    this.#lineStarts = starts;
    return starts;
  }

  slice(span: Span): string {
    return this.text.slice(span.start, span.end);
  }

  /** Both counted from 1. */
  positionAt(offset: number): Position {
    const starts = this.lineStarts;
    const index = lastAtOrBefore(starts, offset);
    return { line: index + 1, column: Math.max(offset - (starts[index] as number), 0) + 1 };
  }

  offsetAt({ line, column }: Position): number {
    return Math.min((this.lineStarts[line - 1] ?? this.text.length) + column - 1, this.text.length);
  }

  locate(problem: Problem, { start, end }: Span): Diagnostic {
    return toDiagnostic(problem, { file: this.file, ...this.positionAt(start), start, end });
  }
}

/** The index of the last of the rising offsets that is at most `value`, or 0. It is quick at `guess` or just after. */
export function lastAtOrBefore(offsets: readonly number[], value: number, guess = 0): number {
  let low = 0;
  let high = offsets.length - 1;
  if (guess <= high && (offsets[guess] as number) <= value) {
    low = guess;
    if (guess + 2 <= high && (offsets[guess + 2] as number) > value) high = guess + 1;
  }
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((offsets[middle] as number) <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}

import { lastAtOrBefore, type SourceFile, type Span } from "@razorts/diagnostics";
import { type Chunk, carried, generated, sliceChunk } from "./chunk.ts";

interface Edit extends Span {
  chunk: Chunk;
  /** Orders edits at one offset: closings from the inside out, then openings from the outside in, then a replacement. */
  phase: number;
  depth: number;
}

/**
 * A view's code as one TypeScript function, with placeholders where it writes. A real parser reads this
 * text, and later stages edit it by the offsets that the parser gave.
 */
export class Draft {
  readonly source: SourceFile;
  readonly #chunks: Chunk[] = [];
  readonly #starts: number[] = [];
  readonly #edits: Edit[] = [];
  #lastFound = 0;
  length = 0;

  constructor(source: SourceFile) {
    this.source = source;
  }

  get text(): string {
    return this.#chunks.map((chunk) => chunk.text).join("");
  }

  #push(chunk: Chunk): Span {
    const start = this.length;
    if (chunk.text) {
      this.#chunks.push(chunk);
      this.#starts.push(start);
      this.length += chunk.text.length;
    }
    return { start, end: this.length };
  }

  /** Appends generated code, on behalf of a part of the template if one is given. */
  add(text: string, onBehalfOf?: Span): Span {
    return this.#push(generated(text, this.source, onBehalfOf));
  }

  /** Appends the template's own code. */
  carry(span: Span): Span {
    return this.#push(carried(this.source, span));
  }

  #indexAt(offset: number): number {
    this.#lastFound = lastAtOrBefore(this.#starts, offset, this.#lastFound);
    return this.#lastFound;
  }

  isVerbatim(offset: number): boolean {
    return this.#chunks[this.#indexAt(offset)]?.origin?.verbatim ?? false;
  }

  /** The part of the template that one character stands for. Mere glue stands for the end of what came before. */
  #originAt(offset: number): Span {
    const at = this.#indexAt(offset);
    for (let index = at; index >= 0; index--) {
      const origin = this.#chunks[index]?.origin;
      if (!origin) continue;
      if (index < at) return { start: origin.end, end: origin.end };
      if (!origin.verbatim) return origin;
      const start = Math.min(origin.start + offset - (this.#starts[index] as number), origin.end);
      return { start, end: Math.min(start + 1, origin.end) };
    }
    return { start: 0, end: 0 };
  }

  toSource(range: Span): Span {
    const { start } = this.#originAt(range.start);
    return { start, end: range.end > range.start ? Math.max(start, this.#originAt(range.end - 1).end) : start };
  }

  /** Other edits inside the range are dropped. */
  replace(range: Span, text: string, onBehalfOf: Span | null = this.toSource(range)): void {
    const chunk = generated(text, this.source, onBehalfOf ?? undefined);
    this.#edits.push({ start: range.start, end: range.end, chunk, phase: 2, depth: range.start - range.end });
  }

  /** Of two wraps around one range, the later is the outer. */
  wrap(range: Span, open: string, close: string): void {
    const origin = this.toSource(range);
    const size = range.end - range.start + this.#edits.length / 2 ** 26;
    const insert = (at: number, text: string, phase: number, depth: number): void => {
      if (text) this.#edits.push({ start: at, end: at, chunk: generated(text, this.source, origin), phase, depth });
    };
    insert(range.start, open, 1, -size);
    insert(range.end, close, range.start === range.end ? 1 : 0, size);
  }

  /** The unedited chunks in a range. */
  slice({ start, end }: Span, into: Chunk[] = []): Chunk[] {
    for (let index = this.#indexAt(start), at = start; at < end; index++) {
      const chunk = this.#chunks[index] as Chunk;
      const chunkStart = this.#starts[index] as number;
      const to = Math.min(end, chunkStart + chunk.text.length);
      into.push(sliceChunk(chunk, at - chunkStart, to - chunkStart));
      at = to;
    }
    return into;
  }

  /** The code with all edits made. */
  finish(): Chunk[] {
    const chunks: Chunk[] = [];
    let copied = 0;
    for (const edit of this.#edits.sort((a, b) => a.start - b.start || a.phase - b.phase || a.depth - b.depth)) {
      if (edit.start < copied) continue;
      this.slice({ start: copied, end: edit.start }, chunks);
      if (edit.chunk.text) chunks.push(edit.chunk);
      copied = edit.end;
    }
    return this.slice({ start: copied, end: this.length }, chunks);
  }
}

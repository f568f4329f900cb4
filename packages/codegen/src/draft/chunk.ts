import type { SourceFile, Span } from "@razorts/diagnostics";

/** A piece of the generated module. */
export interface Chunk {
  text: string;
  /** The template that it comes from, or was generated for. */
  origin: Origin | undefined;
}

export interface Origin extends Span {
  file: SourceFile;
  /** True when the text is the template's own. */
  verbatim: boolean;
}

export function carried(file: SourceFile, { start, end }: Span): Chunk {
  return { text: file.text.slice(start, end), origin: { file, start, end, verbatim: true } };
}

export function generated(text: string, file?: SourceFile, span?: Span): Chunk {
  return { text, origin: file && span && { file, start: span.start, end: span.end, verbatim: false } };
}

export function sliceChunk(chunk: Chunk, from: number, to: number): Chunk {
  const { text, origin } = chunk;
  if (from === 0 && to === text.length) return chunk;
  if (!origin?.verbatim) return { text: text.slice(from, to), origin };
  return carried(origin.file, { start: origin.start + from, end: origin.start + to });
}

const UNSEEN = /[\u2028\u2029\uFEFF]/g;

/** A string literal. The two separators are escaped because engines count them as line ends. */
export function quote(text: string): string {
  const json = JSON.stringify(text);
  return text.search(UNSEEN) < 0 ? json : json.replace(UNSEEN, (unit) => `\\u${unit.charCodeAt(0).toString(16)}`);
}

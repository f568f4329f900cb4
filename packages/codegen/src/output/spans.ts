import type { Chunk } from "../draft/chunk.ts";
import type { CodeSpan } from "../types.ts";

/** Ties each chunk to the template, by offsets. */
export function findSpans(chunks: readonly Chunk[]): CodeSpan[] {
  const spans: CodeSpan[] = [];
  let offset = 0;
  for (const { text, origin } of chunks) {
    const generated = { start: offset, end: offset + text.length };
    offset = generated.end;
    if (!origin || !text) continue;
    const { file, start, end, verbatim } = origin;
    spans.push({ file: file.file, source: { start, end }, generated, verbatim });
  }
  return spans;
}

/** Engines end a line at a lone CR and source maps do not, so code holds none. Offsets stay as they are. */
export function withoutLoneReturns(code: string): string {
  return code.includes("\r") ? code.replace(/\r(?!\n)/g, "\n") : code;
}

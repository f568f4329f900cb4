// A relative specifier is written from the template, and must be made to work from the module.
import { stringValue } from "../analyse/view-code.ts";
import { type Chunk, generated, quote, sliceChunk } from "../draft/chunk.ts";
import type { Emitter } from "./emitter.ts";

const IMPORT_TYPE = /(\bimport\s*\(\s*)(["'])(\.[^"'\\\r\n]*)\2/g;

export function relink({ options }: Emitter, specifier: string, file: string): string {
  return /^\.\.?(?:\/|$)/.test(specifier) ? (options.links?.relativeImport(specifier, file) ?? specifier) : specifier;
}

/** `import("./x")` in a type that stands outside the draft, as that of `@model` does. */
export function relinkType(emitter: Emitter, chunk: Chunk): Chunk[] {
  const { text, origin } = chunk;
  if (!origin?.verbatim) return [chunk];
  const chunks: Chunk[] = [];
  let copied = 0;
  for (const { 0: whole, 1: head = "", 3: specifier = "", index } of text.matchAll(IMPORT_TYPE)) {
    chunks.push(sliceChunk(chunk, copied, index + head.length));
    copied = index + whole.length;
    const span = { start: origin.start + index + head.length, end: origin.start + copied };
    chunks.push(generated(quote(relink(emitter, specifier, origin.file.file)), origin.file, span));
  }
  return [...chunks, sliceChunk(chunk, copied, text.length)];
}

/** `import("./x")` in the view's code, as a call or as a type. */
export function relinkCode(emitter: Emitter): void {
  const code = emitter.analysis?.code;
  for (const { source } of code ? [...code.all("ImportExpression"), ...code.all("TSImportType")] : []) {
    const written = stringValue(source);
    const specifier = written && relink(emitter, written, emitter.source.file);
    if (specifier && specifier !== written) emitter.draft.replace(source, quote(specifier));
  }
}

// A relative specifier is written from the template, and must be made to work from the module.
import { codeProblems, type Problem, type Span } from "@razorts/diagnostics";
import { namesTemplate, viewAt } from "../analyse/imported-views.ts";
import { stringValue } from "../analyse/view-code.ts";
import { type Chunk, generated, quote, sliceChunk } from "../draft/chunk.ts";
import type { Emitter } from "./emitter.ts";

const IMPORT_TYPE = /(\bimport\s*\(\s*)(["'])(\.[^"'\\\r\n]*)\2/g;

export function relinkFile({ options }: Emitter, specifier: string, file: string): string {
  return /^\.\.?(?:\/|$)/.test(specifier) ? (options.links?.relativeImport(specifier, file) ?? specifier) : specifier;
}

/** A view's template becomes that view's module. */
export function relink(emitter: Emitter, specifier: string, file: string): string {
  const view = namesTemplate(emitter, specifier, file) ? viewAt(emitter.options, specifier, file) : undefined;
  return view === undefined ? relinkFile(emitter, specifier, file) : emitter.views.specifierOf(view);
}

/** An error only where it stops the module from loading. A type, or an `import()` that is never reached, does not. */
export function reportIfNoView(
  emitter: Emitter,
  specifier: string,
  file: string,
  span: Span,
  severity: Problem["severity"],
): void {
  if (namesTemplate(emitter, specifier, file) && viewAt(emitter.options, specifier, file) === undefined)
    emitter.reporter.report({ ...codeProblems.importedViewNotFound(specifier), severity }, span);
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
    if (origin.file === emitter.source) reportIfNoView(emitter, specifier, origin.file.file, span, "warning");
    chunks.push(generated(quote(relink(emitter, specifier, origin.file.file)), origin.file, span));
  }
  return [...chunks, sliceChunk(chunk, copied, text.length)];
}

/** `import("./x")` in the view's code, as a call or as a type. */
export function relinkCode(emitter: Emitter): void {
  const code = emitter.analysis?.code;
  for (const { source } of code ? [...code.all("ImportExpression"), ...code.all("TSImportType")] : []) {
    const written = stringValue(source);
    if (!written) continue;
    reportIfNoView(emitter, written, emitter.source.file, emitter.draft.toSource(source), "warning");
    const specifier = relink(emitter, written, emitter.source.file);
    if (specifier !== written) emitter.draft.replace(source, quote(specifier));
  }
}

import MagicString from "magic-string";
import type { Chunk, Origin } from "../draft/chunk.ts";
import type { SourceMap } from "../types.ts";
import type { Unit } from "../unit.ts";
import { MapBuilder } from "./map-builder.ts";
import { Lines, WORD_OR_SIGN } from "./positions.ts";
import { withoutLoneReturns } from "./spans.ts";

/** The chunks that magic-string can carry: the view's own text, each stretch of it once. No chunk stands twice. */
function findCarried({ source }: Unit, chunks: readonly Chunk[]): Map<Chunk, Origin> {
  const isTaken = new Uint8Array(source.text.length);
  const carried = new Map<Chunk, Origin>();
  for (const chunk of chunks) {
    const { origin } = chunk;
    if (
      !origin?.verbatim ||
      origin.file !== source ||
      !chunk.text ||
      isTaken.subarray(origin.start, origin.end).includes(1)
    )
      continue;
    isTaken.fill(1, origin.start, origin.end);
    carried.set(chunk, origin);
  }
  return carried;
}

/** The template, cut down to its code, put in the module's order, with the generated code between. */
function rewrite(template: string, chunks: readonly Chunk[], carried: Map<Chunk, Origin>): MagicString {
  // One more character gives every piece a place to move to.
  const module = new MagicString(`${template} `);
  let kept = 0;
  for (const { start, end } of [...carried.values()].sort((a, b) => a.start - b.start)) {
    if (start > kept) module.remove(kept, start);
    kept = end;
  }
  module.remove(kept, template.length + 1);

  let pending = "";
  let reached = 0;
  for (const chunk of chunks) {
    const origin = carried.get(chunk);
    if (!origin) pending += withoutLoneReturns(chunk.text);
    else {
      module.prependRight(origin.start, pending);
      pending = "";
      reached = origin.start >= reached ? origin.end : Infinity;
      if (reached === Infinity) module.move(origin.start, origin.end, template.length + 1);
    }
  }
  return module.append(pending);
}

/** Maps what magic-string did not carry. Generated code leads, on each of its lines, to the construct it stands for. */
function mapOthers(map: MapBuilder, chunks: readonly Chunk[], carried: Map<Chunk, Origin>): void {
  let offset = 0;
  for (const chunk of chunks) {
    const { text, origin } = chunk;
    if (origin && !carried.has(chunk)) {
      for (const { index } of text.matchAll(origin.verbatim ? WORD_OR_SIGN : /.+/g))
        map.add(offset + index, origin.file, origin.start + (origin.verbatim ? index : 0));
    }
    offset += text.length;
  }
}

export function printTypeScript(unit: Unit, chunks: readonly Chunk[]): { code: string; map: SourceMap } {
  const { source } = unit;
  const carried = findCarried(unit, chunks);
  const template = withoutLoneReturns(source.text);
  const module = rewrite(template, chunks, carried);
  const code = module.toString();
  const map = new MapBuilder(unit, code);
  mapOthers(map, chunks, carried);
  const [codeLines, templateLines] = [new Lines(code), new Lines(template)];
  for (const [line, segments] of module.generateDecodedMap({ hires: "boundary" }).mappings.entries()) {
    for (const [column, , sourceLine = 0, sourceColumn = 0] of segments)
      map.add(codeLines.offsetAt(line, column), source, templateLines.offsetAt(sourceLine, sourceColumn));
  }
  return { code, map: map.finish() };
}

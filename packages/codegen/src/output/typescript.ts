import MagicString from "magic-string";
import type { Chunk, Origin } from "../draft/chunk.ts";
import type { SourceMap } from "../types.ts";
import type { Unit } from "../unit.ts";
import { MapBuilder } from "./map-builder.ts";
import { Lines, lineEnd } from "./positions.ts";
import { withoutLoneReturns } from "./spans.ts";
import { Words } from "./words.ts";

/** Marks the stretch as taken, unless some of it already is. */
function take(isTaken: Uint8Array, { start, end }: Origin): boolean {
  for (let at = start; at < end; at++) if (isTaken[at]) return false;
  for (let at = start; at < end; at++) isTaken[at] = 1;
  return true;
}

/** The chunks that magic-string can carry: the view's own text, each stretch of it once. No chunk stands twice. */
function findCarried({ source }: Unit, chunks: readonly Chunk[]): Map<Chunk, Origin> {
  const isTaken = new Uint8Array(source.text.length);
  const carried = new Map<Chunk, Origin>();
  for (const chunk of chunks) {
    const { origin } = chunk;
    if (origin?.verbatim && origin.file === source && chunk.text && take(isTaken, origin)) carried.set(chunk, origin);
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

/** Generated code leads, on each of its lines, to the construct it stands for. */
function mapLines(map: MapBuilder, text: string, offset: number, { file, start }: Origin): void {
  for (let at = 0; at < text.length; ) {
    const end = lineEnd(text, at);
    if (end > at) map.add(offset + at, file, start);
    at = end + 1;
  }
}

/** Maps what magic-string did not carry. */
function mapOthers(map: MapBuilder, chunks: readonly Chunk[], carried: Map<Chunk, Origin>): void {
  let offset = 0;
  for (const chunk of chunks) {
    const { text, origin } = chunk;
    if (origin && !origin.verbatim) mapLines(map, text, offset, origin);
    else if (origin && !carried.has(chunk)) {
      for (const words = new Words(text); words.next(); )
        map.add(offset + words.start, origin.file, origin.start + words.start);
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
  const templateLines = new Lines(template);
  module.generateDecodedMap({ hires: "boundary" }).mappings.forEach((segments, line) => {
    for (const segment of segments)
      map.addAt(line, segment[0], source, templateLines.startOf(segment[2] ?? 0) + (segment[3] ?? 0));
  });
  return { code, map: map.finish() };
}

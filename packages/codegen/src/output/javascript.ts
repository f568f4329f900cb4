import { decode } from "@jridgewell/sourcemap-codec";
import { lastAtOrBefore, SourceFile } from "@razorts/diagnostics";
import { transformSync } from "oxc-transform";
import { describeSyntaxProblem } from "../analyse/syntax.ts";
import type { Chunk } from "../draft/chunk.ts";
import type { SourceMap } from "../types.ts";
import type { Unit } from "../unit.ts";
import { MapBuilder } from "./map-builder.ts";
import { Lines } from "./positions.ts";
import { withoutLoneReturns } from "./spans.ts";
import { Words } from "./words.ts";

export interface JavaScript {
  code: string;
  map: SourceMap;
  declarations: string;
}

/** Takes the offsets of one place in the JavaScript and in the TypeScript. */
type TakePair = (javaScript: number, typeScript: number) => void;

/** oxc's mappings, as offsets. */
function forEachMapping(mappings: string, ours: Lines, theirs: Lines, take: TakePair): void {
  decode(mappings).forEach((segments, line) => {
    for (const segment of segments)
      take(ours.startOf(line) + segment[0], theirs.startOf(segment[2] ?? 0) + (segment[3] ?? 0));
  });
}

/** oxc maps the starts of nodes, but engines also point at signs, such as `[` and `+`. This adds those between. */
function pairUp(javaScript: string, lines: Lines, typeScript: string, mappings: string, take: TakePair): void {
  const printed = new Words(javaScript);
  const written = new Words(typeScript);
  let start = javaScript.length;
  let origin = 0;
  const fillUpTo = (end: number): void => {
    if (start >= end) return;
    take(start, origin);
    if (!printed.find(start) || !written.find(origin)) return;
    while (printed.start < end) {
      if (printed.isSameAs(written)) {
        if (printed.start > start) take(printed.start, written.start);
        if (printed.end >= end || !printed.next()) return;
      } else if (typeScript[written.start] !== "!") return;
      if (!written.next()) return;
    }
  };
  forEachMapping(mappings, lines, new Lines(typeScript), (nextStart, nextOrigin) => {
    fillUpTo(nextStart);
    start = nextStart;
    origin = nextOrigin;
  });
  fillUpTo(javaScript.length);
}

/** Strips the types, and leads the map on through the TypeScript to the template. */
export function printJavaScript(unit: Unit, chunks: readonly Chunk[]): JavaScript {
  const typescript = withoutLoneReturns(chunks.map(({ text }) => text).join(""));
  const result = transformSync("view.ts", typescript, {
    sourceType: "module",
    sourcemap: true,
    typescript: { declaration: {}, onlyRemoveTypeImports: true },
  });
  for (const { severity, message } of result.errors) {
    if (severity === "Error")
      unit.reporter.report(...describeSyntaxProblem(new SourceFile("", ""), { start: 0, end: 0 }, message));
  }

  let length = 0;
  const starts = chunks.map(({ text }) => {
    length += text.length;
    return length - text.length;
  });
  const map = new MapBuilder(unit, result.code);
  let index = 0;
  pairUp(result.code, map.lines, typescript, result.map?.mappings ?? "", (printed, offset) => {
    index = lastAtOrBefore(starts, offset, index);
    const origin = chunks[index]?.origin;
    if (origin)
      map.add(printed, origin.file, origin.start + (origin.verbatim ? offset - (starts[index] as number) : 0));
  });
  const declarations = (result.declaration ?? "").replace(/\/\/# sourceMappingURL=.*\n?$/, "");
  return { code: result.code, map: map.finish(), declarations };
}

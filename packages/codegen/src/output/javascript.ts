import { decode } from "@jridgewell/sourcemap-codec";
import { lastAtOrBefore, SourceFile } from "@razorts/diagnostics";
import { transformSync } from "oxc-transform";
import { describeSyntaxProblem } from "../analyse/syntax.ts";
import type { Chunk } from "../draft/chunk.ts";
import type { SourceMap } from "../types.ts";
import type { Unit } from "../unit.ts";
import { MapBuilder } from "./map-builder.ts";
import { Lines, WORD_OR_SIGN } from "./positions.ts";
import { withoutLoneReturns } from "./spans.ts";

export interface JavaScript {
  code: string;
  map: SourceMap;
  declarations: string;
}

/** Offsets of one place in the JavaScript and in the TypeScript. */
type Pair = [javaScript: number, typeScript: number];

function wordAt(text: string, from: number): RegExpExecArray | null {
  WORD_OR_SIGN.lastIndex = from;
  const word = WORD_OR_SIGN.exec(text);
  WORD_OR_SIGN.lastIndex = 0;
  return word;
}

/** oxc maps the starts of nodes, but engines also point at signs, such as `[` and `+`. This adds those between. */
function* pairUp(javaScript: string, typeScript: string, mappings: string): Generator<Pair> {
  const [ours, theirs] = [new Lines(javaScript), new Lines(typeScript)];
  const pairs = decode(mappings).flatMap((segments, line) =>
    segments.map(([column, , sourceLine = 0, sourceColumn = 0]): Pair => {
      return [ours.offsetAt(line, column), theirs.offsetAt(sourceLine, sourceColumn)];
    }),
  );
  for (const [index, pair] of pairs.entries()) {
    const end = pairs[index + 1]?.[0] ?? javaScript.length;
    if (pair[0] < end) yield pair;
    let printed = wordAt(javaScript, pair[0]);
    let written = wordAt(typeScript, pair[1]);
    while (printed && written && printed.index < end) {
      const isSame = printed[0] === written[0];
      if (!isSame && written[0] !== "!") break;
      if (isSame && printed.index > pair[0]) yield [printed.index, written.index];
      if (isSame) printed = wordAt(javaScript, printed.index + printed[0].length);
      written = wordAt(typeScript, written.index + written[0].length);
    }
  }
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
  for (const [printed, offset] of pairUp(result.code, typescript, result.map?.mappings ?? "")) {
    const index = lastAtOrBefore(starts, offset);
    const origin = chunks[index]?.origin;
    if (origin)
      map.add(printed, origin.file, origin.start + (origin.verbatim ? offset - (starts[index] as number) : 0));
  }
  const declarations = (result.declaration ?? "").replace(/\/\/# sourceMappingURL=.*\n?$/, "");
  return { code: result.code, map: map.finish(), declarations };
}

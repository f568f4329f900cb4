import { decode } from "@jridgewell/sourcemap-codec";
import { SourceFile } from "@razorts/parser";
import { transformSync } from "oxc-transform";
import { describeSyntaxProblem } from "../analyse/syntax.ts";
import { type Chunk, lastAtOrBefore } from "../draft/chunk.ts";
import type { SourceMap } from "../types.ts";
import type { Unit } from "../unit.ts";
import { MapBuilder } from "./map-builder.ts";
import { withoutLoneReturns } from "./spans.ts";

export interface JavaScript {
  code: string;
  map: SourceMap;
  declarations: string;
}

/** Strips the types, and leads the map on through the TypeScript to the template. */
export function printJavaScript(unit: Unit, chunks: readonly Chunk[]): JavaScript {
  const typescript = new SourceFile("view.ts", withoutLoneReturns(chunks.map(({ text }) => text).join("")));
  const result = transformSync(typescript.file, typescript.text, {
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
  const map = new MapBuilder(unit);
  for (const [line, segments] of decode(result.map?.mappings ?? "").entries()) {
    for (const [column, , sourceLine = 0, sourceColumn = 0] of segments) {
      const offset = typescript.offsetAt({ line: sourceLine + 1, column: sourceColumn + 1 });
      const index = lastAtOrBefore(starts.length, (at) => starts[at] as number, offset);
      const origin = chunks[index]?.origin;
      if (origin)
        map.add(line, column, origin.file, origin.start + (origin.verbatim ? offset - (starts[index] as number) : 0));
    }
  }
  const declarations = (result.declaration ?? "").replace(/\/\/# sourceMappingURL=.*\n?$/, "");
  return { code: result.code, map: map.finish(), declarations };
}

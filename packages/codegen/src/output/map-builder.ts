import { lastAtOrBefore, type SourceFile } from "@razorts/diagnostics";
import { SourceMapGenerator } from "source-map";
import type { SourceMap } from "../types.ts";
import type { Unit } from "../unit.ts";
import { Lines } from "./positions.ts";

/** The source map of `code`, whose sources are templates. */
export class MapBuilder {
  readonly lines: Lines;
  readonly #unit: Unit;
  readonly #generator = new SourceMapGenerator({ skipValidation: true });
  readonly #sources = new Map<SourceFile, string>();
  #lastSourceLine = 0;

  constructor(unit: Unit, code: string) {
    this.#unit = unit;
    this.lines = new Lines(code);
    this.#nameOf(unit.source);
  }

  #nameOf(file: SourceFile): string {
    let name = this.#sources.get(file);
    if (name === undefined) {
      name = this.#unit.options.links?.mapSource(file.file) ?? file.file;
      this.#sources.set(file, name);
      this.#generator.setSourceContent(name, file.text.replace(/^\uFEFF/, ""));
    }
    return name;
  }

  add(codeOffset: number, file: SourceFile, offset: number): void {
    const line = this.lines.lineAt(codeOffset);
    this.addAt(line, codeOffset - this.lines.startOf(line), file, offset);
  }

  /** The code's line and column count from 0. */
  addAt(line: number, column: number, file: SourceFile, offset: number): void {
    const { lineStarts } = file;
    const index = lastAtOrBefore(lineStarts, offset, this.#lastSourceLine);
    this.#lastSourceLine = index;
    const original = { line: index + 1, column: Math.max(offset - (lineStarts[index] as number), 0) };
    this.#generator.addMapping({ generated: { line: line + 1, column }, original, source: this.#nameOf(file) });
  }

  finish(): SourceMap {
    const { sources, sourcesContent = [], mappings } = this.#generator.toJSON();
    if (sources.length > 0) return { version: 3, sources, sourcesContent, names: [], mappings };
    const { source } = this.#unit;
    return { version: 3, sources: [this.#nameOf(source)], sourcesContent: [source.text], names: [], mappings: "" };
  }
}

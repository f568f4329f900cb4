import type { SourceFile } from "@razorts/diagnostics";
import { SourceMapGenerator } from "source-map";
import type { SourceMap } from "../types.ts";
import type { Unit } from "../unit.ts";
import { Lines } from "./positions.ts";

/** The source map of `code`, whose sources are templates. */
export class MapBuilder {
  readonly #unit: Unit;
  readonly #lines: Lines;
  readonly #generator = new SourceMapGenerator({ skipValidation: true });
  readonly #sources = new Map<SourceFile, string>();

  constructor(unit: Unit, code: string) {
    this.#unit = unit;
    this.#lines = new Lines(code);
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
    const { line, column } = this.#lines.positionAt(codeOffset);
    this.addAt(line, column, file, offset);
  }

  /** The code's line and column count from 0. */
  addAt(line: number, column: number, file: SourceFile, offset: number): void {
    const position = file.positionAt(offset);
    const original = { line: position.line, column: position.column - 1 };
    this.#generator.addMapping({ generated: { line: line + 1, column }, original, source: this.#nameOf(file) });
  }

  finish(): SourceMap {
    const { sources, sourcesContent = [], mappings } = this.#generator.toJSON();
    if (sources.length > 0) return { version: 3, sources, sourcesContent, names: [], mappings };
    const { source } = this.#unit;
    return { version: 3, sources: [this.#nameOf(source)], sourcesContent: [source.text], names: [], mappings: "" };
  }
}

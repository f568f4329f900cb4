import type { SourceFile } from "@razorts/parser";
import { SourceMapGenerator } from "source-map";
import type { SourceMap } from "../types.ts";
import type { Unit } from "../unit.ts";

/** A source map whose sources are templates. Its lines and columns count from 0. */
export class MapBuilder {
  readonly #unit: Unit;
  readonly #generator = new SourceMapGenerator({ skipValidation: true });
  readonly #sources = new Map<SourceFile, string>();

  constructor(unit: Unit) {
    this.#unit = unit;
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

  add(line: number, column: number, file: SourceFile, offset: number): void {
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

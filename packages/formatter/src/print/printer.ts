import type { Span } from "@razorts/diagnostics";
import type { Doc, Options } from "prettier";
import { builders, printer } from "prettier/doc";
import { slice } from "../read/reader.ts";
import type { Template } from "../read/template.ts";

export interface Style {
  printWidth: number;
  tabWidth: number;
  useTabs: boolean;
  bracketSameLine: boolean;
  singleAttributePerLine: boolean;
  formatsScripts: boolean;
  /** Runs one of Prettier's own printers with the user's options. Undefined if it cannot read the code. */
  toDoc(code: string, options: Options): Promise<Doc | undefined>;
}

export const DEFAULT_STYLE = {
  printWidth: 80,
  tabWidth: 2,
  useTabs: false,
  bracketSameLine: false,
  singleAttributePerLine: false,
};

export interface Printer extends Template, Style {
  /** Whether a new line here is sure to start with an indent. After a block, only that indent prints. */
  isIndented: boolean;
}

export function indented(outer: Printer): Printer {
  return outer.isIndented ? outer : { ...outer, isIndented: true };
}

/** Its lines keep their own indents. */
export function verbatim(text: string): Doc {
  return text.includes("\n") ? builders.join(builders.literalline, text.split("\n")) : text;
}

export function asWritten(source: Printer, span: Span): Doc {
  return verbatim(slice(source, span));
}

export function toText({ printWidth, tabWidth, useTabs }: Style, doc: Doc, width: number = printWidth): string {
  return printer.printDocToString(doc, { printWidth: width, tabWidth, useTabs }).formatted;
}

export async function inTurn<T, R>(items: readonly T[], map: (item: T, index: number) => Promise<R>): Promise<R[]> {
  const results: R[] = [];
  for (const [index, item] of items.entries()) results.push(await map(item, index));
  return results;
}

// Reads what `tsc --pretty false --explainFiles` prints.
import { resolve } from "node:path";
import type { Span } from "@razorts/diagnostics";

export interface TscError {
  /** Absolute. Undefined for an error in the settings as a whole. */
  path: string | undefined;
  line: number;
  column: number;
  /** `TS2339`. */
  code: string;
  message: string;
}

export interface TscOutput {
  errors: TscError[];
  /** For each file of the program, the files that import it. All are absolute paths. */
  importers: Map<string, string[]>;
}

const ERROR = /^(?:(\S.*?)\((\d+),(\d+)\): )?error (TS\d+): (.*)$/s;
const IMPORTER = /^\s+(?:Imported|Referenced) via .*? from file '(.*?)'(?: with packageId .*| to import .*)?$/;

export function readTscOutput(text: string, cwd: string): TscOutput {
  const output: TscOutput = { errors: [], importers: new Map() };
  // An indented line goes on from the last error or file.
  let current: TscError | string[] = [];
  for (const row of text.split(/\r?\n/).filter(Boolean)) {
    const [, file, line = 1, column = 1, code, message = ""] = ERROR.exec(row) ?? [];
    if (code) {
      current = { path: file && resolve(cwd, file), line: Number(line), column: Number(column), code, message };
      output.errors.push(current);
    } else if (!row.startsWith(" ")) {
      current = [];
      output.importers.set(resolve(cwd, row), current);
    } else if (Array.isArray(current)) {
      const importer = IMPORTER.exec(row)?.[1];
      if (importer) current.push(resolve(cwd, importer));
    } else current.message += `\n${row.slice(2)}`;
  }
  return output;
}

const LINE_BREAK = /\r\n|[\r\n\u2028\u2029]/g;
const TOKEN = /#?[\p{ID_Continue}$]+|"[^"\r\n]*"|'[^'\r\n]*'|./suy;

/** The token that an error starts at, since tsc gives no end. Unlike an editor, it also ends lines at U+2028 and U+2029. */
export function spanOf({ line, column }: TscError, text: string): Span {
  let lineStart = text.startsWith("\uFEFF") ? 1 : 0;
  LINE_BREAK.lastIndex = 0;
  for (let passed = 1; passed < line && LINE_BREAK.test(text); passed++) lineStart = LINE_BREAK.lastIndex;
  const start = Math.min(lineStart + column - 1, text.length);
  TOKEN.lastIndex = start;
  return { start, end: start + (TOKEN.exec(text)?.[0].length ?? 0) };
}

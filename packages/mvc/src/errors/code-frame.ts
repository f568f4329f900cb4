// Finds the line of a template that a stack leads to.
import { originalPositionFor, sourceContentFor, TraceMap } from "@jridgewell/trace-mapping";

export interface TemplateLocation {
  readonly file: string;
  readonly source: string;
  /** Both count from 1. */
  readonly line: number;
  readonly column: number;
}

const FRAME = /^\s+at (?:async )?(?:.*? \()?(.+\.(?:tshtml|view\.[jt]s))(?:\?[^:]*)?:(\d+):(\d+)\)?$/;

/** Asked of the platform and not imported, so that the application also loads where there are no files. */
function readText(file: string): string {
  const { readFileSync } = process.getBuiltinModule("fs");
  const bytes = readFileSync(file.startsWith("file:") ? new URL(file) : file);
  return new TextDecoder({ 255: "utf-16le", 254: "utf-16be" }[bytes[0] ?? 0] ?? "utf-8").decode(bytes);
}

/** Node names the generated module unless it runs with source maps on. */
function throughMap(file: string, line: number, column: number): TemplateLocation | undefined {
  const map = new TraceMap(readText(`${file}.map`), file.replaceAll("\\", "/"));
  const location = originalPositionFor(map, { line, column: column - 1 });
  if (location.source === null) return undefined;
  const source = sourceContentFor(map, location.source) ?? readText(location.source);
  return { file: location.source, source, line: location.line, column: location.column + 1 };
}

export function templateLocation(stack: string, message: string): TemplateLocation | undefined {
  // A message may hold a user's text, which must not pass for a frame and so choose the file to show.
  const frames = stack.slice(stack.includes(message) ? stack.indexOf(message) + message.length : 0);
  for (const frame of frames.split("\n")) {
    const [, file, line, column] = FRAME.exec(frame) ?? [];
    if (file === undefined) continue;
    try {
      const location = file.endsWith(".tshtml")
        ? { file, source: readText(file), line: Number(line), column: Number(column) }
        : throughMap(file, Number(line), Number(column));
      if (location) return location;
    } catch {
      // The file is not to be had here. The page still shows the stack.
    }
  }
  return undefined;
}

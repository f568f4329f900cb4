import stringWidth from "string-width";
import { printable } from "./printable.ts";
import type { Diagnostic } from "./problem.ts";
import type { SourceFile } from "./source-file.ts";

export type Style = "bold" | "dim" | "red" | "green" | "yellow" | "cyan";
export type Paint = (style: Style, text: string) => string;

const MOST_SHOWN = 100;
const MOST_BEFORE_MARK = 60;

/** The diagnostic's line, after the one before it, with its span underlined. */
export function codeFrame(source: SourceFile, diagnostic: Diagnostic, paint: Paint): string[] {
  const { line, column, start, end, severity } = diagnostic;
  const gutter = (label: number | "") => paint("dim", `  ${String(label).padStart(String(line).length)} |`);

  const text = lineText(source, line);
  const mark = column - 1;
  const from = text.length > MOST_SHOWN ? wholeCharacter(text, Math.max(mark - MOST_BEFORE_MARK, 0)) : 0;
  const to = wholeCharacter(text, from + MOST_SHOWN);
  const lead = from > 0 ? "…" : "";
  const indent = stringWidth(lead + shown(text.slice(from, mark)));
  const width = stringWidth(shown(text.slice(mark, Math.min(mark + end - start, to))));

  const previous = line > 1 && from === 0 ? lineText(source, line - 1) : "";
  const before = excerpt(previous, 0, wholeCharacter(previous, MOST_SHOWN));
  return [
    ...(before.trim() ? [`${gutter(line - 1)} ${before}`] : []),
    `${gutter(line)} ${lead}${excerpt(text, from, to)}`.trimEnd(),
    `${gutter("")} ${" ".repeat(indent)}${paint(severity === "error" ? "red" : "yellow", "^".repeat(width || 1))}`,
  ];
}

function lineText({ text, lineStarts }: SourceFile, line: number): string {
  const start = lineStarts[line - 1] ?? text.length;
  const next = lineStarts[line];
  if (next === undefined) return text.slice(start);
  return text.slice(start, next - (text.startsWith("\r\n", next - 2) ? 2 : 1));
}

function excerpt(text: string, from: number, to: number): string {
  return shown(text.slice(from, to)) + (to < text.length ? "…" : "");
}

/** Tabs become spaces, since the gutter moves a terminal's tab stops. */
function shown(text: string): string {
  return printable(text).replaceAll("\t", "    ");
}

/** Steps back from the middle of a surrogate pair. */
function wholeCharacter(text: string, offset: number): number {
  return (text.codePointAt(offset - 1) ?? 0) > 0xffff ? offset - 1 : offset;
}

// Findings as text. It is an entry of its own, since measuring a line's width loads tables that a clean build never needs.
import { codeFrame, type Paint } from "./code-frame.ts";
import type { Finding } from "./finding.ts";
import { printable } from "./printable.ts";

const LONGEST_MESSAGE = 2000;

const plain: Paint = (_style, text) => text;

/** Gives two parts, since Vite shows a message apart from its frame. The frame includes the fix. */
export function formatFinding(
  { diagnostic, source }: Finding,
  paint: Paint = plain,
): { message: string; frame: string } {
  const { file, line, column, severity, code, message, fix } = diagnostic;
  const position = paint("bold", `${printable(file)}:${line}:${column}:`);
  const kind = paint(severity === "error" ? "red" : "yellow", `${severity} ${code}:`);
  const frame = [
    ...(source ? codeFrame(source, diagnostic, paint) : []),
    ...(fix ? [`  ${paint("cyan", "fix:")} ${paragraph(fix)}`] : []),
  ];
  return { message: `${position} ${kind} ${paragraph(message)}`, frame: frame.join("\n") };
}

export function formatFindings(findings: readonly Finding[], paint: Paint = plain): string {
  return findings
    .map((finding) => formatFinding(finding, paint))
    .map(({ message, frame }) => (frame ? `${message}\n${frame}` : message))
    .join("\n\n");
}

/** Messages may quote the user's text, which can be of any length and hold anything. */
function paragraph(text: string): string {
  const clipped = text.length > LONGEST_MESSAGE ? `${text.slice(0, LONGEST_MESSAGE)}…` : text;
  return clipped.split(/\r?\n/).map(printable).join("\n    ");
}

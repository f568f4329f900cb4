import type { Finding } from "../project/failure.ts";
import { painter, printable, type Terminal } from "./terminal.ts";

const LONGEST_MESSAGE = 2000;

/** Prints each finding to standard error, with its code frame and fix. */
export async function printFindings(findings: readonly Finding[], terminal: Terminal): Promise<void> {
  if (findings.length === 0) return;
  const { codeFrame } = await import("./code-frame.ts");
  const paint = painter(terminal.stderr, terminal);
  for (const { diagnostic, source } of findings) {
    const { file, line, column, severity, code, message, fix } = diagnostic;
    const place = paint("bold", `${printable(file)}:${line}:${column}:`);
    const kind = paint(severity === "error" ? "red" : "yellow", `${severity} ${code}:`);
    const lines = [
      `${place} ${kind} ${paragraph(message)}`,
      ...(source ? codeFrame(source, diagnostic, paint) : []),
      ...(fix ? [`  ${paint("cyan", "fix:")} ${paragraph(fix)}`] : []),
    ];
    terminal.stderr.write(`${lines.join("\n")}\n\n`);
  }
}

/** Messages may quote the user's text, which can be of any length and hold anything. */
function paragraph(text: string): string {
  const clipped = text.length > LONGEST_MESSAGE ? `${text.slice(0, LONGEST_MESSAGE)}…` : text;
  return clipped.split(/\r?\n/).map(printable).join("\n    ");
}

import type { Finding } from "../project/failure.ts";
import { codeFrame } from "../terminal/code-frame.ts";
import { printable } from "../terminal/terminal.ts";

/** A finding in plain text, in two parts, since Vite shows a message and its frame apart. */
export function describeFinding({ diagnostic, source }: Finding): { message: string; frame: string } {
  const { file, line, column, severity, code, message, fix } = diagnostic;
  const frame = source ? codeFrame(source, diagnostic, (_style, text) => text) : [];
  return {
    message: printable(`${file}:${line}:${column}: ${severity} ${code}: ${message}`),
    frame: [...frame, ...(fix ? [printable(`  fix: ${fix}`)] : [])].join("\n"),
  };
}

export function describeFindings(findings: readonly Finding[]): string {
  return findings
    .map(describeFinding)
    .map(({ message, frame }) => `${message}\n${frame}`.trimEnd())
    .join("\n\n");
}

import type { Finding } from "@razorts/diagnostics";
import { painter, type Terminal } from "./terminal.ts";

/** Prints each finding to standard error, with its code frame and fix. */
export async function printFindings(findings: readonly Finding[], terminal: Terminal): Promise<void> {
  if (findings.length === 0) return;
  const { formatFindings } = await import("@razorts/diagnostics/format");
  terminal.stderr.write(`${formatFindings(findings, painter(terminal.stderr, terminal))}\n\n`);
}

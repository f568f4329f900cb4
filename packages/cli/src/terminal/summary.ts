// The line that ends a build or a check.
import { type Finding, isError } from "@razorts/diagnostics";
import type { BuildReport } from "@razorts/project/build";
import { counted, painter, type Terminal } from "./terminal.ts";

function andWarnings(findings: readonly Finding[]): string {
  const count = findings.filter((finding) => !isError(finding)).length;
  return count > 0 ? `, ${counted(count, "warning")}` : "";
}

export function describeChanges({ written, removed }: BuildReport): string {
  const changes = Object.entries({ written, removed }).filter(([, count]) => count > 0);
  return changes.map(([verb, count]) => `${counted(count, "file")} ${verb}`).join(", ") || "up to date";
}

export function secondsSince(started: number): string {
  return `${((performance.now() - started) / 1000).toFixed(2)} s`;
}

/** `Build failed: 2 errors, 1 warning.`, followed by the sentence in `sequel`. */
export function printFailure(terminal: Terminal, what: string, findings: readonly Finding[], sequel = ""): void {
  const failed = painter(terminal.stderr, terminal)("red", `${what} failed:`);
  const errors = counted(findings.filter(isError).length, "error");
  terminal.stderr.write(`${failed} ${errors}${andWarnings(findings)}.${sequel && ` ${sequel}`}\n`);
}

interface Success {
  verb: string;
  subject: string;
  outcome: string;
  time: string;
}

/** `Built 2 views: up to date, 1 warning (0.20 s)`. */
export function printSuccess(terminal: Terminal, findings: readonly Finding[], success: Success): void {
  const { verb, subject, outcome, time } = success;
  const done = painter(terminal.stdout, terminal)("green", verb);
  terminal.stdout.write(`${done}${subject && ` ${subject}`}: ${outcome}${andWarnings(findings)} (${time})\n`);
}

import { getSystemErrorMap } from "node:util";
import { type Diagnostic, type Problem, SourceFile } from "@razorts/diagnostics";

/** A diagnostic, with its file's text where a code frame can be drawn from it. */
export interface Finding {
  diagnostic: Diagnostic;
  source?: SourceFile | undefined;
}

/** A problem with a file or folder as a whole. */
export function about(file: string, problem: Problem): Finding {
  return { diagnostic: { ...problem, file, line: 1, column: 1, start: 0, end: 0 } };
}

export function within(file: string, text: string, problem: Problem, start: number, length = 1): Finding {
  const source = new SourceFile(file, text);
  return { diagnostic: source.locate(problem, { start, end: start + length }), source };
}

export function isError({ diagnostic }: Finding): boolean {
  return diagnostic.severity === "error";
}

/** Stops the work on a file, or a whole command, for a reason that the user can mend. */
export class Failure extends Error {
  readonly findings: Finding[];

  constructor(...findings: Finding[]) {
    super(findings[0]?.diagnostic.message);
    this.findings = findings;
  }
}

/** A failure of the command's arguments or settings, not of the views. */
export class UsageFailure extends Failure {}

export function asUsageFailure<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof Failure ? new UsageFailure(...error.findings) : error;
  }
}

/** The findings of a Failure. Anything else is a fault of ours, and is thrown again. */
export function findingsOf(error: unknown): Finding[] {
  if (error instanceof Failure) return error.findings;
  throw error;
}

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** The system's own words for a failed call, such as "no space left on device (ENOSPC)". Throws other errors again. */
export function systemReason(error: unknown): string {
  const { errno, code } = error as NodeJS.ErrnoException;
  if (errno === undefined) throw error;
  return `${getSystemErrorMap().get(errno)?.[1] ?? "system error"} (${code})`;
}

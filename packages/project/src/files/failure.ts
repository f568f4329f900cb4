import { getSystemErrorMap } from "node:util";
import { about, type Finding, type Problem } from "@razorts/diagnostics";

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

/** A failed system call becomes a Failure about the file. A Failure stays as it is. */
export function toFailure(error: unknown, file: string, problem: (reason: string) => Problem): Failure {
  return error instanceof Failure ? error : new Failure(about(file, problem(systemReason(error))));
}

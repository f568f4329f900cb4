export type Severity = "error" | "warning";

/** What is wrong and how to mend it, before it has a place. */
export interface Problem {
  severity: Severity;
  /** Permanent: a code is never reused or renumbered. */
  code: string;
  message: string;
  fix: string;
}

export interface Diagnostic extends Problem {
  file: string;
  /** Counted from 1. */
  line: number;
  /** Counted from 1, in UTF-16 units. */
  column: number;
  /** Offsets into the file's text, for underlining. */
  start: number;
  end: number;
}

export function error(code: string, message: string, fix: string): Problem {
  return { severity: "error", code, message, fix };
}

export function warning(code: string, message: string, fix: string): Problem {
  return { severity: "warning", code, message, fix };
}

import type { Fixer } from "./quick-fix.ts";

export type Severity = "error" | "warning";

interface Message {
  severity: Severity;
  /** Permanent: a code is never reused or renumbered. */
  code: string;
  message: string;
  fix: string;
}

/** What is wrong and how to mend it, before it has a place. */
export interface Problem extends Message {
  /** The likeliest comes first. */
  fixers?: readonly Fixer[];
}

export interface Diagnostic extends Message {
  file: string;
  /** Counted from 1. */
  line: number;
  /** Counted from 1, in UTF-16 units. */
  column: number;
  /** Offsets into the file's text, for underlining. */
  start: number;
  end: number;
}

export function error(code: string, message: string, fix: string, ...fixers: Fixer[]): Problem {
  return { severity: "error", code, message, fix, ...(fixers.length > 0 && { fixers }) };
}

export function warning(code: string, message: string, fix: string, ...fixers: Fixer[]): Problem {
  return { severity: "warning", code, message, fix, ...(fixers.length > 0 && { fixers }) };
}

/** Kept beside the diagnostics, which are public and plain data. */
const fixersByDiagnostic = new WeakMap<Diagnostic, readonly Fixer[]>();

export function toDiagnostic({ fixers, ...message }: Problem, place: Omit<Diagnostic, keyof Message>): Diagnostic {
  const diagnostic = { ...message, ...place };
  if (fixers?.length) fixersByDiagnostic.set(diagnostic, fixers);
  return diagnostic;
}

/** The diagnostic with the fixers that its problem had. */
export function withFixers(diagnostic: Diagnostic): Diagnostic & Problem {
  return { ...diagnostic, fixers: fixersByDiagnostic.get(diagnostic) ?? [] };
}

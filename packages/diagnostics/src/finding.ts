import { type Diagnostic, type Problem, toDiagnostic } from "./problem.ts";
import { SourceFile } from "./source-file.ts";

/** A diagnostic, with its file's text where a code frame can be drawn from it. */
export interface Finding {
  diagnostic: Diagnostic;
  source?: SourceFile | undefined;
}

/** A problem with a file or folder as a whole. */
export function about(file: string, problem: Problem): Finding {
  return { diagnostic: toDiagnostic(problem, { file, line: 1, column: 1, start: 0, end: 0 }) };
}

export function within(file: string, text: string, problem: Problem, start: number, length = 1): Finding {
  const source = new SourceFile(file, text);
  return { diagnostic: source.locate(problem, { start, end: start + length }), source };
}

export function isError({ diagnostic }: Finding): boolean {
  return diagnostic.severity === "error";
}

/** Drops repeats. A mistake in `_ViewImports`, for one, is found again in each view below it. */
export function distinct(findings: readonly Finding[]): Finding[] {
  const byKey = new Map<string, Finding>();
  for (const finding of findings) {
    const { file, start, code, message } = finding.diagnostic;
    const key = JSON.stringify([file, start, code, message]);
    if (!byKey.has(key)) byKey.set(key, finding);
  }
  return [...byKey.values()];
}

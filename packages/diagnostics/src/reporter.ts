import { type Diagnostic, type Problem, warning } from "./problem.ts";
import type { SourceFile, Span } from "./source-file.ts";

const MOST_PER_SEVERITY = 100;

function tooMany({ severity }: Problem): Problem {
  const message = `This file has more than ${MOST_PER_SEVERITY} ${severity}s; the rest are not shown.`;
  return warning("RZ0001", message, "Mend the ones above, then build again.");
}

/** Collects one file's diagnostics, each once. Severities are capped apart, so warnings never hide an error. */
export class Reporter {
  readonly source: SourceFile;
  readonly #found = new Map<string, Diagnostic>();
  readonly #counts = { error: 0, warning: 0 };

  constructor(source: SourceFile) {
    this.source = source;
  }

  report(problem: Problem, span: Span): void {
    const key = `${problem.code} ${span.start}`;
    if (this.#found.has(key)) return;
    const count = ++this.#counts[problem.severity];
    if (count > MOST_PER_SEVERITY + 1) return;
    this.#found.set(key, this.source.locate(count > MOST_PER_SEVERITY ? tooMany(problem) : problem, span));
  }

  get hasErrors(): boolean {
    return this.#counts.error > 0;
  }

  hasErrorIn({ start, end }: Span): boolean {
    for (const found of this.#found.values()) {
      if (found.severity === "error" && found.start <= end && found.end >= start) return true;
    }
    return false;
  }

  /** In the order of the source. */
  get diagnostics(): Diagnostic[] {
    return [...this.#found.values()].sort((a, b) => a.start - b.start);
  }
}

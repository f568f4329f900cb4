import { escapeSign, type Problem, type Reporter } from "@razorts/diagnostics";
import { execAt } from "./characters.ts";
import { Nesting } from "./limits.ts";

const SIGN_AND_WORD = /@[a-z]{2,20}(?![\w$])/iy;

/** What the markup lexer and the TypeScript scanner share during one parse. */
export class Reading {
  readonly text: string;
  readonly nesting: Nesting = new Nesting();
  /** Where each `@{` that stands in code is closed, by the offset of its brace. */
  readonly nestedBlockEnds: Map<number, number> = new Map();
  readonly #reporter: Reporter;
  readonly #occurrences = new Map<RegExp, number[]>();
  #hasReportedEnd = false;

  constructor(reporter: Reporter) {
    this.text = reporter.source.text;
    this.#reporter = reporter;
  }

  report(problem: Problem, start: number, end: number = start + 1): void {
    // A word after an `@` that Razor takes for its own may have been meant as text.
    const word = execAt(SIGN_AND_WORD, this.text, this.text[start] === "@" ? start : Math.max(start - 1, 0))?.[0];
    const hint = word && !problem.fix.includes("@@") ? ` To print the word, write \`@${word}\`.` : "";
    const fixers = [...new Set([...(problem.fixers ?? []), ...(word ? [escapeSign] : [])])];
    this.#reporter.report(
      { ...problem, fix: problem.fix + hint, fixers },
      { start, end: Math.min(end, this.text.length) },
    );
  }

  /** For what runs into the end of the file. Only the innermost is told, since it swallowed the others' ends. */
  reportUnclosed(problem: Problem, start: number, end?: number): void {
    if (!this.#hasReportedEnd) this.report(problem, start, end);
    this.#hasReportedEnd = true;
  }

  /** Where a global pattern next matches, or -1. Indexed, so that looking far ahead many times stays linear. */
  find(pattern: RegExp, from: number): number {
    let offsets = this.#occurrences.get(pattern);
    if (!offsets) {
      offsets = Array.from(this.text.matchAll(pattern), (match) => match.index);
      this.#occurrences.set(pattern, offsets);
    }
    let low = 0;
    let high = offsets.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((offsets[middle] as number) < from) low = middle + 1;
      else high = middle;
    }
    return offsets[low] ?? -1;
  }
}

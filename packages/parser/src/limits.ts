import { type Problem, syntaxProblems } from "@razorts/diagnostics";

const MOST_MEGABYTES = 8;
const MOST_BYTES = MOST_MEGABYTES * 1024 * 1024;
const MOST_LEVELS = 256;
const MOST_LINKS = 2048;

/** Ends a parse at once. It never leaves this package. */
export class Refusal extends Error {
  readonly problem: Problem;
  readonly offset: number;

  constructor(problem: Problem, offset: number) {
    super(problem.message);
    this.problem = problem;
    this.offset = offset;
  }
}

/** Size is counted in UTF-8, so that it does not depend on how the file was saved. */
export function checkSize(text: string): void {
  if (text.length * 3 <= MOST_BYTES) return;
  if (text.length > MOST_BYTES || new TextEncoder().encode(text).length > MOST_BYTES) {
    throw new Refusal(syntaxProblems.templateTooLarge(MOST_MEGABYTES), 0);
  }
}

/** Counts open brackets. Every Razor construct that can hold another has one, so this counts those too. */
export class Nesting {
  level = 0;
  /** Operators and `else if` nest without brackets, and enough of them crash the native TypeScript parser too. */
  links = 0;

  link(offset: number): void {
    if (++this.links > MOST_LINKS) throw new Refusal(syntaxProblems.chainTooLong(MOST_LINKS), offset);
  }

  enter(offset: number): void {
    if (++this.level > MOST_LEVELS) throw new Refusal(syntaxProblems.nestedTooDeeply(MOST_LEVELS), offset);
  }

  leave(): void {
    this.level--;
  }
}

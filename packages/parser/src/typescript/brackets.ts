import type { Nesting } from "../limits.ts";
import type { Position } from "./position.ts";

export interface Bracket {
  /** Empty for a body without braces, which nests all the same. */
  opener: "(" | "[" | "{" | "${" | "";
  offset: number;
  /** The position that closing it leads to. */
  after: Position;
  /** The head or the body of a `switch`. */
  isSwitch: boolean;
  /** How many colons the `case` label being read still needs. */
  labelColons: number;
  /** How many `do` loops directly inside still need their `while`. */
  openDoLoops: number;
}

export const CLOSERS: Record<Bracket["opener"], string> = { "(": ")", "[": "]", "{": "}", "${": "}", "": "" };

/** The brackets that are open in one stretch of code. */
export class Brackets {
  innermost: Bracket | undefined;
  readonly #open: Bracket[] = [];
  readonly #nesting: Nesting;

  constructor(nesting: Nesting) {
    this.#nesting = nesting;
  }

  get depth(): number {
    return this.#open.length;
  }

  /** Only between braces can a statement, and so markup, stand. */
  get inBraces(): boolean {
    return this.innermost?.opener === "{";
  }

  open(opener: Bracket["opener"], offset: number, after: Position = "operator", isSwitch = false): void {
    this.#nesting.enter(offset);
    this.innermost = { opener, offset, after, isSwitch, labelColons: 0, openDoLoops: 0 };
    this.#open.push(this.innermost);
  }

  close(): void {
    this.#nesting.leave();
    this.#open.pop();
    this.innermost = this.#open.at(-1);
  }
}

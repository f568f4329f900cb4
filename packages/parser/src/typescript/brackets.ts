import type { Nesting } from "../limits.ts";
import type { CodePosition } from "./position.ts";

export interface Bracket {
  /** Empty for a body without braces, which nests all the same. */
  opener: "(" | "[" | "{" | "${" | "";
  offset: number;
  /** The position that closing it leads to. */
  after: CodePosition;
  /** The head or the body of a `switch`. */
  isSwitch: boolean;
  /** How many colons the `case` label being read still needs. */
  labelColons: number;
  /** How many `do` loops directly inside still need their `while`. */
  openDoLoops: number;
  /** How long the chain of operators is that it stands in. */
  outerLinks: number;
  /** How many `<` directly inside may have opened type arguments, whose commas end no chain. */
  openAngles: number;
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

  open(opener: Bracket["opener"], offset: number, after: CodePosition = "operator", isSwitch = false): void {
    this.#nesting.enter(offset);
    const outerLinks = this.#nesting.links;
    this.innermost = { opener, offset, after, isSwitch, labelColons: 0, openDoLoops: 0, outerLinks, openAngles: 0 };
    this.#open.push(this.innermost);
  }

  /** Notes an operator, or the comma that ends a chain of them. */
  link(text: string, at: number): void {
    const bracket = this.innermost as Bracket;
    if (text[at] === "<" && text[at - 1] !== " ") bracket.openAngles++;
    else if (text[at] === ">" && bracket.openAngles > 0) bracket.openAngles--;
    if (text[at] === "," && bracket.openAngles === 0) this.endChain();
    else this.#nesting.link(at);
  }

  endChain(): void {
    const bracket = this.innermost as Bracket;
    this.#nesting.links = bracket.outerLinks;
    bracket.openAngles = 0;
  }

  close(): void {
    this.endChain();
    this.#nesting.leave();
    this.#open.pop();
    this.innermost = this.#open.at(-1);
  }
}

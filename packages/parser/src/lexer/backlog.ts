import type { IToken } from "chevrotain";

const MOST_WAITING = 4096;

/** Turns the tokens of whole pieces of markup into one that stands for them. */
export type Condense = (tokens: IToken[]) => IToken;

/** Tokens take more memory than the tree made of them, so a long run of markup is parsed while the lexer goes on. */
export class Backlog {
  readonly #condense: Condense;
  /** For each open mode, the index of its first token that is not condensed yet. */
  readonly #starts: number[] = [0];
  /** The most modes that have been open at once. */
  depth = 0;

  constructor(condense: Condense) {
    this.#condense = condense;
  }

  /** Call before the token that opens a mode is added. */
  open(tokens: IToken[], isInContent: boolean): void {
    const innermost = this.#starts.length - 1;
    const start = this.#starts[innermost] as number;
    if (isInContent && tokens.length - start > MOST_WAITING) {
      const condensed = this.#condense(tokens.splice(start));
      this.#starts[innermost] = tokens.push(condensed);
    }
    this.depth = Math.max(this.depth, this.#starts.push(tokens.length + 1));
  }

  close(): void {
    this.#starts.pop();
  }
}

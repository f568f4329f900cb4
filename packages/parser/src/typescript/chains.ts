// What puts code a level deeper in TypeScript's own tree without a bracket. The count must never be too low.
import { nameAt } from "../characters.ts";
import type { Nesting } from "../limits.ts";

const words = (list: string): ReadonlySet<string> => new Set(list.split(" "));

/** These need something after them, even on the next line. */
const PREFIXES = words("as await delete extends in infer instanceof is keyof new readonly satisfies typeof void yield");
const STATEMENTS = words("do for foreach if while");
/** These carry on what came before them, even at the start of a line. */
const CONTINUATIONS = words("as catch else extends finally in instanceof satisfies");

export function nests(word: string): boolean {
  return PREFIXES.has(word) || STATEMENTS.has(word);
}

/** Whether a word that stands where a statement could start belongs to the one before. */
export function continuesChain(word: string, previous: string): boolean {
  if (CONTINUATIONS.has(word) || previous === ">") return true;
  // As a type, `void` ends many a line.
  return PREFIXES.has(previous) && (previous !== "void" || PREFIXES.has(word));
}

/** Counts the chains in a directive's type, where a union or a list of members may be as long as it likes. */
export class TypeChains {
  readonly #nesting: Nesting;
  readonly #outer: { links: number; mayHoldValues: boolean }[];
  #inConditional = false;

  constructor(nesting: Nesting) {
    this.#nesting = nesting;
    this.#outer = [{ links: nesting.links, mayHoldValues: false }];
  }

  /** Notes one word, sign or string. */
  read(token: string, at: number): void {
    const { links, mayHoldValues } = this.#outer.at(-1) as { links: number; mayHoldValues: boolean };
    const endsMember = token === "," || token === ";" || (token === ":" && !mayHoldValues && !this.#inConditional);
    if (token === "extends") this.#inConditional = true;
    if (endsMember) {
      this.#nesting.links = links;
      this.#inConditional = false;
    } else if (")]}>".includes(token)) {
      if (this.#outer.length > 1) this.#outer.pop();
      this.#nesting.links = links;
    } else if (token[0] === "`") {
      // What stands between `${` and `}` is not read here, so each of its characters may be a level.
      for (let index = token.indexOf("${"); index >= 0 && index < token.length; index++) this.#nesting.link(at + index);
    } else if (nameAt(token, 0) ? nests(token) : !/^["'\d]/.test(token) && (mayHoldValues || !"|&{".includes(token))) {
      this.#nesting.link(at);
    }
    if ("([{<".includes(token)) {
      this.#outer.push({ links: this.#nesting.links, mayHoldValues: mayHoldValues || token === "[" });
    }
  }

  end(): void {
    this.#nesting.links = (this.#outer[0] as { links: number }).links;
  }
}

// Makes templates by mutating and splicing those of the fixtures and examples. One seed always gives the same ones.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { checkout, listFiles } from "../support/files.ts";
import { EXPRESSIONS, MARKUP, STATEMENTS, TOKENS, WRAPPERS } from "./dictionary.ts";

export interface Input {
  source: string;
  file: string;
  model: unknown;
}

type Kind = keyof typeof WRAPPERS;

const LONGEST = 1500;
const MOST_SURVIVORS = 500;
const LEAVES = { markup: MARKUP, statement: STATEMENTS, expression: EXPRESSIONS };
const KINDS = Object.keys(WRAPPERS) as Kind[];
const PIECE = /\w+|\s+|./gs;

function readCorpus(): Input[] {
  return ["fixtures", "examples"].flatMap((folder) =>
    listFiles(join(checkout, folder))
      .filter((path) => path.endsWith(".tshtml"))
      .map((path) => {
        const caseFile = join(checkout, folder, path.replace(/Views\/.*/, "case.json"));
        const hasCase = caseFile.endsWith(".json") && existsSync(caseFile);
        const model = hasCase ? JSON.parse(readFileSync(caseFile, "utf8")).model : undefined;
        return { source: readFileSync(join(checkout, folder, path), "utf8"), file: "", model };
      }),
  );
}

export class Inputs {
  readonly #corpus = readCorpus();
  /** Mutants that compiled. Mutating them further reaches what one step cannot. */
  readonly #survivors: Input[] = [];
  #state: number;

  constructor(seed: number) {
    this.#state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  }

  /** xorshift32 */
  #below(limit: number): number {
    this.#state ^= this.#state << 13;
    this.#state ^= this.#state >>> 17;
    this.#state ^= this.#state << 5;
    return Math.floor(((this.#state >>> 0) / 2 ** 32) * limit);
  }

  #pick<T>(items: readonly T[]): T {
    return items[this.#below(items.length)];
  }

  /** Text that is mostly well formed, which random edits seldom give. */
  #grow(kind: Kind, depth: number): string {
    if (depth <= 0) return this.#pick(LEAVES[kind]);
    const inner = this.#pick(KINDS);
    return this.#pick(WRAPPERS[kind][inner]).replaceAll("¤", () => this.#grow(inner, depth - 1 - this.#below(2)));
  }

  #stretch(pieces: string[]): [from: number, to: number] {
    const from = this.#below(pieces.length + 1);
    return [from, from + this.#below(this.#pick([2, 2, 5, 30]))];
  }

  #mutate(source: string): string {
    const pieces = source.match(PIECE) ?? [];
    const [from, to] = this.#stretch(pieces);
    const [before, middle, after] = [pieces.slice(0, from), pieces.slice(from, to), pieces.slice(to)].map((part) =>
      part.join(""),
    );
    const token = () => this.#pick(this.#pick(TOKENS));
    const spliced = () => {
      const other = this.#pick(this.#corpus).source.match(PIECE) ?? [];
      return other.slice(...this.#stretch(other)).join("");
    };
    const wrap = (text: string) =>
      this.#pick(WRAPPERS.markup.markup)
        .replace("¤", () => text)
        .replaceAll("¤", "");
    return this.#pick([
      () => before + after,
      () => before + middle,
      () => before + token() + after,
      () => before + token() + middle + after,
      () => `${before} ${token()} ${middle}${after}`,
      () => before + spliced() + after,
      () => before + middle.repeat(this.#pick([2, 2, 3, 300])) + after,
      () => before + this.#grow(this.#pick(KINDS), this.#below(3)) + middle + after,
      () => before + wrap(middle) + after,
      () => wrap(source),
      () => source + this.#pick(this.#corpus).source,
    ])();
  }

  next(): Input {
    const origin = this.#below(3);
    const parent = this.#pick(origin === 0 && this.#survivors.length > 0 ? this.#survivors : this.#corpus);
    let source = origin === 1 ? this.#grow("markup", 1 + this.#below(5)) : parent.source;
    for (let edits = this.#below(3) + (origin === 1 ? -1 : 1); edits > 0; edits--) source = this.#mutate(source);
    const name = this.#below(6) > 0 ? "Index" : this.#pick(["Mail.txt", "Mail.txt", "Shared/_Frame", "_ViewImports"]);
    return { source, file: `Views/${name}.tshtml`, model: parent.model };
  }

  keep(input: Input): void {
    if (input.source.length > LONGEST) return;
    this.#survivors[Math.min(this.#below(MOST_SURVIVORS), this.#survivors.length)] = input;
  }
}

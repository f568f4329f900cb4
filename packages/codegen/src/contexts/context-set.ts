import { type Context, isAtRest, openConstruct, TEXT } from "./context.ts";

/** The contexts that the output may be in at one point of the code. Empty where nothing leads. */
export type Contexts = readonly Context[];

/** More than any real view has. It bounds the work on a loop that opens more than it closes. */
export const MOST_CONTEXTS = 64;

function keyOf(context: Context): string {
  const isPlainText = context.foreign.length === 0 && openConstruct(context) === undefined && !context.atContentStart;
  return isPlainText ? "" : JSON.stringify(context);
}

export function union(contexts: Contexts): Contexts {
  if (contexts.length < 2) return contexts;
  if (contexts.every((context) => context.foreign.length === 0 && isAtRest(context))) return IN_TEXT;
  // The usual pair, after an attribute that may be left out. Keys would cost more than following both.
  const [one, other] = contexts;
  if (contexts.length === 2 && one && other && openConstruct(one) && one.state !== other.state) return contexts;
  const byKey = new Map(contexts.map((context) => [keyOf(context), context]));
  return [...byKey.values()].slice(0, MOST_CONTEXTS + 1);
}

export function throughEach(contexts: Contexts, follow: (context: Context) => Contexts): Contexts {
  return union(contexts.length === 1 ? follow(contexts[0] as Context) : contexts.flatMap(follow));
}

/** Remembers the contexts that have reached a point, so that none is followed from there twice. */
export class SeenContexts {
  readonly #keys = new Set<string>();

  unseen(contexts: Contexts): Contexts {
    return contexts.filter((context) => {
      const key = keyOf(context);
      if (this.#keys.has(key) || this.isFull) return false;
      this.#keys.add(key);
      return true;
    });
  }

  get isFull(): boolean {
    return this.#keys.size > MOST_CONTEXTS;
  }
}

export const IN_TEXT: Contexts = [TEXT];

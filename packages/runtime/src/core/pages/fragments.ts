import { RenderError } from "../base/errors.ts";
import { StringWriter } from "../writers/string-writer.ts";
import type { Writer } from "../writers/writer.ts";
import type { Page } from "./page.ts";
import { renderOf } from "./render.ts";

/** Gathers the content of the fragment that the `fragment` option names, each time that it renders. */
export class FragmentSearch {
  declare readonly name: string;
  declare readonly content: Writer;
  /** The fragments of every view that has run, rendered or not. */
  readonly known: Set<string> = new Set();

  /** The async code that has started. Any of it may still reach the fragment. */
  readonly #work: Promise<unknown>[] = [];

  constructor(name: string, page: Page, root: Writer) {
    this.name = name;
    this.content = new StringWriter(page, root);
  }

  matches(name: string): boolean {
    return name.toLowerCase() === this.name.toLowerCase();
  }

  get wasRendered(): boolean {
    return this.content.parts !== undefined;
  }

  get mayStillRender(): boolean {
    return !this.wasRendered && this.#work.length > 0;
  }

  watch(work: Promise<unknown>): void {
    this.#work.push(work.catch(() => {}));
  }

  async allCodeEnded(): Promise<void> {
    for (const work of this.#work) await work;
  }

  /** A fragment that exists but was skipped, as by an `@if`, is empty rather than missing. */
  throwIfUnknown(): void {
    const known = [...this.known];
    if (known.some((name) => this.matches(name))) return;
    const others = known.length > 0 ? `These exist: ${known.join(", ")}.` : "Mark one with @fragment Name { }.";
    throw new RenderError(`There is no fragment "${this.name}". ${others}`);
  }
}

/** Gives where the fragment starts if it is the one wanted, and otherwise -1. */
export function beginFragment(out: Writer, name: string): number {
  const search = renderOf(out).fragment;
  return search?.matches(name) ? out.seal().length : -1;
}

export function endFragment(out: Writer, start: number): void {
  const search = renderOf(out).fragment;
  if (!search || start < 0) return;
  const parts = search.content.seal();
  for (const part of out.seal().slice(start)) parts.push(part);
}

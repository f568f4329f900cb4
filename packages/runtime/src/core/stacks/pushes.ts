// What a render has pushed, and which of it still counts.
import type { Page } from "../pages/page.ts";
import { OutputCursor } from "../writers/cursor.ts";
import type { Writer } from "../writers/writer.ts";

/** What one run of a `@push` block wrote. */
export class Pushed {
  /** The stack's name, in lower case. */
  readonly stack: string;
  /** Stands for the block, if that is a `@pushOnce`. */
  readonly once: object | undefined;
  /** Set for a text view's, which was never encoded. */
  readonly isText: boolean;
  readonly out: Writer;
  wasShown = false;
  readonly #cursor: OutputCursor;
  #text = "";

  constructor(stack: string, once: object | undefined, isText: boolean, out: Writer) {
    this.stack = stack;
    this.once = once;
    this.isText = isText;
    this.out = out;
    this.#cursor = new OutputCursor(out);
  }

  /** Undefined while the block still waits. */
  read(): string | undefined {
    this.#text += this.#cursor.read();
    return this.#cursor.done ? this.#text : undefined;
  }
}

/** One time that a block was reached. Those of a `@pushOnce` share their content, which stays while any of them counts. */
export interface Push {
  readonly content: Pushed;
  readonly page: Page;
  /** The output that was current. */
  readonly from: Writer;
  isTakenBack: boolean;
  /** Whether it was made in the part that the `fragment` option asks for. Without that option, all are. */
  isWanted: boolean;
}

/** A push goes when the markup around it does. */
export function counts({ isTakenBack, from, page }: Push): boolean {
  if (isTakenBack || from.root.outcome?.failed) return false;
  for (let step: Page | undefined = page; step; step = step.parent) if (step.isTakenBack) return false;
  return true;
}

export function isLeftOver(push: Push): boolean {
  return !push.content.wasShown && push.isWanted && counts(push);
}

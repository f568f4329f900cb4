import type { Writer } from "./writer.ts";

/** Reads a writer's output in order, through the places that its promises hold, as far as it is ready. */
export class OutputCursor {
  readonly #path: { out: Writer; next: number }[];

  constructor(out: Writer) {
    this.#path = [{ out, next: 0 }];
  }

  /** Settles when the writer that stopped the last `read` has ended. Undefined once all is read. */
  get blocker(): Promise<void> | undefined {
    return this.#path.at(-1)?.out.running;
  }

  get done(): boolean {
    return this.#path.length === 0;
  }

  read(): string {
    let text = "";
    for (let step = this.#path.at(-1); step; step = this.#path.at(-1)) {
      const part = step.out.parts?.[step.next];
      if (part !== undefined) {
        step.next++;
        if (typeof part === "string") text += part;
        else this.#path.push({ out: part, next: 0 });
      } else if (step.out.running) break;
      else {
        text += step.out.peek();
        this.#path.pop();
      }
    }
    return text;
  }
}

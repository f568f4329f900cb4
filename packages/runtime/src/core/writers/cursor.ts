import { isSlot, outcomeOf } from "./outcome.ts";
import type { Finished } from "./recording.ts";
import type { Writer } from "./writer.ts";

/** Reads a writer's output in order, going into the slot of each promise, and stops at the first that is not ready. */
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
    for (const part of this.readInto([])) text += part.toString();
    return text;
  }

  /** Adds each part that is ready and not empty. */
  readInto(ready: Finished[]): Finished[] {
    for (let step = this.#path.at(-1); step; step = this.#path.at(-1)) {
      const part = step.out.parts?.[step.next];
      if (part !== undefined) {
        step.next++;
        if (isSlot(part)) this.#path.push({ out: part, next: 0 });
        else if (part) ready.push(part);
      } else if (step.out.running) break;
      else {
        if (step.out.mark()) ready.push(step.out.snapshot());
        this.#path.pop();
      }
    }
    return ready;
  }
}

async function readAll(out: Writer): Promise<string> {
  const cursor = new OutputCursor(out);
  let text = cursor.read();
  while (!cursor.done) {
    await cursor.blocker;
    text += cursor.read();
  }
  return text;
}

/** All that the writer will hold, or the first failure. */
export function collect(out: Writer): Promise<string> {
  return Promise.race([outcomeOf(out).failure, readAll(out)]);
}

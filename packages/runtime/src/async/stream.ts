import type { OutputReader } from "../pages/render.ts";
import type { Writer } from "../writers/writer.ts";
import { Cursor } from "./cursor.ts";
import { outcomeOf } from "./outcome.ts";

/** How many characters `for await` loops may write ahead of a reader that is not asking. */
const WRITE_AHEAD = 16 * 1024;
const LARGEST_CHUNK = 64 * 1024;

const encoder = new TextEncoder();

/** Hands out a render's output as it becomes ready. */
export class ChunkReader implements OutputReader {
  #out!: Writer;
  #cursor!: Cursor;
  #unsent = new Uint8Array(0);
  #writtenAhead = 0;
  #wakeReader: (() => void) | undefined;
  #waitingWriters: (() => void)[] = [];

  /** Call this before the view runs. */
  attach(out: Writer): void {
    this.#out = out;
    this.#cursor = new Cursor(out);
    out.page.render.reader = this;
    outcomeOf(out).failure.catch(() => {
      this.#releaseWriters();
      this.wake();
    });
  }

  /** True once `next` has given the last chunk. */
  get done(): boolean {
    return this.#cursor.done && this.#unsent.length === 0;
  }

  wake(): void {
    this.#wakeReader?.();
  }

  offer(length: number): Promise<void> | undefined {
    this.#writtenAhead += length;
    this.wake();
    // While the reader waits, every loop runs: what it waits for may depend on any of them.
    if (this.#wakeReader || this.#writtenAhead < WRITE_AHEAD || outcomeOf(this.#out).failed) return undefined;
    return new Promise((resolve) => this.#waitingWriters.push(resolve));
  }

  /** All that is ready, up to a size; undefined at the end. */
  async next(): Promise<Uint8Array<ArrayBuffer> | undefined> {
    const { render } = this.#out.page;
    const outcome = outcomeOf(this.#out);
    while (!outcome.failed && this.#unsent.length === 0) {
      this.#unsent = encoder.encode(this.#cursor.read());
      this.#releaseWriters();
      if (this.#unsent.length > 0 || this.#cursor.done) break;
      await new Promise<void>((resolve) => {
        this.#wakeReader = resolve;
      });
      this.#wakeReader = undefined;
    }
    if (outcome.failed) throw render.end(outcome.error);
    const chunk = this.#unsent.subarray(0, LARGEST_CHUNK);
    this.#unsent = this.#unsent.subarray(chunk.length);
    if (this.done) render.end();
    return chunk.length > 0 ? chunk : undefined;
  }

  cancel(reason: unknown): void {
    outcomeOf(this.#out).fail(reason ?? new Error("The stream was cancelled."));
    this.#out.page.render.end();
  }

  #releaseWriters(): void {
    this.#writtenAhead = 0;
    for (const release of this.#waitingWriters.splice(0)) release();
  }
}

export function toStream(reader: ChunkReader): ReadableStream<Uint8Array<ArrayBuffer>> {
  return new ReadableStream({
    async pull(controller) {
      const chunk = await reader.next();
      if (chunk) controller.enqueue(chunk);
      if (reader.done) controller.close();
    },
    cancel: (reason) => reader.cancel(reason),
  });
}

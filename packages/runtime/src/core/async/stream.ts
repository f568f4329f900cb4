import { type OutputReader, renderOf } from "../pages/render.ts";
import { OutputCursor } from "../writers/cursor.ts";
import { outcomeOf } from "../writers/outcome.ts";
import { encoder } from "../writers/utf8.ts";
import type { Writer } from "../writers/writer.ts";

/** How many characters `for await` loops may write ahead of a reader that is not asking. */
const WRITE_AHEAD = 16 * 1024;
const LARGEST_CHUNK = 64 * 1024;

export interface Chunks {
  /** True once `next` has given the last chunk. */
  readonly done: boolean;
  /** All that is ready, up to a size; undefined at the end. */
  next(): Promise<Uint8Array<ArrayBuffer> | undefined>;
  cancel(reason?: unknown): void;
}

/** Hands out a render's output as it becomes ready. Make it before the view runs; unused, it costs next to nothing. */
export class ChunkReader implements OutputReader, Chunks {
  readonly #out: Writer;
  readonly #cursor: OutputCursor;
  #unsent = "";
  #isAllRead = false;
  #writtenAhead = 0;
  #failureWatch: Promise<void> | undefined;
  #wakeReader: (() => void) | undefined;
  #waitingWriters: (() => void)[] = [];

  constructor(out: Writer) {
    this.#out = out;
    this.#cursor = new OutputCursor(out);
    renderOf(out).reader = this;
  }

  get done(): boolean {
    return this.#isAllRead && !this.#unsent;
  }

  wake(): void {
    this.#wakeReader?.();
  }

  offer(length: number): Promise<void> | undefined {
    this.#writtenAhead += length;
    this.wake();
    // No loop is held back while the reader waits, since the part that it waits for may depend on any of them.
    if (this.#wakeReader || this.#writtenAhead < WRITE_AHEAD || outcomeOf(this.#out).failed) return undefined;
    return new Promise((resolve) => this.#waitingWriters.push(resolve));
  }

  /** Settles when there is something to send, or the page has ended. */
  async ready(): Promise<void> {
    this.#failureWatch ??= outcomeOf(this.#out).failure.catch(() => {
      this.#releaseWriters();
      this.wake();
    });
    this.#throwIfFailed();
    while (!this.#chunkLength() && !this.#gather() && !this.#chunkLength()) {
      await new Promise<void>((resolve) => {
        this.#wakeReader = resolve;
      });
      this.#wakeReader = undefined;
    }
  }

  async next(): Promise<Uint8Array<ArrayBuffer> | undefined> {
    await this.ready();
    const text = this.#take(this.#chunkLength());
    return text ? encoder.encode(text) : undefined;
  }

  /** The rest of the page, or undefined while any of it is still waiting. */
  rest(): string | undefined {
    return this.#gather() ? this.#take(this.#unsent.length) : undefined;
  }

  cancel(reason?: unknown): void {
    outcomeOf(this.#out).fail(reason ?? new Error("The stream was cancelled."));
    renderOf(this.#out).end();
  }

  #throwIfFailed(): void {
    const { outcome } = this.#out;
    if (outcome?.failed) throw renderOf(this.#out).end(outcome.error);
  }

  /** Reads what has become ready, and tells whether that reached the end. */
  #gather(): boolean {
    this.#throwIfFailed();
    const { stacks } = renderOf(this.#out);
    this.#unsent += stacks ? stacks.read(this.#cursor) : this.#cursor.read();
    this.#releaseWriters();
    this.#isAllRead = this.#cursor.done && !stacks?.isHolding;
    return this.#isAllRead;
  }

  /** A chunk never ends on the first half of a surrogate pair whose second may follow. */
  #chunkLength(): number {
    const length = Math.min(this.#unsent.length, LARGEST_CHUNK);
    const isLast = this.#isAllRead && length === this.#unsent.length;
    return !isLast && this.#unsent.charCodeAt(length - 1) >> 10 === 0xd800 >> 10 ? length - 1 : length;
  }

  #take(length: number): string {
    const text = this.#unsent.slice(0, length);
    this.#unsent = this.#unsent.slice(length);
    if (this.done) renderOf(this.#out).end();
    return text;
  }

  #releaseWriters(): void {
    this.#writtenAhead = 0;
    for (const release of this.#waitingWriters.splice(0)) release();
  }
}

export function toStream(chunks: Chunks): ReadableStream<Uint8Array<ArrayBuffer>> {
  return new ReadableStream({
    async pull(controller) {
      const chunk = await chunks.next();
      if (chunk) controller.enqueue(chunk);
      if (chunks.done) controller.close();
    },
    cancel: (reason) => chunks.cancel(reason),
  });
}

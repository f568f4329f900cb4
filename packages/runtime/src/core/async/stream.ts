import { type OutputReader, renderOf } from "../pages/render.ts";
import { encode, toOwn } from "../writers/bytes.ts";
import { OutputCursor } from "../writers/cursor.ts";
import { outcomeOf } from "../writers/outcome.ts";
import type { Finished } from "../writers/recording.ts";
import type { Writer } from "../writers/writer.ts";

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
  /** Read, but not yet encoded. */
  #parts: Finished[] = [];
  /** The first half of a surrogate pair whose second may follow. */
  #half = "";
  #unsent: Uint8Array<ArrayBuffer> | undefined;
  #isAllRead = false;
  #failureWatch: Promise<void> | undefined;
  wake: OutputReader["wake"];
  pace: OutputReader["pace"];

  constructor(out: Writer) {
    this.#out = out;
    this.#cursor = new OutputCursor(out);
    renderOf(out).reader = this;
  }

  get done(): boolean {
    return this.#isAllRead && !this.#hasMore();
  }

  /** Settles when there is something to send, or the page has ended. */
  async ready(): Promise<void> {
    this.#failureWatch ??= outcomeOf(this.#out).failure.catch(() => {
      this.pace?.release();
      this.wake?.();
    });
    this.#throwIfFailed();
    while (!this.#hasMore() && !this.#gather() && !this.#hasMore()) {
      await new Promise<void>((resolve) => {
        this.wake = resolve;
      });
      this.wake = undefined;
    }
  }

  async next(): Promise<Uint8Array<ArrayBuffer> | undefined> {
    for (;;) {
      await this.ready();
      const chunk = this.#takeChunk();
      if (this.done) this.#end();
      if (chunk.length > 0) return chunk;
      if (this.done) return undefined;
    }
  }

  /** The whole page, or undefined while any of it is still waiting. Only before the first `next`. */
  whole(): Finished[] | undefined {
    if (!this.#gather()) return undefined;
    this.#end();
    return this.#parts.splice(0);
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
    if (stacks) stacks.readInto(this.#parts, this.#cursor);
    else this.#cursor.readInto(this.#parts);
    this.pace?.release();
    this.#isAllRead = this.#cursor.done && !stacks?.isHolding;
    return this.#isAllRead;
  }

  #hasMore(): boolean {
    return this.#unsent !== undefined || this.#parts.length > 0 || (this.#isAllRead && this.#half !== "");
  }

  #encodeParts(): Uint8Array<ArrayBuffer> {
    const parts = [this.#half, ...this.#parts.splice(0)];
    const bytes = toOwn(encode(parts));
    // A lone half is encoded as U+FFFD, which ends in this byte.
    const last = !this.#isAllRead && bytes.at(-1) === 0xbd ? String(parts.at(-1)).slice(-1) : "";
    this.#half = /[\ud800-\udbff]/.test(last) ? last : "";
    return this.#half ? bytes.slice(0, -3) : bytes;
  }

  /** A chunk never ends inside a character. */
  #takeChunk(): Uint8Array<ArrayBuffer> {
    const bytes = this.#unsent ?? this.#encodeParts();
    let end = Math.min(bytes.length, LARGEST_CHUNK);
    while (end < bytes.length && (bytes[end] as number) >> 6 === 2) end--;
    this.#unsent = end < bytes.length ? bytes.subarray(end) : undefined;
    return end === bytes.buffer.byteLength ? bytes : bytes.slice(0, end);
  }

  #end(): void {
    renderOf(this.#out).end();
    this.#out.release();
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

import type { Chunks } from "../core/async/stream.ts";
import type { ByteWriter } from "../core/writers/byte-writer.ts";
import type { Lifetime } from "./lifetime.ts";

/** Undefined when the client left before there was anything to send. */
export type Answer = WholePage | StreamedPage | undefined;

/** Frameworks take anything but an Error for a body, a route's name or success. A `status` and the like carry over. */
export function asError(thrown: unknown): Error {
  if (thrown instanceof Error) return thrown;
  const isObject = typeof thrown === "object" && thrown !== null;
  const message = `A view failed with ${isObject ? "an object that is not an Error" : String(thrown)}.`;
  return Object.assign(new Error(message, { cause: thrown }), isObject ? thrown : undefined);
}

/** A complete page. Take its bytes once. */
export class WholePage {
  readonly type: string;
  readonly bytes: Pick<ByteWriter, "finish" | "lend">;

  constructor(type: string, bytes: ByteWriter) {
    this.type = type;
    this.bytes = bytes;
  }
}

/** A page whose start is ready. Read it to its end, or cancel it. */
export class StreamedPage implements Chunks {
  readonly type: string;
  readonly #chunks: Chunks;
  readonly #lifetime: Lifetime;

  constructor(type: string, chunks: Chunks, lifetime: Lifetime) {
    this.type = type;
    this.#chunks = chunks;
    this.#lifetime = lifetime;
  }

  get done(): boolean {
    return this.#chunks.done;
  }

  /** If so, the failure of `next` is no fault to report. */
  get clientLeft(): boolean {
    return this.#lifetime.clientLeft;
  }

  async next(): Promise<Uint8Array<ArrayBuffer> | undefined> {
    try {
      const chunk = await this.#chunks.next();
      if (this.done) this.#lifetime.end();
      return chunk;
    } catch (error) {
      this.#lifetime.abort();
      throw asError(error);
    }
  }

  cancel(reason?: unknown): void {
    if (this.done) return;
    this.#chunks.cancel(reason);
    this.#lifetime.abort();
  }
}

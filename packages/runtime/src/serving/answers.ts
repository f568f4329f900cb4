import type { Chunks } from "../core/async/stream.ts";
import type { Lifetime } from "./lifetime.ts";
import type { PageBytes } from "./page-bytes.ts";

export const HTML = "text/html; charset=utf-8";
export const TEXT = "text/plain; charset=utf-8";
export const XML_TYPES = { xml: "application/xml; charset=utf-8", svg: "image/svg+xml; charset=utf-8" } as const;

/** The status that access logs know as "client closed request". No one receives it. */
export const CLIENT_LEFT = 499;

export function forbidsBody(status: number): boolean {
  return status === 204 || status === 205 || status === 304;
}

/** Undefined when the client left before there was anything to send. */
export type Answer = WholePage | StreamedPage | undefined;

/** Express's `next("route")` and Fastify's `send("text")` mean no failure, so they need an Error. A `status` is kept. */
export function asError(thrown: unknown): Error {
  if (thrown instanceof Error) return thrown;
  const isObject = typeof thrown === "object" && thrown !== null;
  const message = `A view failed with ${isObject ? "an object that is not an Error" : String(thrown)}.`;
  return Object.assign(new Error(message, { cause: thrown }), isObject ? thrown : undefined);
}

/** A complete page. Take its bytes once. */
export class WholePage {
  readonly type: string;
  readonly bytes: PageBytes;

  constructor(type: string, bytes: PageBytes) {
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

  /** When true, a rejection of `next` only means that the client has gone, and need not be reported. */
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

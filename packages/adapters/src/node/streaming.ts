import type { ServerResponse } from "node:http";
import type { Http2ServerResponse } from "node:http2";
import { Readable } from "node:stream";
import type { StreamedPage, WatchClient } from "@razorts/runtime/serving";

interface Flushable extends NodeJS.WritableStream {
  /** A zlib stream has it, and so has a response under `compression`. */
  flush?(): void;
}

/** Any close counts: once something else has answered the request, the page is not wanted either. */
export function watchResponse(response: ServerResponse): WatchClient {
  return (leave) => {
    if (response.destroyed || (response as unknown as Http2ServerResponse).stream?.destroyed) leave();
    else response.on("close", leave);
    return () => response.off("close", leave);
  };
}

/** A streamed page as a Node stream. It ends with no error when the client has left. */
export class PageStream extends Readable {
  readonly #page: StreamedPage;
  readonly #response: ServerResponse;

  constructor(page: StreamedPage, response: ServerResponse) {
    super();
    this.#page = page;
    this.#response = response;
  }

  override _read(): void {
    this.#page.next().then(
      (chunk) => this.push(chunk ?? null),
      (error) => this.#fail(error),
    );
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    this.#page.cancel();
    done(error);
  }

  override pipe<T extends NodeJS.WritableStream>(destination: T, options?: { end?: boolean | undefined }): T {
    super.pipe(destination, options);
    // Compressors hold output back until they are told to flush.
    this.on("data", () => (destination as Flushable).flush?.());
    return destination;
  }

  #fail(error: Error): void {
    this.destroy(this.#page.clientLeft ? undefined : error);
    const { req, socket, headersSent } = this.#response;
    if (!headersSent) return;
    // Fastify destroys the response with no error, which HTTP/2 sends as NO_ERROR: the end of a whole page.
    if (req.httpVersionMajor === 2) this.#response.destroy(error);
    if (req.httpVersion !== "1.0") return;
    try {
      // With no chunks, an orderly close would mark the page as complete.
      socket?.resetAndDestroy();
    } catch {
      // Only plain TCP can be reset.
    }
  }
}

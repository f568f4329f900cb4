// Fits a response to what the host's middleware has done to Node's.
import { EventEmitter } from "node:events";
import type { ServerResponse } from "node:http";
import { overHostHeaders } from "../http/headers.ts";

/** `compression` adds this, and holds output back until it is called. */
type Flushable = ServerResponse & { flush?(): void };

function headersOf(outgoing: ServerResponse, names: Iterable<string>): Headers {
  const headers = new Headers();
  for (const name of new Set(names)) {
    for (const value of [outgoing.getHeader(name) ?? []].flat()) headers.append(name, `${value}`);
  }
  return headers;
}

/** With no queue, a chunk is asked for only once the one before it has been written. */
function flushing(body: ReadableStream<Uint8Array>, outgoing: Flushable): ReadableStream<Uint8Array> {
  const reader = body.getReader();
  return new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        outgoing.flush?.();
        const { done, value } = await reader.read();
        if (done) controller.close();
        else controller.enqueue(value);
      },
      cancel: (reason) => reader.cancel(reason),
    },
    { highWaterMark: 0 },
  );
}

/** `compression` moves listeners for "drain" to a stream of its own and never removes them, so it gets only one. */
function shareDrainListener(outgoing: ServerResponse): void {
  const drains = new EventEmitter();
  const once = outgoing.once.bind(outgoing);
  outgoing.on("drain", () => drains.emit("drain"));
  outgoing.once = (event: string, listener: Parameters<EventEmitter["once"]>[1]) => {
    if (event === "drain") drains.once(event, listener);
    else once(event, listener);
    return outgoing;
  };
}

export function hostResponse(response: Response, outgoing: Flushable): Response {
  if (outgoing.flush) shareDrainListener(outgoing);
  const host = headersOf(outgoing, response.headers.keys());
  const flushes = outgoing.flush !== undefined && !response.headers.has("Content-Length");
  if (!flushes && host.keys().next().done) return response;
  const { status, statusText, body } = response;
  const headers = overHostHeaders(host, response);
  return new Response(body && flushes ? flushing(body, outgoing) : body, { status, statusText, headers });
}

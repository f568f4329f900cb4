import { TEXT } from "@razorts/runtime/serving";
import { dropFetchedHeaders } from "./headers.ts";

/** A response whose headers can still change. */
export interface Reply {
  status: number;
  readonly statusText?: string;
  readonly headers: Headers;
  readonly body: Uint8Array<ArrayBuffer> | ReadableStream<Uint8Array> | null;
  /** The message of a refusal that has no page yet, and so may get one from `statusPage`. */
  readonly refusal?: string | undefined;
  /** Whether its `X-Frame-Options` is only our default. */
  hasDefaultFraming?: boolean;
}

const utf8 = new TextEncoder();

/** How much of a stream is read before anyone asks, so that a short one ends even if it is never read. */
const READ_AHEAD = 16 * 1024;

export function wholeReply(status: number, type: string, content: string | Uint8Array<ArrayBuffer>): Reply {
  const body = typeof content === "string" ? utf8.encode(content) : content;
  const headers = new Headers({ "Content-Type": type, "Content-Length": `${body.length}` });
  if (type === TEXT) headers.set("X-Content-Type-Options", "nosniff");
  return { status, headers, body };
}

export function refusalReply(status: number, message: string, headers: Record<string, string> = {}): Reply {
  const reply = wholeReply(status, TEXT, message);
  for (const [name, value] of Object.entries(headers)) reply.headers.set(name, value);
  return { ...reply, refusal: message };
}

/** Servers replace the global class, so `instanceof` would miss a response from `fetch`. */
export function isResponse(value: unknown): value is Response {
  return value instanceof Response || Object.prototype.toString.call(value) === "[object Response]";
}

export function replyOf({ status, statusText, headers, body, bodyUsed, url }: Response): Reply {
  if (bodyUsed || body?.locked)
    throw new TypeError("This Response has been read already. Make a new one for each request.");
  const reply = { status, statusText, headers: new Headers(headers), body };
  // Only a response from `fetch` has a URL.
  if (url) dropFetchedHeaders(reply.headers);
  return !url && body === null && status >= 400 ? { ...reply, refusal: statusText } : reply;
}

export function isStream(body: Reply["body"]): body is ReadableStream<Uint8Array> {
  return body !== null && !ArrayBuffer.isView(body);
}

export function discard({ body }: Reply): void {
  if (isStream(body)) body.cancel().catch(() => {});
}

export async function textOf({ body }: Reply): Promise<string> {
  if (isStream(body)) return new Response(body).text();
  return body ? new TextDecoder("utf-8", { ignoreBOM: true }).decode(body) : "";
}

export function clientLeft(): Error {
  return new DOMException("The client left.", "AbortError");
}

export interface StreamWatch {
  onFailure(error: unknown): Promise<unknown>;
  /** Called however the stream ends, perhaps more than once. */
  onEnd(): Promise<void>;
  /** Calls back if the client leaves, which not every host tells a stream. */
  watchClient(leave: () => void): unknown;
}

export function watchedStream(source: ReadableStream<Uint8Array>, watch: StreamWatch): ReadableStream<Uint8Array> {
  const reader = source.getReader();
  let isOver = false;
  const stop = async (reason?: unknown): Promise<void> => {
    isOver = true;
    await reader.cancel(reason).catch(() => {});
    await watch.onEnd();
  };
  return new ReadableStream<Uint8Array>(
    {
      start(controller) {
        watch.watchClient(() => {
          if (isOver) return;
          // A host that cancels the stream gets a turn to do so first, or it would log this as a failure.
          setTimeout(() => controller.error(clientLeft()));
          void stop();
        });
      },
      async pull(controller) {
        try {
          const { done, value } = await reader.read();
          if (isOver) return;
          if (!done) return controller.enqueue(value);
          isOver = true;
          await watch.onEnd();
        } catch (error) {
          if (isOver) return;
          await watch.onFailure(error);
          await stop(error);
          throw error;
        }
        controller.close();
      },
      cancel: stop,
    },
    { highWaterMark: READ_AHEAD, size: (chunk) => chunk.length || 1 },
  );
}

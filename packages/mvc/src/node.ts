// `razorts/mvc/node`: the only part that needs Node.
import type { IncomingMessage, ServerResponse } from "node:http";
import { createRequestListener } from "@remix-run/node-fetch-server";
import type { App } from "./app/app.ts";

export interface ListenerOptions {
  /** Takes the protocol and host from `Forwarded` or `X-Forwarded-*`. Set it only behind a proxy that writes them. */
  trustProxy?: boolean | undefined;
}

export type Listener = (request: IncomingMessage, response: ServerResponse, next?: (error?: Error) => void) => void;

const BODY_WAS_READ =
  "The request's body was read before it reached the razorts application. Mount the application before any body parser.";

function bodyWasRead({ headers, readableDidRead, readableEnded }: IncomingMessage): boolean {
  const hasBody = "transfer-encoding" in headers || Number(headers["content-length"]) > 0;
  return hasBody && (readableDidRead || readableEnded);
}

/** node-fetch-server would replace the cookies that middleware has set with ours. */
function withEarlierCookies(response: Response, outgoing: ServerResponse): Response {
  for (const cookie of [outgoing.getHeader("Set-Cookie") ?? []].flat())
    response.headers.append("Set-Cookie", `${cookie}`);
  return response;
}

/** node-fetch-server pauses a body that no one reads, which would stall the next request on the connection. */
function discardRest({ body }: Request, incoming: IncomingMessage): void {
  if (!body || body.locked || incoming.readableEnded) return;
  body.cancel().catch(() => {});
  incoming.resume();
}

/** A listener for Node's server. As middleware, it leaves to `next` the paths that lead to no controller. */
export function requestListener(app: App, { trustProxy = false }: ListenerOptions = {}): Listener {
  return (incoming, outgoing, next) => {
    // Express takes the mount path off `url`.
    const url = (incoming as { originalUrl?: string }).originalUrl ?? incoming.url ?? "/";
    if (next && !app.handles(url.split("?", 1)[0] as string)) return next();
    if (bodyWasRead(incoming)) {
      if (next) return next(new Error(BODY_WAS_READ));
      console.error(new Error(BODY_WAS_READ));
      return void outgoing.writeHead(500).end("Internal Server Error");
    }
    incoming.url = url;
    const answer = async (request: Request): Promise<Response> => {
      outgoing.once("finish", () => discardRest(request, incoming));
      return withEarlierCookies(await app.fetch(request), outgoing);
    };
    // The application reports its own errors. What is left is a malformed request, which node-fetch-server answers.
    createRequestListener(answer, { trustProxy, onError: () => {} })(incoming, outgoing);
  };
}

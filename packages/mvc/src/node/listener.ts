import type { IncomingMessage, ServerResponse } from "node:http";
import { createRequestListener } from "@remix-run/node-fetch-server";
import type { App } from "../app/app.ts";
import { isForbiddenMethod, STAND_IN, withMethod } from "../http/requests.ts";
import type { LocalValues } from "../state/locals.ts";
import { hostResponse } from "./host-response.ts";
import { pathOf, requestUrl } from "./request-url.ts";

export interface ListenerOptions {
  /** Takes the protocol, host and prefix from the forwarding headers. Set it only behind a proxy that writes them. */
  trustProxy?: boolean | undefined;
  /** Gives the context's `locals`, such as the user and the session that middleware has found. */
  locals?(request: IncomingMessage, response: ServerResponse): LocalValues | Promise<LocalValues>;
}

export type Listener = (request: IncomingMessage, response: ServerResponse, next?: (error?: Error) => void) => void;

const BODY_WAS_READ =
  "The request's body was read before it reached the razorts application. Mount the application before any body parser.";

function bodyWasRead({ headers, readableDidRead, readableEnded }: IncomingMessage): boolean {
  const hasBody = "transfer-encoding" in headers || Number(headers["content-length"]) > 0;
  return hasBody && (readableDidRead || readableEnded);
}

/** node-fetch-server pauses a body that no one reads, which would stall the next request on the connection. */
function discardRest({ body }: Request, incoming: IncomingMessage): void {
  if (!body || body.locked || incoming.readableEnded) return;
  body.cancel().catch(() => {});
  incoming.resume();
}

/** A listener for Node's server. As middleware, it leaves to `next` the paths that lead to no controller. */
export function requestListener(app: App, { trustProxy = false, locals }: ListenerOptions = {}): Listener {
  if (locals != null && typeof locals !== "function") {
    throw new TypeError("locals must be a function, as in (req, res) => ({ user: req.user }).");
  }

  async function serve(incoming: IncomingMessage, outgoing: ServerResponse, url: string): Promise<void> {
    const values = locals && (await locals(incoming, outgoing));
    if (outgoing.destroyed) return;
    if (bodyWasRead(incoming)) throw new Error(BODY_WAS_READ);
    const { method = "GET", url: hostUrl } = incoming;
    const answer = async (request: Request): Promise<Response> => {
      outgoing.once("finish", () => discardRest(request, incoming));
      return hostResponse(await app.fetch(withMethod(request, method), values), outgoing);
    };
    // node-fetch-server reads these two at once. The host's logger reads them later.
    Object.assign(incoming, { url, method: isForbiddenMethod(method) ? STAND_IN : method });
    // The application reports its own errors. What is left is a malformed request, which node-fetch-server answers.
    createRequestListener(answer, { trustProxy, onError: () => {} })(incoming, outgoing);
    Object.assign(incoming, { url: hostUrl, method });
  }

  return (incoming, outgoing, next) => {
    const url = requestUrl(incoming, app, trustProxy);
    if (next && !app.handles(pathOf(url))) return next();
    serve(incoming, outgoing, url).catch((cause: unknown) => {
      // Given nothing, or "route", Express would go on to its next handler.
      const error = cause instanceof Error ? cause : new Error("The locals option failed.", { cause });
      if (next) return next(error);
      console.error(error);
      if (!outgoing.headersSent) outgoing.writeHead(500).end("Internal Server Error");
    });
  };
}

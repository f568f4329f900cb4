import {
  type Answer,
  CLIENT_LEFT,
  forbidsBody,
  type NamedRenderOptions,
  type RenderByName,
  ServedViews,
  toStream,
  type ViewList,
  WholePage,
  watchSignal,
} from "@razorts/runtime/serving";
import type { Context, MiddlewareHandler } from "hono";
import type { StatusCode } from "hono/utils/http-status";
import type { Defaults } from "./respond.ts";

declare module "hono" {
  interface ContextRenderer extends RenderByName<Response | Promise<Response>> {}
}

/** Node passes the header on even to a protocol that has no chunks. Other hosts frame the body themselves. */
function canSayChunked(c: Context): boolean {
  return (c.env?.incoming?.httpVersion ?? "1.1") === "1.1";
}

/**
 * Hono copies the headers of `c.res` onto any response that replaces it, so we give a page no length and the host
 * measures it. Only for HEAD does the host see no body. There we state the length, until the page is replaced.
 */
function stateLength(c: Context, headers: Headers, length: number): void {
  headers.set("Content-Length", `${length}`);
  const inherited = Object.getPrototypeOf(c);
  let isOurs = true;
  Object.defineProperty(c, "res", {
    configurable: true,
    get: () => Reflect.get(inherited, "res", c),
    set(response: Response | undefined) {
      Reflect.set(inherited, "res", response, c);
      if (!response) return;
      if (!isOurs) c.header("Content-Length", undefined);
      isOurs = false;
    },
  });
}

function toResponse(c: Context, page: Answer): Response {
  if (!page) return c.newResponse(null, CLIENT_LEFT as StatusCode);
  // Hono shows the status and headers that the handler has set only in a response.
  const empty = c.newResponse(null);
  if (forbidsBody(empty.status)) {
    if (!(page instanceof WholePage)) page.cancel();
    return empty;
  }
  // A copy, since `c.newResponse` would keep our headers for the responses after this one.
  const headers = new Headers(empty.headers);
  const respond = (body: BodyInit | null) => new Response(body, { status: empty.status, headers });
  // Once there is a response, the type is that of the body which this page replaces.
  if (c.finalized || !headers.has("Content-Type")) headers.set("Content-Type", page.type);
  for (const name of ["Content-Length", "Transfer-Encoding"]) {
    if (headers.has(name) && c.res.headers.has(name)) c.header(name, undefined);
    headers.delete(name);
  }
  if (page instanceof WholePage) {
    // Never lent: nothing tells when the host is done with a Response's bytes.
    const bytes = page.bytes.finish();
    if (c.req.method === "HEAD") stateLength(c, headers, bytes.length);
    return respond(bytes);
  }
  // As in Hono's `streamText`. It keeps away `compress`, which cannot flush and would hold the top of the page back.
  if (canSayChunked(c)) headers.set("Transfer-Encoding", "chunked");
  if (c.req.method !== "HEAD") return respond(toStream(page));
  page.cancel();
  return respond(null);
}

/** Middleware that makes `c.render` render these views. */
export function razor(views: ViewList, defaults?: Defaults<[c: Context]>): MiddlewareHandler {
  const served = new ServedViews(views);
  return (c, next) => {
    c.setRenderer((name: string, model?: unknown, options?: NamedRenderOptions) => {
      const details = {
        defaults: typeof defaults === "function" ? defaults(c) : defaults,
        locals: c.var,
        watchClient: (leave: () => void) => watchSignal(c.req.raw.signal, leave),
      };
      const answer = served.render(details, name, model, options);
      return answer instanceof WholePage ? toResponse(c, answer) : answer.then((page) => toResponse(c, page));
    });
    return next();
  };
}

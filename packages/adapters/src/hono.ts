import {
  type Answer,
  CLIENT_LEFT,
  type DefinedList,
  forbidsBody,
  type NamedRenderOptions,
  type RenderByName,
  ServedViews,
  toStream,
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

function toResponse(c: Context, page: Answer): Response {
  if (!page) return c.newResponse(null, CLIENT_LEFT as StatusCode);
  // Hono shows the status and headers that the handler has set only in a response.
  const empty = c.newResponse(null);
  if (forbidsBody(empty.status)) {
    if (!(page instanceof WholePage)) page.cancel();
    return empty;
  }
  const headers: Record<string, string> = { "Content-Type": empty.headers.get("Content-Type") ?? page.type };
  if (page instanceof WholePage) {
    // Never lent: nothing tells when the host is done with a Response's bytes.
    const bytes = page.bytes.finish();
    headers["Content-Length"] = `${bytes.length}`;
    return c.newResponse(bytes, undefined, headers);
  }
  c.header("Content-Length", undefined);
  // As in Hono's `streamText`. It keeps away `compress`, which cannot flush and would hold the top of the page back.
  if (canSayChunked(c)) headers["Transfer-Encoding"] = "chunked";
  if (c.req.method !== "HEAD") return c.newResponse(toStream(page), undefined, headers);
  page.cancel();
  return c.newResponse(null, undefined, headers);
}

/** Middleware that makes `c.render` render these views. */
export function razor(views: DefinedList, defaults?: Defaults<[c: Context]>): MiddlewareHandler {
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

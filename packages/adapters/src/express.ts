import { extname } from "node:path";
import {
  type Answer,
  type DefinedList,
  forbidsBody,
  type NamedRenderOptions,
  type RenderByName,
  ServedViews,
  type StreamedPage,
  WholePage,
} from "@razorts/runtime/serving";
import type { Request, RequestHandler, Response } from "express";
import { type SendOptions, sendBytes, toBuffer } from "./node/sending.ts";
import { PageStream, watchResponse } from "./node/streaming.ts";
import { type Defaults, respond } from "./respond.ts";

declare global {
  namespace Express {
    interface Response {
      /** Renders a view and sends it. A failure goes to the error handlers. */
      view: RenderByName<void>;
    }
  }
}

type Fail = (error: unknown) => void;
type Callback = (error: Error | null, html?: string) => void;

function sendStreamed(res: Response, page: StreamedPage, fail: Fail): void {
  if (res.writableEnded) {
    page.cancel();
    return;
  }
  if (!res.headersSent) res.removeHeader("Content-Length");
  if (!res.headersSent && (res.req.method === "HEAD" || res.req.fresh || forbidsBody(res.statusCode))) {
    page.cancel();
    res.send();
    return;
  }
  const body = new PageStream(page, res);
  body.on("error", (error) => {
    // This comes first, so that no error handler can end the response as if it were whole.
    if (res.headersSent) res.destroy();
    fail(error);
  });
  body.pipe(res);
}

function send(res: Response, page: NonNullable<Answer>, reuseBuffers: boolean, fail: Fail): void {
  if (!res.headersSent && !res.hasHeader("Content-Type")) res.setHeader("Content-Type", page.type);
  if (!(page instanceof WholePage)) sendStreamed(res, page, fail);
  else if (res.headersSent && !res.writableEnded) res.end(toBuffer(page.bytes.finish()));
  // `res.send` adds the length and the ETag, and knows HEAD, 204 and 304.
  else sendBytes(page, res, reuseBuffers, (body) => res.send(body));
}

async function textOf(page: NonNullable<Answer>): Promise<string> {
  if (page instanceof WholePage) return toBuffer(page.bytes.finish()).toString();
  const chunks: Uint8Array[] = [];
  for (let chunk = await page.next(); chunk; chunk = await page.next()) chunks.push(chunk);
  return Buffer.concat(chunks).toString();
}

/** An app that is moving to razorts keeps its other engine for the views that are left. */
function isForOtherEngine({ app }: Response, served: ServedViews, name: unknown): boolean {
  if (typeof name !== "string" || served.has(name)) return false;
  const { engines } = app as unknown as { engines: Record<string, unknown> };
  return Boolean(app.get("view engine") || engines[extname(name)]);
}

/** Middleware that adds `res.view`, and makes `res.render` render these views. */
export function razor(
  views: DefinedList,
  defaults?: Defaults<[req: Request, res: Response]>,
  sending?: SendOptions,
): RequestHandler {
  const served = new ServedViews(views);

  function start(res: Response, name: string, model: unknown, options?: NamedRenderOptions) {
    const details = {
      defaults: typeof defaults === "function" ? defaults(res.req, res) : defaults,
      locals: { ...res.app.locals, ...res.locals },
      watchClient: watchResponse(res),
    };
    return served.render(details, name, model, options);
  }

  function view(res: Response, name: string, model: unknown, options?: NamedRenderOptions): void {
    const fail = res.req.next as Fail;
    respond(
      () => start(res, name, model, options),
      (page) => send(res, page, sending?.reuseBuffers ?? false, fail),
      fail,
    );
  }

  async function renderText(res: Response, name: string, model: unknown): Promise<string> {
    const page = await start(res, name, model);
    if (!page) throw new Error("The client left before the view had rendered.");
    return textOf(page);
  }

  function render(res: Response, name: string, locals?: object | Callback, callback?: Callback): void {
    const [model, done] = typeof locals === "function" ? [{}, locals as Callback] : [locals ?? {}, callback];
    if (!done) view(res, name, model);
    else {
      renderText(res, name, model)
        .then((html) => done(null, html), done)
        .catch(res.req.next);
    }
  }

  return (_req, res, next) => {
    const otherRender = res.render;
    res.view = (name: string, model?: unknown, options?: NamedRenderOptions) => view(res, name, model, options);
    res.render = ((...args: [string, object?, Callback?]) => {
      if (isForOtherEngine(res, served, args[0])) Reflect.apply(otherRender, res, args);
      else render(res, ...args);
    }) as Response["render"];
    next();
  };
}

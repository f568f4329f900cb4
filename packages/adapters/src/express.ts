import { extname } from "node:path";
import {
  type Answer,
  forbidsBody,
  type NamedRenderOptions,
  type RenderByName,
  ServedViews,
  type StreamedPage,
  type ViewList,
  WholePage,
} from "@razorts/runtime/serving";
import type { Application, Request, RequestHandler, Response } from "express";
import { layoutOption, textOf } from "./express/render.ts";
import { copyOf, type SendOptions, sendBytes } from "./node/sending.ts";
import { PageStream, watchResponse } from "./node/streaming.ts";
import { type Defaults, respond } from "./respond.ts";

export { viewEngine } from "./express/view-engine.ts";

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
  else if (res.headersSent && !res.writableEnded) res.end(copyOf(page));
  // `res.send` adds the length and the ETag, and knows HEAD, 204 and 304.
  else sendBytes(page, res, reuseBuffers, (body) => res.send(body));
}

type App = Application & { engines: Record<string, unknown>; parent?: App };

/** A mounted app inherits its parent's settings and engines, so only its own count. */
function hasOwnEngine(app: App | undefined, below: Application): boolean {
  if (!app || app === below) return false;
  const isOwn = Object.hasOwn(app.settings, "view engine") || Object.hasOwn(app.engines, ".tshtml");
  return isOwn || hasOwnEngine(app.parent, below);
}

/** An app that is moving to razorts keeps its other engine for the views that are left. `owner` uses the middleware. */
function isForOtherEngine(app: App, owner: Application, served: ServedViews, name: unknown): boolean {
  if (hasOwnEngine(app, owner)) return true;
  if (typeof name !== "string" || served.has(name)) return false;
  return Boolean(app.get("view engine") || app.engines[extname(name)]);
}

/** Middleware that adds `res.view`, and makes `res.render` render these views. */
export function razor(
  views: ViewList,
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

  function render(res: Response, name: string, locals?: object | Callback, callback?: Callback): void {
    const [model, done] = typeof locals === "function" ? [{}, locals as Callback] : [locals ?? {}, callback];
    const options = layoutOption(model, res.locals, res.app.locals);
    if (!done) view(res, name, model, options);
    else {
      textOf(() => start(res, name, model, options))
        .then((html) => done(null, html), done)
        .catch(res.req.next);
    }
  }

  return (_req, res, next) => {
    const { render: otherRender, app: owner } = res;
    res.view = (name: string, model?: unknown, options?: NamedRenderOptions) => view(res, name, model, options);
    res.render = ((...args: [string, object?, Callback?]) => {
      if (isForOtherEngine(res.app as App, owner, served, args[0])) Reflect.apply(otherRender, res, args);
      else render(res, ...args);
    }) as Response["render"];
    next();
  };
}

import { Readable } from "node:stream";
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
import type { FastifyInstance, FastifyPluginAsync, FastifyReply, FastifyRequest } from "fastify";
import { type SendOptions, sendBytes } from "./node/sending.ts";
import { PageStream, watchResponse } from "./node/streaming.ts";
import { type Defaults, respond } from "./respond.ts";

declare module "fastify" {
  interface FastifyReply {
    /** Renders a view and sends it. Return the result from an async handler, as with `send`. */
    view: RenderByName<this>;
    /** What views read as ViewData. */
    locals: Record<string, unknown>;
  }
}

export interface RazorOptions extends SendOptions {
  views: ViewList;
  defaults?: Defaults<[request: FastifyRequest, reply: FastifyReply]> | undefined;
  /** Lets `@fastify/compress` have streamed pages too. Set it to flush, or it holds back the top of the page. */
  compressStreams?: boolean | undefined;
}

const LOCALS = Symbol("razorts.locals");
type WithLocals = FastifyReply & { [LOCALS]?: Record<string, unknown> | null };

function sendStreamed(reply: FastifyReply, page: StreamedPage, mayCompress: boolean): void {
  // `@fastify/compress` cannot be flushed from outside. This header is its switch for one request.
  if (!mayCompress && "compress" in reply) reply.request.raw.headers["x-no-compression"] = "1";
  if (!reply.raw.headersSent) reply.removeHeader("content-length");
  if (reply.request.method === "HEAD") {
    page.cancel();
    // With no payload at all, Fastify would claim a length of 0.
    reply.send(Readable.from([]));
  } else reply.send(new PageStream(page, reply.raw));
}

function send(reply: FastifyReply, page: NonNullable<Answer>, options: RazorOptions): void {
  if (forbidsBody(reply.statusCode)) {
    if (!(page instanceof WholePage)) page.cancel();
    reply.send();
    return;
  }
  const { reuseBuffers = false, compressStreams = false } = options;
  if (!reply.hasHeader("content-type")) reply.header("content-type", page.type);
  if (page instanceof WholePage) sendBytes(page, reply.raw, reuseBuffers, (body) => reply.send(body));
  else sendStreamed(reply, page, compressStreams);
}

/** Each reply gets its own object, and only when it asks. */
function decorateWithLocals(app: FastifyInstance): void {
  app.decorateReply(LOCALS, null);
  app.decorateReply("locals", {
    getter(this: WithLocals) {
      this[LOCALS] ??= {};
      return this[LOCALS];
    },
    setter(this: WithLocals, locals: Record<string, unknown>) {
      this[LOCALS] = locals;
    },
  });
}

async function plugin(app: FastifyInstance, options: RazorOptions): Promise<void> {
  const { views, defaults } = options;
  const served = new ServedViews(views);
  if (!app.hasReplyDecorator("locals")) decorateWithLocals(app);
  app.decorateReply("view", function (this: FastifyReply, name: string, model?: unknown, given?: NamedRenderOptions) {
    const start = () => {
      const details = {
        defaults: typeof defaults === "function" ? defaults(this.request, this) : defaults,
        locals: this.locals,
        watchClient: watchResponse(this.raw),
      };
      return served.render(details, name, model, given);
    };
    respond(
      start,
      (page) => send(this, page, options),
      (error) => this.send(error),
    );
    return this;
  });
}

/** A plugin that adds `reply.view` and `reply.locals` to the scope that registers it. */
export const razor: FastifyPluginAsync<RazorOptions> = Object.assign(plugin, {
  [Symbol.for("skip-override")]: true,
  [Symbol.for("fastify.display-name")]: "razorts",
  [Symbol.for("plugin-meta")]: { name: "razorts" },
});

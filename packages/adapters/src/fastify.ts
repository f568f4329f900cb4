import { Readable } from "node:stream";
import {
  type Answer,
  type DefinedList,
  type NamedRenderOptions,
  type RenderByName,
  ServedViews,
  type StreamedPage,
  WholePage,
} from "@razorts/runtime/serving";
import type { FastifyInstance, FastifyPluginAsync, FastifyReply, FastifyRequest } from "fastify";
import { giveBackWhenSent, recogniser, toBuffer, writesStraightToSocket } from "./node/lending.ts";
import { PageStream, watchResponse } from "./node/streaming.ts";
import { type Defaults, forbidsBody, respond } from "./respond.ts";

declare module "fastify" {
  interface FastifyReply {
    /** Renders a view and sends it. Return the result from an async handler, as with `send`. */
    view: RenderByName<this>;
    /** What views read as ViewData. */
    locals: Record<string, unknown>;
  }
}

export interface RazorOptions {
  views: DefinedList;
  defaults?: Defaults<[request: FastifyRequest, reply: FastifyReply]> | undefined;
  /** Lets `@fastify/compress` have streamed pages too. Set it to flush, or it holds back the top of the page. */
  compressStreams?: boolean | undefined;
}

const LOCALS = Symbol("razorts.locals");
type WithLocals = FastifyReply & { [LOCALS]?: Record<string, unknown> | null };

const isOwnSend = recogniser("onSendHook(this, payloadToSend)");
let routeKey: symbol | undefined;

/** Fastify has no public way to ask this. If its inner form changes, the answer is a safe no. */
function hasNoSendHooks({ request }: FastifyReply): boolean {
  routeKey ??= Object.getOwnPropertySymbols(request).find((key) => key.description === "fastify.context");
  return routeKey !== undefined && Reflect.get(request, routeKey)?.onSend === null;
}

function sendWhole(reply: FastifyReply, { bytes }: WholePage): void {
  if (writesStraightToSocket(reply.raw) && isOwnSend(reply.send) && hasNoSendHooks(reply)) {
    const loan = bytes.lend();
    reply.send(toBuffer(loan.bytes));
    // A trailer's function was given the bytes, and may keep them.
    if (!reply.hasHeader("trailer")) giveBackWhenSent(reply.raw, loan);
  } else reply.send(toBuffer(bytes.finish()));
}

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

function send(reply: FastifyReply, page: NonNullable<Answer>, compressStreams: boolean): void {
  if (forbidsBody(reply.statusCode)) {
    if (!(page instanceof WholePage)) page.cancel();
    reply.send();
    return;
  }
  if (!reply.hasHeader("content-type")) reply.header("content-type", page.type);
  if (page instanceof WholePage) sendWhole(reply, page);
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
  const { views, defaults, compressStreams = false } = options;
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
      (page) => send(this, page, compressStreams),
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

import { RouteTable } from "@razorts/runtime/routing";
import { forbidsBody } from "@razorts/runtime/serving";
import { checkedLimits } from "../binding/limits.ts";
import { type AppSettings, Exchange } from "../controllers/exchange.ts";
import { normalBasePath } from "../controllers/urls.ts";
import { choseFraming, dropBodyHeaders, mergeHeaders } from "../http/headers.ts";
import { discard, isStream, type Reply, refusalReply, watchedStream } from "../http/reply.ts";
import { RequestError } from "../http/request-error.ts";
import { withBasePath } from "../http/requests.ts";
import type { LocalValues } from "../state/locals.ts";
import { Engines } from "../views/engines.ts";
import { defaultTimeZone, ViewRenderer } from "../views/renderer.ts";
import { checkOptions } from "./check-options.ts";
import { ControllerList } from "./controller-list.ts";
import { Failures } from "./failures.ts";
import { Invoker } from "./invoker.ts";
import type { AppOptions } from "./options.ts";
import { type Candidate, candidatesFor, chooseAction } from "./routing.ts";
import { statusReply } from "./status-pages.ts";
import { VisitorState } from "./visitor-state.ts";

export interface App {
  /** Answers any request, and never rejects. It needs no `this`. The context gets a copy of `locals`. */
  readonly fetch: (request: Request, locals?: LocalValues) => Promise<Response>;
  /** Whether a route leads from this path to a listed controller. If not, a host may try its own handlers. */
  readonly handles: (path: string) => boolean;
}

/** What the controller set on `this.Response` beats what its result chose. */
function applyResponse({ response }: Exchange, reply: Reply): void {
  reply.status = response.status ?? reply.status;
  if (!(Number.isInteger(reply.status) && reply.status >= 200 && reply.status <= 599)) {
    throw new RangeError(`A response's status must be from 200 to 599, but it is ${reply.status}.`);
  }
  mergeHeaders(reply.headers, response.headers);
}

/** Of what filters and the action have set, only that which described their own answer is dropped. */
function refuse(error: unknown, { response }: Exchange): Reply {
  if (!(error instanceof RequestError)) throw error;
  response.status = undefined;
  dropBodyHeaders(response.headers);
  return refusalReply(error.status, error.message, error.headers);
}

/** The exchange ends now, or with the reply's stream. */
async function toResponse(exchange: Exchange, reply: Reply, failures: Failures): Promise<Response> {
  const request = exchange.input.original;
  const onFailure = (error: unknown): Promise<unknown> => failures.report(error, request);
  const onEnd = (): Promise<void> => exchange.end(onFailure);
  const { body, status, statusText = "", headers } = reply;
  const init = { status, statusText, headers };
  if (forbidsBody(reply.status)) reply.headers.delete("Content-Length");
  const isSent = !forbidsBody(reply.status) && request.method !== "HEAD";
  if (isSent && isStream(body)) {
    return new Response(watchedStream(body, { onFailure, onEnd, watchClient: exchange.watchClient }), init);
  }
  discard(reply);
  await onEnd();
  return new Response(isSent ? body : null, init);
}

export function createApp(options: AppOptions): App {
  checkOptions(options);
  const settings: AppSettings = {
    routes: new RouteTable(options.routes),
    basePath: normalBasePath(options.basePath),
    limits: checkedLimits(options.limits),
    timeZoneOf: (context) => defaultTimeZone(options.renderOptions, context),
  };
  const state = new VisitorState(options, settings.basePath);
  const controllers = new ControllerList(options);
  const renderer = new ViewRenderer(new Engines(options.views, options.viewEngines), options.renderOptions);
  const failures = new Failures(options);
  const invoker = new Invoker(controllers, renderer, options.filters, failures);
  const { statusPage } = options;
  const stripped = options.basePathStripped ? settings.basePath : "";

  async function runAction(exchange: Exchange, candidates: Candidate[]): Promise<Reply> {
    return invoker.run(await chooseAction(exchange, candidates, controllers));
  }

  async function answer(exchange: Exchange): Promise<Reply> {
    const candidates = candidatesFor(exchange.input.url.pathname, settings, controllers);
    if (candidates.length === 0 && !statusPage) throw new RequestError(404, "Not Found");
    const save = await state.load(exchange);
    let wasRefused = false;
    const own = await runAction(exchange, candidates).catch((error) => {
      wasRefused = true;
      return refuse(error, exchange);
    });
    const page = statusPage && (await statusReply(statusPage, own, exchange, invoker));
    const reply = page ?? own;
    try {
      applyResponse(exchange, reply);
      if (page || !wasRefused) await save(reply, page !== undefined);
    } catch (error) {
      discard(reply);
      throw error;
    }
    return reply;
  }

  return {
    async fetch(received, locals) {
      const request = stripped ? withBasePath(received, stripped) : received;
      const exchange = new Exchange(request, settings, locals);
      const reply = await answer(exchange).catch((error) => failures.reply(error, request));
      const response = await toResponse(exchange, reply, failures);
      if (!reply.hasDefaultFraming && reply.headers.has("X-Frame-Options")) choseFraming.add(response);
      return response;
    },
    handles: (path) => candidatesFor(stripped + path, settings, controllers).length > 0,
  };
}

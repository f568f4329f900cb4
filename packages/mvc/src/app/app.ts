import { TOKEN_FIELD } from "@razorts/runtime/forms";
import { RouteTable } from "@razorts/runtime/routing";
import { forbidsBody } from "@razorts/runtime/serving";
import { checkedLimits } from "../binding/limits.ts";
import { type AppSettings, Exchange } from "../controllers/exchange.ts";
import { normalBasePath } from "../controllers/urls.ts";
import { discard, isStream, type Reply, watchedStream } from "../http/reply.ts";
import { RequestError } from "../http/request-error.ts";
import { TOKEN_HEADER } from "../state/anti-forgery.ts";
import { Engines } from "../views/engines.ts";
import { defaultTimeZone, ViewRenderer } from "../views/renderer.ts";
import { checkOptions } from "./check-options.ts";
import { ControllerList } from "./controller-list.ts";
import { Failures } from "./failures.ts";
import { Invoker } from "./invoker.ts";
import type { AppOptions } from "./options.ts";
import { candidatesFor, chooseAction } from "./routing.ts";
import { VisitorState } from "./visitor-state.ts";

export interface App {
  /** Answers any request, and never rejects. It needs no `this`. */
  readonly fetch: (request: Request) => Promise<Response>;
  /** Whether a route leads from this path to a listed controller. If not, a host may try its own handlers. */
  readonly handles: (path: string) => boolean;
}

/** What the controller set on `this.Response` beats what its result chose. */
function applyResponse({ response }: Exchange, reply: Reply): void {
  reply.status = response.status ?? reply.status;
  if (!(Number.isInteger(reply.status) && reply.status >= 200 && reply.status <= 599)) {
    throw new RangeError(`A response's status must be from 200 to 599, but it is ${reply.status}.`);
  }
  for (const [name, value] of response.headers) {
    if (name === "set-cookie") reply.headers.append(name, value);
    else reply.headers.set(name, value);
  }
}

/** The exchange ends now, or with the reply's stream. */
async function toResponse(exchange: Exchange, reply: Reply, failures: Failures): Promise<Response> {
  const request = exchange.input.original;
  const onFailure = (error: unknown): Promise<unknown> => failures.report(error, request);
  const onEnd = (): Promise<void> => exchange.end(onFailure);
  const { body, ...init } = reply;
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
  const invoker = new Invoker(controllers, renderer);
  const failures = new Failures(options);

  async function answer(exchange: Exchange): Promise<Reply> {
    const { input } = exchange;
    const candidates = candidatesFor(input.url.pathname, settings, controllers);
    if (candidates.length === 0) throw new RequestError(404, "Not Found");
    const save = await state.load(exchange);
    const chosen = await chooseAction(exchange, candidates, controllers);
    if (chosen.action.verb !== "GET" && chosen.action.needsToken) {
      exchange.antiForgery.check(input.original.headers.get(TOKEN_HEADER) || (await input.formText(TOKEN_FIELD)));
    }
    const reply = await invoker.run(chosen);
    try {
      applyResponse(exchange, reply);
      await save(reply);
    } catch (error) {
      discard(reply);
      throw error;
    }
    return reply;
  }

  return {
    async fetch(request) {
      const exchange = new Exchange(request, settings);
      const reply = await answer(exchange).catch((error) => failures.reply(error, request));
      return toResponse(exchange, reply, failures);
    },
    handles: (path) => candidatesFor(path, settings, controllers).length > 0,
  };
}

import type { Host, RouteValues } from "@razorts/runtime";
import {
  type Answer,
  type ChildOutput,
  findPartial,
  HTML,
  type NamedRenderOptions,
  type Page,
  toStream,
  WholePage,
} from "@razorts/runtime/serving";
import type { ActionContext, ControllerContext } from "../controllers/context.ts";
import type { Controller } from "../controllers/controller.ts";
import type { ViewResult } from "../controllers/results.ts";
import { clientLeft, type Reply, textOf, wholeReply } from "../http/reply.ts";
import type { Engines, EngineView } from "./engines.ts";

/** The action whose view is being rendered. */
export interface RunningAction {
  readonly controller: Controller;
  readonly context: ActionContext;
  /** The view that will hold the output: the one that called a child action, or another engine's partial. */
  readonly caller: Page | undefined;
  runChild(values: RouteValues, caller: Page): Promise<ChildOutput>;
}

type RenderDefaults = Omit<NamedRenderOptions, "host" | "basePath" | "modelState" | "tempData" | "fragment" | "schema">;
export type AppRenderOptions = RenderDefaults | ((context: ControllerContext) => RenderDefaults | undefined);

/** For `bind`. The function may set a policy with a new nonce, which no page would have, so its headers are undone. */
export function defaultTimeZone(options: AppRenderOptions | undefined, context: ControllerContext): string | undefined {
  if (typeof options !== "function") return options?.timeZone;
  const { headers } = context.Response;
  const before = [...headers];
  const timeZone = options(context)?.timeZone;
  for (const name of [...headers.keys()]) headers.delete(name);
  for (const [name, value] of before) headers.append(name, value);
  return timeZone;
}

const MOST_LEVELS = 512;
const POLICY_HEADERS = ["Content-Security-Policy", "Content-Security-Policy-Report-Only"];

/** The TempData cookie must go out first, but depends on what the page reads. So a page with TempData is sent whole. */
function canStream({ exchange, IsChildAction }: ActionContext): boolean {
  return !IsChildAction && exchange.tempData.isEmpty && exchange.input.original.method !== "HEAD";
}

async function replyTo(page: Answer, streams: boolean, context: ActionContext): Promise<Reply> {
  if (!page) throw clientLeft();
  if (page instanceof WholePage) return wholeReply(200, page.type, page.bytes.finish());
  const body = toStream(page);
  if (!streams || !canStream(context)) {
    return wholeReply(200, page.type, new Uint8Array(await new Response(body).arrayBuffer()));
  }
  // A form may still come, and by then its cookie could not be set.
  context.antiForgeryToken();
  return { status: 200, headers: new Headers({ "Content-Type": page.type }), body };
}

export class ViewRenderer {
  readonly #engines: Engines;
  readonly #defaults: AppRenderOptions | undefined;

  constructor(engines: Engines, defaults: AppRenderOptions | undefined) {
    this.#engines = engines;
    this.#defaults = defaults;
  }

  async render(
    result: ViewResult,
    running: RunningAction,
    viewData: object = running.controller.ViewData,
    depth = 0,
  ): Promise<Reply> {
    const { kind, viewName, model, stream = false, ...options } = result;
    const { context, controller } = running;
    const { exchange, target } = context;
    const { compiled } = this.#engines;
    const { action } = context.RouteData.Values;
    if ((viewName ?? action) === undefined) throw new TypeError("statusPage has no action, so it must name its view.");
    const name = viewName ?? String(action);
    const isPartial = kind === "partialView";
    const search = { controller: target.name, isPartial };
    const view = this.#engines.find(name, search, () => compiled.find(name, target.name, isPartial));
    if ("render" in view) {
      if (options.layout || options.fragment) {
        throw new TypeError(`The view "${name}" comes from another engine, so it takes no layout or fragment option.`);
      }
      return wholeReply(200, HTML, await this.#renderForeign(view, model, viewData, running, depth));
    }
    const defaults = this.#defaultsFor(running);
    const found = (layout: typeof options.layout) =>
      typeof layout === "string" ? compiled.layout(layout, target.name) : layout;
    const defaultLayout = options.layout === undefined && !isPartial ? found(defaults?.layout) : undefined;
    const details = {
      defaults: { ...defaults, layout: defaultLayout },
      locals: viewData,
      watchClient: exchange.watchClient,
    };
    const page = await compiled.render(details, view, model, {
      ...options,
      layout: found(options.layout),
      modelState: controller.ModelState,
      basePath: exchange.settings.basePath,
      // A page has one nonce, though a function may give a new one each time that it is asked.
      nonce: running.caller?.render.options.nonce,
      host: this.#host(running, depth, !stream || !canStream(context)),
    });
    return replyTo(page, stream, context);
  }

  #defaultsFor({ context, caller }: RunningAction): RenderDefaults | undefined {
    if (typeof this.#defaults !== "function") return this.#defaults;
    if (!caller?.render.options.nonce) return this.#defaults(context);
    // A child action keeps its page's nonce, so the policy that names that one must stay too.
    const { headers } = context.Response;
    const policies = POLICY_HEADERS.map((name) => [name, headers.get(name)] as const);
    const defaults = this.#defaults(context);
    for (const [name, policy] of policies) if (policy !== null) headers.set(name, policy);
    return defaults;
  }

  #host(running: RunningAction, depth: number, isWhole: boolean): Host {
    const { context } = running;
    const { exchange, target, RouteData } = context;
    return {
      request: context.Request,
      routeValues: RouteData.Values,
      isChildAction: context.IsChildAction,
      routeUrl: (values, routeName) => exchange.settings.routes.generate(values, RouteData.Values, routeName),
      antiForgeryToken: () => context.antiForgeryToken(),
      _mvc: {
        folder: `${target.name}/`,
        tempData: context.TempData,
        runChild: running.runChild,
        caller: running.caller,
        isWhole,
        findPartial: this.#engines.hasOthers
          ? findPartial((name, findCompiled) => {
              const view = this.#engines.find(name, { controller: target.name, isPartial: true }, findCompiled);
              if (!("render" in view)) return view;
              return (model, viewData, caller) =>
                this.#renderForeign(view, model, viewData, { ...running, caller }, depth);
            })
          : undefined,
      },
    };
  }

  #renderForeign(
    view: EngineView,
    Model: unknown,
    ViewData: object,
    running: RunningAction,
    depth: number,
  ): string | Promise<string> {
    const partial = async (viewName: string, ...given: unknown[]): Promise<string> => {
      if (depth >= MOST_LEVELS) {
        throw new RangeError(
          `Partials are nested more than ${MOST_LEVELS} levels deep. Does ${viewName} render itself?`,
        );
      }
      // Waiting once empties the call stack, so deeply nested partials cannot overflow it.
      await undefined;
      const model = given.length > 0 ? given[0] : Model;
      return textOf(await this.render({ kind: "partialView", viewName, model }, running, { ...ViewData }, depth + 1));
    };
    const { controller, context } = running;
    return view.render({ Model, ViewData, ModelState: controller.ModelState, context, partial });
  }
}

import type { Host, RouteValues } from "@razorts/runtime";
import { type Answer, type ChildOutput, findPartial, toStream, WholePage } from "@razorts/runtime/serving";
import type { AppOptions } from "../app/options.ts";
import type { ActionContext } from "../controllers/context.ts";
import type { Controller } from "../controllers/controller.ts";
import type { ViewResult } from "../controllers/results.ts";
import { clientLeft, HTML, type Reply, textOf, wholeReply } from "../http/reply.ts";
import { Engines, type EngineView } from "./engines.ts";

/** The action whose view is being rendered. */
export interface Scene {
  readonly controller: Controller;
  readonly context: ActionContext;
  runChild(values: RouteValues): Promise<ChildOutput>;
}

const MOST_LEVELS = 512;

/** Cookies are headers, and only the whole page tells which TempData was read. So a page with any is never streamed. */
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
  readonly #defaults: AppOptions["renderOptions"];

  constructor({ views, viewEngines, renderOptions }: AppOptions) {
    this.#engines = new Engines(views, viewEngines);
    this.#defaults = renderOptions;
  }

  async render(
    result: ViewResult,
    scene: Scene,
    viewData: object = scene.controller.ViewData,
    depth = 0,
  ): Promise<Reply> {
    const { kind, viewName, model, stream = false, ...options } = result;
    const { context, controller } = scene;
    const { exchange, target } = context;
    const { compiled } = this.#engines;
    const name = viewName ?? String(context.RouteData.Values.action);
    const isPartial = kind === "partialView";
    const search = { controller: target.name, isPartial };
    const view = this.#engines.find(name, search, () => compiled.find(name, target.name, isPartial));
    if ("render" in view) {
      if (options.layout || options.fragment) {
        throw new TypeError(`The view "${name}" comes from another engine, so it takes no layout or fragment option.`);
      }
      return wholeReply(200, HTML, await this.#renderForeign(view, model, viewData, scene, depth));
    }
    const defaults = typeof this.#defaults === "function" ? this.#defaults(context) : this.#defaults;
    const layout = options.layout === undefined && !isPartial ? defaults?.layout : options.layout;
    const visit = { defaults: { ...defaults, layout: undefined }, locals: viewData, watchClient: exchange.watchClient };
    const page = await compiled.site.render(visit, view, model, {
      ...options,
      layout: typeof layout === "string" ? compiled.layout(layout, target.name) : layout,
      modelState: controller.ModelState,
      basePath: exchange.settings.basePath,
      host: this.#host(scene, depth),
    });
    return replyTo(page, stream, context);
  }

  #host(scene: Scene, depth: number): Host {
    const { context } = scene;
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
        runChild: scene.runChild,
        findPartial: this.#engines.hasOthers
          ? findPartial((name, findCompiled) => {
              const view = this.#engines.find(name, { controller: target.name, isPartial: true }, findCompiled);
              if (!("render" in view)) return view;
              return (model, viewData) => this.#renderForeign(view, model, viewData, scene, depth);
            })
          : undefined,
      },
    };
  }

  #renderForeign(
    view: EngineView,
    Model: unknown,
    ViewData: object,
    scene: Scene,
    depth: number,
  ): string | Promise<string> {
    const partial = async (viewName: string, ...given: unknown[]): Promise<string> => {
      if (depth >= MOST_LEVELS) {
        throw new RangeError(
          `Partials are nested more than ${MOST_LEVELS} levels deep. Does ${viewName} render itself?`,
        );
      }
      // Each level starts on a fresh stack.
      await undefined;
      const model = given.length > 0 ? given[0] : Model;
      return textOf(await this.render({ kind: "partialView", viewName, model }, scene, { ...ViewData }, depth + 1));
    };
    return view.render({ Model, ViewData, ModelState: scene.controller.ModelState, context: scene.context, partial });
  }
}

import { ViewNotFoundError } from "@razorts/runtime";
import { CompiledViews, type ViewList, type ViewMiss } from "@razorts/runtime/serving";
import type { ControllerContext } from "../controllers/context.ts";
import type { Controller } from "../controllers/controller.ts";

export interface ViewSearch {
  /** The folder of the request's controller, such as `Albums`. */
  readonly controller: string;
  readonly isPartial: boolean;
}

/** What another engine's view renders from. */
export interface ViewInput extends Pick<Controller, "ViewData" | "ModelState"> {
  // biome-ignore lint/suspicious/noExplicitAny: other engines' templates are not typed
  readonly Model: any;
  readonly context: ControllerContext;
  /** The HTML of a partial from any engine. */
  partial(name: string, model?: unknown): Promise<string>;
}

export interface EngineView {
  /** The HTML is trusted, so the engine must have encoded its values. */
  render(input: ViewInput): string | Promise<string>;
}

export interface ViewEngine {
  findView(name: string, search: ViewSearch): EngineView | ViewMiss;
}

function isMiss(found: object): found is ViewMiss {
  return "searched" in found;
}

/** The compiled views and the other engines, in the order that they are asked. */
export class Engines {
  readonly compiled: CompiledViews;
  readonly hasOthers: boolean;
  readonly #order: readonly (ViewEngine | undefined)[];

  constructor(views: ViewList, listed: readonly (ViewEngine | ViewList)[] = []) {
    this.compiled = new CompiledViews(views);
    this.#order = (listed.includes(views) ? listed : [views, ...listed]).map((engine) => {
      if (engine === views) return undefined;
      if (typeof (engine as ViewEngine | undefined)?.findView === "function") return engine as ViewEngine;
      throw new TypeError("Each of viewEngines must have a findView method, or be the views option itself.");
    });
    this.hasOthers = this.#order.length > 1;
  }

  /** `findCompiled` answers for razorts, since where it looks depends on who is asking. */
  find<Own extends object>(name: string, search: ViewSearch, findCompiled: () => Own | ViewMiss): Own | EngineView {
    const searched: string[] = [];
    for (const engine of this.#order) {
      const found = engine ? engine.findView(name, search) : findCompiled();
      if (engine && !(found && (isMiss(found) || "render" in found))) {
        throw new TypeError(
          `A view engine's findView must return { render } or { searched }. For "${name}", one did not.`,
        );
      }
      if (!isMiss(found)) return found;
      searched.push(...found.searched);
    }
    throw new ViewNotFoundError(search.isPartial ? "partial" : "view", name, undefined, searched);
  }
}

// From a name to a controller that is ready to run.
import type { RouteValues } from "@razorts/runtime";
import { valueMap } from "@razorts/runtime/routing";
import { isAction } from "../controllers/actions.ts";
import {
  type ActionContext,
  type ControllerContext,
  type ListedController,
  ROUTING_KEYS,
} from "../controllers/context.ts";
import { attach, Controller } from "../controllers/controller.ts";
import { classFilters } from "../controllers/filters.ts";
import type { AppOptions } from "./options.ts";

/** `next()` gives what the next factory makes, or at the end `new` of the listed class. */
export type ControllerFactory = (name: string, context: ControllerContext, next: () => Controller) => Controller;

const DISPOSERS = [Symbol.asyncDispose, Symbol.dispose, "dispose", "Dispose"];

function dispose(controller: Controller): unknown {
  const methods = DISPOSERS.map((key) => Reflect.get(controller, key));
  return methods.find((method) => typeof method === "function" && !isAction(method))?.call(controller);
}

/** Later values win, whatever their case. The keys that choose the action come out in lower case. */
export function mergeValues(...sources: (RouteValues | undefined)[]): Record<string, unknown> {
  const entries = [...valueMap(...sources)].filter(([lower]) => lower !== "__proto__");
  return Object.fromEntries(
    entries.map(([lower, [key, value]]) => [ROUTING_KEYS.includes(lower) ? lower : key, value]),
  );
}

export class ControllerList {
  readonly #targets = new Map<string, ListedController>();
  readonly #factories: readonly ControllerFactory[];

  constructor({ controllers, controllerFactory = [] }: AppOptions) {
    if (!controllers) throw new TypeError("createApp needs controllers, such as { Home: HomeController }.");
    for (const [name, type] of Object.entries(controllers)) {
      if (!(type?.prototype instanceof Controller)) {
        throw new TypeError(`controllers.${name} must be a class that extends Controller.`);
      }
      if (this.#targets.has(name.toLowerCase())) throw new TypeError(`Two controllers are named "${name}".`);
      // Bad filters fail now, not on some later request.
      classFilters(type);
      this.#targets.set(name.toLowerCase(), { name, type });
    }
    this.#factories = [controllerFactory].flat();
  }

  /** The controller that the values name, and the values with its name and area as they are listed. */
  find(values: RouteValues): [ListedController, RouteValues] | undefined {
    const { area, controller } = values;
    // Otherwise `/Admin%2FUsers` would reach an area's controller without going through the area's routes.
    if (typeof controller !== "string" || controller.includes("/")) return undefined;
    const target = this.#targets.get((area ? `${area}/${controller}` : controller).toLowerCase());
    if (!target) return undefined;
    const slash = target.name.lastIndexOf("/");
    const listedArea = slash < 0 ? {} : { area: target.name.slice(0, slash) };
    return [target, { ...values, ...listedArea, controller: target.name.slice(slash + 1) }];
  }

  /** Every controller that a factory gives is disposed, even one that an outer factory drops. */
  create(context: ActionContext): Controller {
    const { name, type } = context.target;
    const made = new Set<Controller>();
    const make = (index: number): Controller => {
      const factory = this.#factories[index];
      const controller: unknown = factory ? factory(name, context, () => make(index + 1)) : new type();
      if (!(controller instanceof Controller)) {
        throw new TypeError(
          `A controller factory must return a Controller, and not a promise. For ${name}, one did not.`,
        );
      }
      if (!made.has(controller)) {
        attach(controller, context);
        made.add(controller);
        context.onDispose(() => dispose(controller));
      }
      return controller;
    };
    return make(0);
  }
}

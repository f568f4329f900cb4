// What runs around an action. Filters hang on the action that was chosen, so how it was reached cannot matter.
import type { ControllerContext } from "./context.ts";
import type { Controller } from "./controller.ts";
import type { ActionResult } from "./results.ts";

export interface FilterContext extends ControllerContext {
  /** For its `ViewBag`, and to make results with. */
  readonly Controller: Controller;
  /** The action's argument: the route's and the query's values. */
  readonly ActionParameters: Record<string, unknown>;
}

/** `next()` runs the filters after this one and then the action, and gives their result. */
export type Filter = (
  context: FilterContext,
  next: () => Promise<ActionResult>,
) => ActionResult | Promise<ActionResult>;

/** A guard that is missing, as after a circular import, must not leave its action open. */
export function checkedFilters(filters: unknown, owner: string): readonly Filter[] {
  if (filters === undefined) return [];
  if (Array.isArray(filters) && [...filters].every((filter) => typeof filter === "function")) return filters;
  throw new TypeError(`${owner} must be a list of functions, each (context, next) => result.`);
}

function withBases(type: unknown): { name: string; filters?: unknown }[] {
  return typeof type === "function" ? [...withBases(Object.getPrototypeOf(type)), type] : [];
}

/** The `static filters` of these classes and of those that they extend, base classes first. */
export function classFilters(...types: unknown[]): Filter[] {
  return [...new Set(types.flatMap(withBases))]
    .filter((type) => Object.hasOwn(type, "filters"))
    .flatMap((type) => checkedFilters(type.filters, `${type.name}.filters`));
}

const warned = new WeakSet<object>();

/** A forgotten `static` would leave the actions open. It is no error, since a controller may use the name for data. */
export function warnOfInstanceFilters(controller: Controller): void {
  const { value } = Object.getOwnPropertyDescriptor(controller, "filters") ?? {};
  const type = Object.getPrototypeOf(controller).constructor;
  if (!Array.isArray(value) || !value.some((item) => typeof item === "function") || warned.has(type)) return;
  warned.add(type);
  console.warn(`razorts does not run the filters of ${type.name}. If they guard its actions, write: static filters.`);
}

export interface FilteredAction {
  /** Such as `Albums/Edit`. */
  readonly name: string;
  run(): Promise<ActionResult>;
  /** Told of an error that comes when the filter around it has stopped waiting. */
  onLateFailure(error: unknown): unknown;
}

export async function runFilters(
  [filter, ...inner]: readonly Filter[],
  context: FilterContext,
  action: FilteredAction,
): Promise<ActionResult> {
  if (!filter) return action.run();
  const subject = `${filter.name ? `The filter ${filter.name}` : "A filter"} of ${action.name}`;
  let [wasCalled, hasReturned] = [false, false];
  const proceed = async (): Promise<ActionResult> => {
    if (hasReturned) throw new Error(`${subject} called next() after it had returned.`);
    if (wasCalled) throw new Error(`${subject} called next() twice. An action runs only once.`);
    wasCalled = true;
    return runFilters(inner, context, action);
  };
  const next = (): Promise<ActionResult> => {
    const result = proceed();
    // A filter may drop the promise, and a rejection that no one handles would end the process.
    result.catch((error) => hasReturned && action.onLateFailure(error));
    return result;
  };
  try {
    const result = await filter(context, next);
    if (typeof result === "object" && result !== null) return result;
    throw new TypeError(`${subject} returned ${String(result)}. Return next(), or a result in place of the action's.`);
  } finally {
    hasReturned = true;
  }
}

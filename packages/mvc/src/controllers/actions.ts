import type { Limits } from "../binding/limits.ts";
import { checkedFilters, type Filter } from "./filters.ts";
import type { ActionResult } from "./results.ts";

export type Verb = "GET" | "POST" | "PUT" | "PATCH" | "DELETE" | "child";
export type ActionReturn = ActionResult | Promise<ActionResult>;

export interface ActionOptions {
  /** Its name in URLs, and its view's. By default it is the field's. */
  name?: string | undefined;
  /** False lets requests in with no token, as a webhook needs. */
  antiForgery?: boolean | undefined;
  /** They run inside the application's and the controller's. */
  filters?: readonly Filter[] | undefined;
  /** Each replaces the application's, as an upload needs. */
  limits?: Partial<Limits> | undefined;
}

/** A test calls it like any method. */
export type Action<Values, Result> = (values?: Values) => Result;

export type Declaration<Values, Result> =
  [run: (values: Values) => Result] | [options: ActionOptions, run: (values: Values) => Result];

export interface DeclaredAction {
  readonly verb: Verb;
  readonly name: string;
  readonly needsToken: boolean;
  readonly filters: readonly Filter[];
  readonly limits: Partial<Limits> | undefined;
  readonly run: (values: object) => ActionReturn;
}

/** Which functions are actions. A property on the function would let any other object pass for one. */
const declared = new WeakMap<object, ActionOptions & { verb: Verb; filters: readonly Filter[] }>();

export function declareAction<Values, Result>(verb: Verb, args: Declaration<Values, Result>): Action<Values, Result> {
  const [options, run] = args.length === 1 ? [{}, args[0]] : args;
  if (typeof run !== "function")
    throw new TypeError("An action is declared with a function, after its options if any.");
  const action = (values?: Values): Result => run(values ?? ({} as Values));
  // `this.post(this.Other)` is another way to the same action, so it keeps that one's filters.
  const filters = [...checkedFilters(options?.filters, "An action's filters"), ...(declared.get(run)?.filters ?? [])];
  declared.set(action, { ...options, verb, filters });
  return action;
}

export function isAction(value: unknown): boolean {
  return declared.has(value as object);
}

/** The controller's actions of this name, one for each verb. Only its own fields are read, and no getter runs. */
export function actionsNamed(controller: object, wanted: string): Map<Verb, DeclaredAction> {
  const actions = new Map<Verb, DeclaredAction>();
  for (const field of Object.keys(controller)) {
    const run = Object.getOwnPropertyDescriptor(controller, field)?.value;
    const mark = declared.get(run);
    const name = mark?.name ?? field;
    if (!mark || name.toLowerCase() !== wanted.toLowerCase()) continue;
    if (actions.has(mark.verb)) {
      throw new TypeError(`${controller.constructor.name} declares two ${mark.verb} actions named "${name}".`);
    }
    const { verb, antiForgery, filters, limits } = mark;
    actions.set(verb, { verb, name, needsToken: antiForgery !== false, filters, limits, run });
  }
  return actions;
}

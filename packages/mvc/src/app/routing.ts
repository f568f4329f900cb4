// From a request to the action that answers it.
import type { RouteValues } from "@razorts/runtime";
import { OVERRIDE_NAME } from "../binding/input.ts";
import { actionsNamed, type DeclaredAction, type Verb } from "../controllers/actions.ts";
import { ActionContext, type ListedController } from "../controllers/context.ts";
import type { Controller } from "../controllers/controller.ts";
import type { AppSettings, Exchange } from "../controllers/exchange.ts";
import { pathWithin } from "../controllers/urls.ts";
import { RequestError } from "../http/request-error.ts";
import { type ControllerList, mergeValues } from "./controller-list.ts";

export interface ChosenAction {
  readonly controller: Controller;
  readonly context: ActionContext;
  readonly action: DeclaredAction;
}

export type Candidate = [target: ListedController, values: RouteValues];

const METHODS = ["GET", "HEAD", "POST", "PUT", "PATCH", "DELETE"];

/** The controllers that the path's routes name, in order. */
export function candidatesFor(
  path: string,
  { routes, basePath }: AppSettings,
  controllers: ControllerList,
): Candidate[] {
  const inner = pathWithin(basePath, path);
  const matches = inner === undefined ? [] : routes.match(inner);
  return matches.map((values) => controllers.find(mergeValues(values))).filter((found) => found !== undefined);
}

/** A POST may become PUT, PATCH or DELETE. It never becomes GET, which would skip the anti-forgery check. */
async function methodOf({ input }: Exchange): Promise<string> {
  const { method, headers } = input.original;
  if (method !== "POST") return method;
  const asked = headers.get(OVERRIDE_NAME) ?? (await input.formText(OVERRIDE_NAME)) ?? input.query().get(OVERRIDE_NAME);
  return /^(?:PUT|PATCH|DELETE)$/i.exec(asked ?? "")?.[0].toUpperCase() ?? method;
}

function verbOf(method: string): Verb {
  return (method === "HEAD" ? "GET" : method) as Verb;
}

/** The first route whose controller declares the action for the request's method wins. */
export async function chooseAction(
  exchange: Exchange,
  candidates: Candidate[],
  controllers: ControllerList,
): Promise<ChosenAction> {
  const allowed = new Set<Verb>();
  for (const [target, values] of candidates) {
    const context = new ActionContext(exchange, target, values);
    const controller = controllers.create(context);
    const actions = actionsNamed(controller, String(values.action ?? ""));
    actions.delete("child");
    const action = actions.size > 0 && actions.get(verbOf(await methodOf(exchange)));
    if (action) return { controller, context, action };
    for (const verb of actions.keys()) allowed.add(verb);
  }
  if (allowed.size === 0) throw new RequestError(404, "Not Found");
  const Allow = METHODS.filter((method) => allowed.has(verbOf(method))).join(", ");
  throw new RequestError(405, "Method Not Allowed", { Allow });
}

// From a request to the action that answers it.
import type { RouteValues } from "@razorts/runtime";
import { TOKEN_FIELD } from "@razorts/runtime/forms";
import { OVERRIDE_NAME } from "../binding/input.ts";
import { checkedLimits, type Limits, widestLimits } from "../binding/limits.ts";
import { actionsNamed, type DeclaredAction, type Verb } from "../controllers/actions.ts";
import { ActionContext, type ListedController } from "../controllers/context.ts";
import type { Controller } from "../controllers/controller.ts";
import type { AppSettings, Exchange } from "../controllers/exchange.ts";
import { pathWithin } from "../controllers/urls.ts";
import { RequestError } from "../http/request-error.ts";
import { TOKEN_HEADER } from "../state/anti-forgery.ts";
import { type ControllerList, mergeValues } from "./controller-list.ts";

export interface ChosenAction {
  readonly controller: Controller;
  readonly context: ActionContext;
  readonly action: DeclaredAction;
  /** The checks that come after the filters, so that a filter can refuse a request before its body is read. */
  readonly admit?: () => Promise<void>;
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

function notAllowed(verbs: Iterable<Verb>): RequestError {
  const allowed = new Set(verbs);
  const Allow = METHODS.filter((method) => allowed.has(verbOf(method))).join(", ");
  return new RequestError(405, "Method Not Allowed", { Allow });
}

function limitsOf(action: DeclaredAction, { settings }: Exchange): Limits {
  return checkedLimits(action.limits, settings.limits);
}

/** A POST's form may name the method, so it is read within the widest limits of the actions that it could choose. */
async function actionForMethod(
  actions: Map<Verb, DeclaredAction>,
  exchange: Exchange,
): Promise<DeclaredAction | undefined> {
  const { input } = exchange;
  if (input.original.method !== "POST") return actions.get(verbOf(input.original.method));
  const choices = [...actions.values()].filter(({ verb }) => verb !== "GET");
  const [first] = choices;
  if (!first) return undefined;
  // With no choice to make, an upload stays unread until its filters have let it in.
  if (choices.length === 1 && first.verb === "POST" && first.limits) return first;
  input.limitTo(widestLimits(choices.map((action) => limitsOf(action, exchange))));
  return actions.get(verbOf(await methodOf(exchange)));
}

async function admit(exchange: Exchange, action: DeclaredAction, verbs: Iterable<Verb>): Promise<void> {
  const { input, antiForgery } = exchange;
  if (verbOf(await methodOf(exchange)) !== action.verb) throw notAllowed(verbs);
  if (action.verb === "GET" || !action.needsToken) return;
  antiForgery.check(input.original.headers.get(TOKEN_HEADER) || (await input.formText(TOKEN_FIELD)));
}

/** The first route whose controller declares the action for the request's method wins. */
export async function chooseAction(
  exchange: Exchange,
  candidates: Candidate[],
  controllers: ControllerList,
): Promise<ChosenAction> {
  const allowed: Verb[] = [];
  for (const [target, values] of candidates) {
    const context = new ActionContext(exchange, target, values);
    const controller = controllers.create(context);
    const actions = actionsNamed(controller, String(values.action ?? ""));
    actions.delete("child");
    allowed.push(...actions.keys());
    const action = await actionForMethod(actions, exchange);
    if (!action) continue;
    exchange.input.limitTo(limitsOf(action, exchange));
    return { controller, context, action, admit: () => admit(exchange, action, allowed) };
  }
  throw allowed.length === 0 ? new RequestError(404, "Not Found") : notAllowed(allowed);
}

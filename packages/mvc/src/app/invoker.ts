// Runs actions, their filters and their results, for a request and for `Html.Action` alike.
import { RenderError, type RouteValues } from "@razorts/runtime";
import type { ChildOutput, Page } from "@razorts/runtime/serving";
import { actionsNamed } from "../controllers/actions.ts";
import { ActionContext } from "../controllers/context.ts";
import type { Controller } from "../controllers/controller.ts";
import {
  checkedFilters,
  classFilters,
  type Filter,
  runFilters,
  warnOfInstanceFilters,
} from "../controllers/filters.ts";
import type { ActionResult } from "../controllers/results.ts";
import { discard, type Reply, textOf } from "../http/reply.ts";
import { RequestError } from "../http/request-error.ts";
import type { ViewRenderer } from "../views/renderer.ts";
import { type ControllerList, mergeValues } from "./controller-list.ts";
import { execute } from "./execute.ts";
import type { Failures } from "./failures.ts";
import type { ChosenAction } from "./routing.ts";

const MOST_LEVELS = 32;
/** Child actions run side by side, so one that calls itself twice would fill the memory before it got that deep. */
const MOST_IN_A_REQUEST = 10_000;

export class Invoker {
  readonly #controllers: ControllerList;
  readonly #views: ViewRenderer;
  readonly #filters: readonly Filter[];
  readonly #failures: Failures;

  constructor(controllers: ControllerList, views: ViewRenderer, filters: unknown, failures: Failures) {
    this.#controllers = controllers;
    this.#views = views;
    this.#filters = checkedFilters(filters, "filters");
    this.#failures = failures;
  }

  async run({ controller, context, action, admit }: ChosenAction, caller?: Page): Promise<Reply> {
    context.RouteData.Values.action = action.name;
    const values = context.actionValues();
    warnOfInstanceFilters(controller);
    // A factory may give another class than the listed one, and then the filters of both hold.
    const ofClasses = classFilters(context.target.type, Object.getPrototypeOf(controller).constructor);
    const filterContext = Object.assign(context, { Controller: controller, ActionParameters: values });
    const result = await runFilters([...this.#filters, ...ofClasses, ...action.filters], filterContext, {
      name: `${context.target.name}/${action.name}`,
      async run() {
        if (admit) await admit();
        return action.run(values);
      },
      onLateFailure: (error) => error instanceof RequestError || this.#failures.report(error, context.Request),
    });
    return this.execute(result, controller, context, caller);
  }

  execute(result: ActionResult, controller: Controller, context: ActionContext, caller?: Page): Promise<Reply> {
    const runChild = (given: RouteValues, page: Page): Promise<ChildOutput> => this.#runChild(context, given, page);
    return execute(result, context, (view) => this.#views.render(view, { controller, context, runChild, caller }));
  }

  async #runChild(parent: ActionContext, given: RouteValues, caller: Page): Promise<ChildOutput> {
    const values = mergeValues(parent.RouteData.Values, given);
    const name = `${values.controller}/${values.action}`;
    const chosen = this.#chooseChild(parent, name, values, given);
    const reply = await this.run(chosen, caller);
    if (reply.status >= 300) {
      discard(reply);
      const what = reply.status < 400 ? "redirected" : `answered with the status ${reply.status}`;
      throw new RenderError(`The child action ${name} ${what}. It can only give content for the page.`);
    }
    return { text: await textOf(reply), isHtml: /^text\/html\b/i.test(reply.headers.get("Content-Type") ?? "") };
  }

  #chooseChild(parent: ActionContext, name: string, values: RouteValues, given: RouteValues): ChosenAction {
    const { exchange } = parent;
    const depth = (parent.child?.depth ?? 0) + 1;
    if (exchange.hasEnded) throw new RenderError(`The child action ${name} was called after its request had ended.`);
    if (depth > MOST_LEVELS || ++exchange.childActionCount > MOST_IN_A_REQUEST) {
      const limit = depth > MOST_LEVELS ? `${MOST_LEVELS} levels of` : MOST_IN_A_REQUEST;
      throw new RenderError(
        `A request may run ${limit} child actions. Does ${name} call itself, perhaps by returning View, whose layout calls it, in place of PartialView?`,
      );
    }
    const found = this.#controllers.find(values);
    if (!found) throw new RenderError(`The child action ${name} was not found: no such controller is listed.`);
    const context = new ActionContext(exchange, ...found, { depth, values: given });
    const controller = this.#controllers.create(context);
    const actions = actionsNamed(controller, String(values.action));
    const action = actions.get("child") ?? actions.get("GET");
    if (!action) throw new RenderError(`The child action ${name} was not found. Declare it with child or get.`);
    return { controller, context, action };
  }
}

import { HtmlString, ModelStateDictionary, type RouteValues } from "@razorts/runtime";
import type { StandardSchema } from "@razorts/runtime/forms";
import { HTML, TEXT, type ViewBagValues } from "@razorts/runtime/serving";
import { type BindOptions, bindModel } from "../binding/bind.ts";
import { type Action, type ActionReturn, type Declaration, declareAction } from "./actions.ts";
import { type ActionContext, type ControllerContext, detachedContext } from "./context.ts";
import {
  type AfterFirst,
  type ContentResult,
  type JsonResult,
  type NotFoundResult,
  type RedirectResult,
  type RedirectToActionResult,
  type ViewResult,
  viewResult,
} from "./results.ts";

/** The route's and the query's values. */
type Texts = Readonly<Record<string, string>>;
/** Allows `({ id }: { id: string })` but not `{ id: number }`, since the values are never converted. */
type TextsIn<Values> = { readonly [Key in keyof Values]: string | undefined };
// biome-ignore lint/suspicious/noExplicitAny: a view may pass anything, and the action states what it expects
type Anything = Readonly<Record<string, any>>;

const contexts = new WeakMap<Controller, ActionContext>();
const served = new WeakSet<Controller>();

function contextOf(controller: Controller): ActionContext {
  const context = contexts.get(controller) ?? detachedContext(new Request("http://localhost/"));
  contexts.set(controller, context);
  return context;
}

/** A controller holds one request's data, so sharing it would show one user another's. */
export function attach(controller: Controller, context: ActionContext): void {
  if (served.has(controller)) {
    throw new TypeError(
      `One ${controller.constructor.name} cannot serve twice. The controller factory must make a new one on each call.`,
    );
  }
  served.add(controller);
  contexts.set(controller, context);
}

export class Controller {
  readonly ViewData: ViewBagValues = Object.create(null);
  readonly ModelState: ModelStateDictionary = new ModelStateDictionary();

  /** The same data as `ViewData`. */
  get ViewBag(): ViewBagValues {
    return this.ViewData;
  }

  get Request(): Request {
    return contextOf(this).Request;
  }

  /** For a test, which has no application to give the controller a request. */
  set Request(request: Request) {
    if (served.has(this)) throw new TypeError("Request can be assigned only in a test, outside an application.");
    contexts.set(this, detachedContext(request, contexts.get(this)));
  }

  get Response(): ControllerContext["Response"] {
    return contextOf(this).Response;
  }

  get RouteData(): ControllerContext["RouteData"] {
    return contextOf(this).RouteData;
  }

  get TempData(): ControllerContext["TempData"] {
    return contextOf(this).TempData;
  }

  get Url(): ControllerContext["Url"] {
    return contextOf(this).Url;
  }

  get ControllerContext(): ControllerContext {
    return contextOf(this);
  }

  /** Declares an action for GET and HEAD. */
  get<Result extends ActionReturn, Values extends TextsIn<Values> = Texts>(
    ...args: Declaration<Values, Result>
  ): Action<Values, Result> {
    return declareAction("GET", args);
  }

  post<Result extends ActionReturn, Values extends TextsIn<Values> = Texts>(
    ...args: Declaration<Values, Result>
  ): Action<Values, Result> {
    return declareAction("POST", args);
  }

  put<Result extends ActionReturn, Values extends TextsIn<Values> = Texts>(
    ...args: Declaration<Values, Result>
  ): Action<Values, Result> {
    return declareAction("PUT", args);
  }

  patch<Result extends ActionReturn, Values extends TextsIn<Values> = Texts>(
    ...args: Declaration<Values, Result>
  ): Action<Values, Result> {
    return declareAction("PATCH", args);
  }

  delete<Result extends ActionReturn, Values extends TextsIn<Values> = Texts>(
    ...args: Declaration<Values, Result>
  ): Action<Values, Result> {
    return declareAction("DELETE", args);
  }

  /** Declares an action for `Html.Action`. No URL reaches it. */
  child<Values = Anything, Result extends ActionReturn = ActionReturn>(
    ...args: Declaration<Values, Result>
  ): Action<Values, Result> {
    return declareAction("child", args);
  }

  /** The request's values as the schema's output, or undefined once ModelState holds the errors. */
  async bind<Output>(schema: StandardSchema<Output>, options?: BindOptions): Promise<Output | undefined> {
    const context = contextOf(this);
    const request = {
      sources: await context.sources(),
      isQuery: /^(?:GET|HEAD)$/.test(context.exchange.input.original.method),
      defaultTimeZone: () => context.exchange.settings.timeZoneOf?.(context),
    };
    return bindModel(schema, request, this.ModelState, options ?? {});
  }

  /** `View([name or imported view], [model], [options])`. The name defaults to the action's. */
  View(): ViewResult;
  View<const First>(first: First, ...rest: AfterFirst<First>): ViewResult;
  View(...args: unknown[]): ViewResult {
    return viewResult("view", args);
  }

  /** Like `View`, but `_ViewStart` does not run. */
  PartialView(): ViewResult;
  PartialView<const First>(first: First, ...rest: AfterFirst<First>): ViewResult;
  PartialView(...args: unknown[]): ViewResult {
    return viewResult("partialView", args);
  }

  /** Plain text, unless it is an `HtmlString` or the type says otherwise. */
  Content(content: string | HtmlString, contentType?: string): ContentResult {
    const type = contentType ?? (content instanceof HtmlString ? HTML : TEXT);
    return { kind: "content", content: String(content ?? ""), contentType: type };
  }

  Json(data: unknown): JsonResult {
    return { kind: "json", data };
  }

  /** Goes wherever it is told. Check a URL from the request with `Url.IsLocalUrl` first. */
  Redirect(url: string): RedirectResult {
    if (typeof url !== "string" || url === "") throw new TypeError("Redirect needs a URL.");
    return { kind: "redirect", url };
  }

  RedirectToAction(action: string, values?: object): RedirectToActionResult;
  RedirectToAction(action: string, controller: string | null | undefined, values?: object): RedirectToActionResult;
  RedirectToAction(action: string, second?: string | object | null, third?: object): RedirectToActionResult {
    const [controller, values] = typeof second === "string" ? [second, third] : [undefined, second ?? third];
    return { kind: "redirectToAction", action, controller, values: values as RouteValues | undefined };
  }

  HttpNotFound(message = "Not Found"): NotFoundResult {
    return { kind: "notFound", message };
  }
}

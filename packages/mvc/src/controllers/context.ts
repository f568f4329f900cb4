import type { RouteValues } from "@razorts/runtime";
import type { PostedField } from "@razorts/runtime/forms";
import { RouteTable } from "@razorts/runtime/routing";
import { DEFAULT_LIMITS } from "../binding/limits.ts";
import { fieldsOfValues } from "../binding/sources.ts";
import type { LocalValues } from "../state/locals.ts";
import type { TempData } from "../state/temp-data.ts";
import type { Controller } from "./controller.ts";
import { Exchange } from "./exchange.ts";
import { UrlHelper } from "./urls.ts";

// biome-ignore lint/suspicious/noExplicitAny: a factory supplies whatever the constructor takes
export type ControllerType = new (...args: any[]) => Controller;

/** What factories, results and view engines know of the action being run. */
export interface ControllerContext {
  readonly Request: Request;
  /** Set these to change the response that the result makes. */
  readonly Response: { status: number | undefined; readonly headers: Headers };
  readonly RouteData: { readonly Values: Record<string, unknown> };
  readonly TempData: TempData;
  readonly Url: Pick<UrlHelper, "Action" | "RouteUrl" | "Content" | "IsLocalUrl">;
  readonly IsChildAction: boolean;
  /** What the host gave to `app.fetch`. Filters may add to it. */
  readonly locals: LocalValues;
  /** The class that `controllers` lists. */
  readonly controllerType: ControllerType;
  /** For a script to send in the `RequestVerificationToken` header. */
  antiForgeryToken(): string;
  /** Calls the function once the response has been made, or its stream has ended. */
  onDispose(dispose: () => unknown): void;
}

export interface ListedController {
  /** As it is listed, which is also the folder of its views. */
  readonly name: string;
  readonly type: ControllerType;
}

/** How `Html.Action` started a child action. */
export interface ChildCall {
  readonly depth: number;
  readonly values: RouteValues;
}

/** These route values choose the action, so `bind` does not give them to a model's field named `action`. */
export const ROUTING_KEYS: readonly string[] = ["controller", "action", "area"];

export class ActionContext implements ControllerContext {
  readonly exchange: Exchange;
  readonly target: ListedController;
  readonly child: ChildCall | undefined;
  readonly RouteData: ControllerContext["RouteData"];
  readonly Url: UrlHelper;

  constructor(exchange: Exchange, target: ListedController, values: RouteValues, child?: ChildCall) {
    this.exchange = exchange;
    this.target = target;
    this.child = child;
    this.RouteData = { Values: { ...values } };
    this.Url = new UrlHelper(exchange.settings, this.RouteData.Values);
  }

  get Request(): Request {
    return this.exchange.input.request;
  }

  get Response(): ControllerContext["Response"] {
    return this.exchange.response;
  }

  get TempData(): TempData {
    return this.exchange.tempData.dictionary;
  }

  get IsChildAction(): boolean {
    return this.child !== undefined;
  }

  get locals(): LocalValues {
    return this.exchange.locals;
  }

  get controllerType(): ControllerType {
    return this.target.type;
  }

  antiForgeryToken(): string {
    return this.exchange.antiForgery.token();
  }

  onDispose(dispose: () => unknown): void {
    this.exchange.onEnd(dispose);
  }

  /** An action's argument. Route values beat the query, whose repeated keys give their first value. */
  actionValues(): Record<string, unknown> {
    const values: Record<string, unknown> = Object.create(null);
    for (const [key, value] of this.exchange.input.query()) if (key !== "__proto__") values[key] ??= value;
    return Object.assign(values, this.RouteData.Values);
  }

  /** What `bind` reads, in order. */
  async sources(): Promise<PostedField[]> {
    const { input } = this.exchange;
    const own = (values: RouteValues = {}): [string, unknown][] =>
      Object.entries(values).filter(([key]) => !ROUTING_KEYS.includes(key.toLowerCase()));
    return [
      fieldsOfValues(own(this.child?.values)),
      await input.bodyFields(),
      fieldsOfValues(own(this.RouteData.Values)),
      input.queryFields(),
    ];
  }
}

/** For a controller that a test made with `new`. TempData, locals and route values carry over from the earlier context. */
export function detachedContext(request: Request, earlier?: ActionContext): ActionContext {
  const settings = { routes: new RouteTable(), basePath: "", limits: DEFAULT_LIMITS };
  const exchange = new Exchange(request, settings, earlier?.locals);
  if (earlier) exchange.tempData = earlier.exchange.tempData;
  return new ActionContext(exchange, { name: "", type: Object as never }, earlier?.RouteData.Values ?? {});
}

// What an action returns. Each is plain data until `execute.ts` turns it into a reply.
import type { RouteValues, View } from "@razorts/runtime";
import { isView, type ListedModel, type NamedRenderOptions, type RenderArguments } from "@razorts/runtime/serving";
import type { ControllerContext } from "./context.ts";

export interface ViewOptions extends Pick<NamedRenderOptions, "layout" | "fragment" | "schema" | "timeZone"> {
  /** Sends the top of the page while the rest is awaited. */
  stream?: boolean | undefined;
}

export interface ViewResult extends ViewOptions {
  readonly kind: "view" | "partialView";
  /** Undefined for the view of the action's own name. */
  readonly viewName: string | undefined;
  readonly model: unknown;
}

export interface ContentResult {
  readonly kind: "content";
  readonly content: string;
  readonly contentType: string;
}

export interface JsonResult {
  readonly kind: "json";
  readonly data: unknown;
}

export interface RedirectResult {
  readonly kind: "redirect";
  readonly url: string;
}

export interface RedirectToActionResult {
  readonly kind: "redirectToAction";
  readonly action: string;
  readonly controller: string | undefined;
  readonly values: RouteValues | undefined;
}

export interface NotFoundResult {
  readonly kind: "notFound";
  readonly message: string;
}

export interface CustomResult {
  execute(context: ControllerContext): ActionResult | Promise<ActionResult>;
}

export type ActionResult =
  | ViewResult
  | ContentResult
  | JsonResult
  | RedirectResult
  | RedirectToActionResult
  | NotFoundResult
  | CustomResult
  | Response;

/** What may follow the first argument of `View`. An imported view, or a full name in `ViewLists`, types the model. */
export type AfterFirst<First> = 0 extends 1 & First
  ? [modelOrOptions?: unknown, options?: ViewOptions]
  : [First] extends [View<infer Model>]
    ? RenderArguments<Model, ViewOptions>
    : [First] extends [string]
      ? RenderArguments<ListedModel<First>, ViewOptions>
      : [options?: ViewOptions] | ([First] extends [null] ? [model: unknown, options: ViewOptions] : never);

const OPTION_NAMES = ["layout", "fragment", "schema", "stream", "timeZone"];

/** The arguments are `[view], [model], [options]`. A string that comes first is a name. */
export function viewResult(kind: ViewResult["kind"], args: unknown[]): ViewResult {
  const [first] = args;
  const hasName = typeof first === "string" || isView(first) || args.length > 2;
  const [name, model, options] = hasName ? args : [undefined, ...args];
  if (options != null && typeof options !== "object") {
    throw new TypeError(`A view's last argument must be its options, as in View(name, model, { layout: "_Admin" }).`);
  }
  const stray = Object.keys(options ?? {}).find((key) => !OPTION_NAMES.includes(key));
  if (stray !== undefined) {
    throw new TypeError(
      `A view has no option "${stray}". The arguments are [name], [model], [{ ${OPTION_NAMES.join(", ")} }].`,
    );
  }
  const viewName = isView(name) ? `/${name.name}` : (name as string | null | undefined) || undefined;
  return { kind, viewName, model, ...(options as ViewOptions | undefined) };
}

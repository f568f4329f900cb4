import type { RouteValues } from "../pages/host.ts";
import type { Page } from "../pages/page.ts";

/** What a view can know of the render that it is part of. */
export interface ViewContext {
  /** The `signal` option, to pass on to queries. */
  readonly signal: AbortSignal | undefined;
  /** The `nonce` option, for markup that the template does not write itself. */
  readonly nonce: string | undefined;
  /** The request being answered, if the host gave one. */
  readonly Request: Request | undefined;
  readonly RouteData: { readonly Values: RouteValues };
  readonly IsChildAction: boolean;
  /** The host's token, for a script to send in a header. */
  antiForgeryToken(): string | PromiseLike<string> | undefined;
}

/** The host's route values. With none, the view `Teas/Edit` gives the controller Teas and the action Edit. */
export function currentRouteValues(page: Page): RouteValues {
  const given = page.render.options.host?.routeValues;
  if (given) return given;
  let top = page;
  while (top.parent) top = top.parent;
  const { name, folder } = top.view;
  return { controller: folder.slice(0, -1) || "Home", action: name.slice(folder.length).replace(/\.txt$/i, "") };
}

export function viewContext(page: Page): ViewContext {
  const { signal, nonce, host } = page.render.options;
  return {
    signal,
    nonce,
    Request: host?.request,
    RouteData: { Values: currentRouteValues(page) },
    IsChildAction: host?.isChildAction ?? false,
    antiForgeryToken: () => host?.antiForgeryToken?.(),
  };
}

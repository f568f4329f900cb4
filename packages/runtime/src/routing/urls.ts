// URLs for actions and routes: by the host's routes, or else by `{controller}/{action}/{id}`.
import { RenderError } from "../core/base/errors.ts";
import type { Optional } from "../core/base/types.ts";
import type { Page } from "../core/pages/page.ts";
import { currentRouteValues } from "../core/scope/view-context.ts";
import { actionValues, RouteTable } from "./route-table.ts";
import { isBlank, toRouteValues, type UrlName, type UrlValues } from "./route-values.ts";

/** A protocol or a host makes a URL absolute. */
export interface UrlParts {
  readonly protocol?: UrlName;
  readonly host?: UrlName;
  readonly fragment?: Optional<string | number>;
}

const NO_ORIGIN = "http://origin.invalid";

let defaultRoutes: RouteTable | undefined;

function requestUrl(page: Page): URL | undefined {
  const { host } = page.render.options;
  const url = host?.request?.url ?? host?.url;
  if (url === undefined) return undefined;
  // Joined, not resolved, so that a path which starts with two slashes cannot name a host.
  return URL.canParse(url) ? new URL(url) : new URL(`${NO_ORIGIN}/${url.replace(/^\//, "")}`);
}

function origin(page: Page, { protocol, host }: UrlParts): string {
  const current = requestUrl(page);
  const { basePath } = page.render;
  const known =
    current && current.origin !== NO_ORIGIN ? current : URL.canParse(basePath) ? new URL(basePath) : undefined;
  const scheme = protocol?.replace(/:$/, "") || known?.protocol.slice(0, -1) || "http";
  const port = known?.port && known.protocol === `${scheme.toLowerCase()}:` ? `:${known.port}` : "";
  const name = host || known?.hostname;
  if (!name) {
    throw new RenderError("An absolute URL needs a host. Pass one, or give the request's full URL in the host option.");
  }
  if (!/^[a-z][a-z\d+.-]*$/i.test(scheme) || /[\s/\\?#@]/.test(name)) {
    throw new RenderError("An absolute URL needs a plain protocol and host, such as https and example.org:8443.");
  }
  return `${scheme}://${name}${/:\d+$/.test(name) ? "" : port}`;
}

/** Null when no route fits. */
export function routeUrl(page: Page, values: UrlValues, routeName: UrlName, parts?: UrlParts): string | null {
  const { basePath, options } = page.render;
  const given = toRouteValues(values);
  defaultRoutes ??= new RouteTable();
  const path = options.host?.routeUrl
    ? options.host.routeUrl(given, routeName || undefined)
    : defaultRoutes.generate(given, currentRouteValues(page), routeName || undefined);
  if (path == null) return null;
  const isAbsolute = parts?.protocol || parts?.host;
  const start = isAbsolute ? origin(page, parts) + basePath.replace(/^https?:\/\/[^/]*|^\.+/i, "") : basePath;
  return start + path + (isBlank(parts?.fragment) ? "" : `#${parts?.fragment}`);
}

export function actionUrl(
  page: Page,
  action: UrlName,
  controller: UrlName,
  values: UrlValues,
  parts?: UrlParts,
): string | null {
  return routeUrl(page, actionValues(action, controller, toRouteValues(values), currentRouteValues(page)), null, parts);
}

/** The request's own path and query, or with no request the current action's. */
export function currentUrl(page: Page): string | null {
  const url = requestUrl(page);
  return url ? url.pathname.replace(/^\/+/, "/") + url.search : actionUrl(page, null, null, null);
}

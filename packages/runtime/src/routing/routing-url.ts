import { Url } from "../core/scope/url.ts";
import { isLocalUrl } from "./route-table.ts";
import type { UrlName, UrlValues } from "./route-values.ts";
import { actionUrl, currentUrl, routeUrl } from "./urls.ts";

/** `Url`, for a view that asks it about routes. A URL is null when no route fits. */
export class RoutingUrl extends Url {
  /** With no arguments, the request's own URL. A protocol or a host makes it absolute. */
  Action(action?: UrlName, values?: UrlValues): string | null;
  Action(action: UrlName, controller: UrlName, values?: UrlValues, protocol?: UrlName, host?: UrlName): string | null;
  Action(...args: [UrlName?, (UrlName | UrlValues)?, UrlValues?, UrlName?, UrlName?]): string | null {
    if (args.length === 0) return currentUrl(this.page);
    const [action, second, values, protocol, host] = args;
    if (typeof second === "object" && second) return actionUrl(this.page, action, null, second);
    return actionUrl(this.page, action, second, values, { protocol, host });
  }

  RouteUrl(values: object): string | null;
  RouteUrl(routeName: UrlName, values?: UrlValues, protocol?: UrlName, host?: UrlName): string | null;
  RouteUrl(first: UrlName | object, values?: UrlValues, protocol?: UrlName, host?: UrlName): string | null {
    if (typeof first === "object" && first) return routeUrl(this.page, first, null);
    return routeUrl(this.page, values, first, { protocol, host });
  }

  /** Whether a browser sent to this URL stays on the site. */
  IsLocalUrl(url: UrlName): boolean {
    return isLocalUrl(url);
  }
}

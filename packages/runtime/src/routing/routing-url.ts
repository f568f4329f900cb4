import { Url } from "../core/scope/url.ts";
import { isLocalUrl } from "./route-table.ts";
import { actionUrl, currentUrl, type Optional, routeUrl } from "./urls.ts";

type Name = Optional<string>;
type Values = Optional<object>;

/** `Url`, for a view that asks it about routes. A URL is null when no route fits. */
export class RoutingUrl extends Url {
  /** With no arguments, the request's own URL. A protocol or a host makes it absolute. */
  Action(action?: Name, values?: Values): string | null;
  Action(action: Name, controller: Name, values?: Values, protocol?: Name, host?: Name): string | null;
  Action(...args: [Name?, (Name | Values)?, Values?, Name?, Name?]): string | null {
    if (args.length === 0) return currentUrl(this.page);
    const [action, second, values, protocol, host] = args;
    if (typeof second === "object" && second) return actionUrl(this.page, action, null, second);
    return actionUrl(this.page, action, second, values, { protocol, host });
  }

  RouteUrl(values: object): string | null;
  RouteUrl(routeName: Name, values?: Values, protocol?: Name, host?: Name): string | null;
  RouteUrl(first: Name | object, values?: Values, protocol?: Name, host?: Name): string | null {
    if (typeof first === "object" && first) return routeUrl(this.page, first, null);
    return routeUrl(this.page, values, first, { protocol, host });
  }

  /** Whether a browser sent to this URL stays on the site. */
  IsLocalUrl(url: Name): boolean {
    return isLocalUrl(url);
  }
}

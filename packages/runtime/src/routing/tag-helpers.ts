// The `asp-*` attributes of links and forms.
import type { Page } from "../core/pages/page.ts";
import { toRouteValues, type UrlName, type UrlValues } from "./route-values.ts";
import { actionUrl, routeUrl, type UrlParts } from "./urls.ts";

export interface LinkTarget extends UrlParts {
  readonly action?: UrlName;
  readonly controller?: UrlName;
  readonly route?: UrlName;
  /** `asp-all-route-data`, which the others beat. */
  readonly data?: UrlValues;
  readonly values?: object;
}

/** Empty when no route fits. */
export function tagUrl(page: Page, target: LinkTarget): string {
  const { data, route } = target;
  const values = { ...toRouteValues(data), ...target.values };
  const url =
    route == null
      ? actionUrl(page, target.action, target.controller, values, target)
      : routeUrl(page, values, route, target);
  return url ?? "";
}

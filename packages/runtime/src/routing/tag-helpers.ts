// The `asp-*` attributes of links and forms.
import type { Page } from "../core/pages/page.ts";
import { toRouteValues } from "./route-values.ts";
import { actionUrl, type Optional, routeUrl, type UrlParts } from "./urls.ts";

export interface LinkTarget extends UrlParts {
  readonly action?: Optional<string>;
  readonly controller?: Optional<string>;
  readonly route?: Optional<string>;
  /** `asp-all-route-data`, which the others beat. */
  readonly data?: Optional<object>;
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

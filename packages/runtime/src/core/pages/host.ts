import type { Definition } from "./definition.ts";
import type { Page } from "./page.ts";

/** What fills a route's parameters. The rest go to the query. Keys ignore case. */
export type RouteValues = Readonly<Record<string, unknown>>;

/** What a server tells the helpers of the request being answered. Every part is optional. */
export interface Host {
  readonly request?: Request | undefined;
  /** The request's URL, absolute or from its first `/`, where there is no `request`. */
  readonly url?: string | undefined;
  /** The request's own route values. Without them, the page's folder is the controller and its name the action. */
  readonly routeValues?: RouteValues | undefined;
  readonly isChildAction?: boolean | undefined;
  /** The path and query for the values, from `/` and without `basePath`. Null or undefined when no route fits. */
  readonly routeUrl?: ((values: RouteValues, routeName: string | undefined) => string | null | undefined) | undefined;
  /** Forms call it once in a render, when the first needs it. A promise makes the render async. */
  readonly antiForgeryToken?: (() => string | PromiseLike<string>) | undefined;
  /** Internal: only `razorts/mvc` sets it. */
  readonly _mvc?: MvcHooks | undefined;
}

export interface ChildOutput {
  readonly text: string;
  readonly isHtml: boolean;
}

export interface MvcHooks {
  /** The controller's folder, with its slash. Shared views look there first, wherever the page itself was found. */
  readonly folder: string;
  /** Used as it is, and not copied, since it notes what views read. */
  readonly tempData: object;
  readonly runChild: (values: RouteValues, caller: Page) => Promise<ChildOutput>;
  /** The view that will hold this render's output, as for a child action. It takes the pushes that no stack here shows. */
  readonly caller: Page | undefined;
  /** Whether nothing is sent until the page is complete, so that its stacks can wait for every push. */
  readonly isWhole: boolean;
  /** Set when there are other view engines. It leaves imported views alone. */
  readonly findPartial: ((caller: Page, name: unknown) => Definition | undefined) | undefined;
}

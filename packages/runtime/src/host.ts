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
  /** Called at most once in a render, when a form first needs it. A promise makes the render async. */
  readonly antiForgeryToken?: (() => string | PromiseLike<string>) | undefined;
}

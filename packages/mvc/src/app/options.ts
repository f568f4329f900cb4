import type { Route } from "@razorts/runtime/routing";
import type { ViewList } from "@razorts/runtime/serving";
import type { Limits } from "../binding/limits.ts";
import type { ControllerType } from "../controllers/context.ts";
import type { Filter } from "../controllers/filters.ts";
import type { LocalValues } from "../state/locals.ts";
import type { CookieOptions } from "../state/signed-cookie.ts";
import type { TempDataStore } from "../state/temp-data.ts";
import type { ViewEngine } from "../views/engines.ts";
import type { AppRenderOptions } from "../views/renderer.ts";
import type { ControllerFactory } from "./controller-list.ts";
import type { StatusPage } from "./status-pages.ts";

export interface AppOptions {
  /** The generated index. */
  views: ViewList;
  /** By name. `"Admin/Users"` is the controller Users in the area Admin. */
  controllers: Readonly<Record<string, ControllerType>>;
  /** At least 32 random characters. In a list the first signs, and all are accepted. A missing one is refused. */
  secret: string | readonly (string | undefined)[] | undefined;
  /** `{controller}/{action}/{id?}` with Home and Index, by default. */
  routes?: readonly Route[] | undefined;
  /** Where the application is mounted, such as `/shop`. */
  basePath?: string | undefined;
  /** Requests arrive without `basePath` in their URL, since a proxy takes it off. */
  basePathStripped?: boolean | undefined;
  /** They run around every action, child actions too, with the first outermost. */
  filters?: readonly Filter[] | undefined;
  /** Gives the page for a 404 or another refusal. */
  statusPage?: StatusPage | undefined;
  /** In a list, each wraps those after it. */
  controllerFactory?: ControllerFactory | readonly ControllerFactory[] | undefined;
  /** Asked in order. `views` goes first, unless it is listed too. */
  viewEngines?: readonly (ViewEngine | ViewList)[] | undefined;
  /** Options for every render, such as `services`. */
  renderOptions?: AppRenderOptions | undefined;
  limits?: Partial<Limits> | undefined;
  cookies?: CookieOptions | undefined;
  tempDataStore?: TempDataStore | undefined;
  /** Who is signed in. Anti-forgery tokens then work for that user only. */
  userId?: ((request: Request, locals: LocalValues) => unknown) | undefined;
  /** Told of every failure, in place of `console.error`. If it returns a `Response`, that is the error page. */
  onError?: ((error: unknown, request: Request) => unknown) | undefined;
  /** Shows errors, with source code, to whoever made the request. */
  developmentErrors?: boolean | undefined;
}

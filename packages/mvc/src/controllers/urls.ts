import type { RouteValues } from "@razorts/runtime";
import { actionValues, isLocalUrl, type UrlName } from "@razorts/runtime/routing";
import type { AppSettings } from "./exchange.ts";

const utf8 = new TextEncoder();

/** Escapes what a header cannot hold or a browser would read as a slash, and keeps the escapes that are there. */
export function headerUrl(url: string): string {
  return url.replace(/[^!#-;=?-[\]-~]+|%(?![\da-f]{2})/gi, (text) =>
    Array.from(utf8.encode(text), (byte) => `%${byte.toString(16).toUpperCase().padStart(2, "0")}`).join(""),
  );
}

export function normalBasePath(basePath = ""): string {
  const segments = basePath.split("/").filter(Boolean);
  if (/[?#\\]|:\/\//.test(basePath) || segments.some((segment) => /^\.\.?$/.test(segment))) {
    throw new TypeError(`basePath must be a plain path such as "/shop", but it is "${basePath}".`);
  }
  return segments.map((segment) => `/${headerUrl(segment)}`).join("");
}

/** The path below the base path, or undefined if it is not there. */
export function pathWithin(basePath: string, path: string): string | undefined {
  const isInside = `${path}/`.toLowerCase().startsWith(`${basePath}/`.toLowerCase());
  return isInside ? path.slice(basePath.length) : undefined;
}

/** A controller's `Url`. A method gives null when no route fits. */
export class UrlHelper {
  readonly #settings: AppSettings;
  readonly #current: RouteValues;

  constructor(settings: AppSettings, current: RouteValues) {
    this.#settings = settings;
    this.#current = current;
  }

  Action(action: UrlName, values?: object): string | null;
  Action(action: UrlName, controller: UrlName, values?: object): string | null;
  Action(action: UrlName, second?: UrlName | object, third?: object): string | null {
    const [controller, values] = typeof second === "string" ? [second, third] : [null, second ?? third];
    return this.RouteUrl(actionValues(action, controller, values as RouteValues, this.#current));
  }

  RouteUrl(values: object): string | null;
  RouteUrl(routeName: string, values?: object): string | null;
  RouteUrl(first: string | object, second: object = {}): string | null {
    const [name, values] = typeof first === "string" ? [first, second] : [undefined, first];
    const path = this.#settings.routes.generate(values as RouteValues, this.#current, name);
    return path === undefined ? null : this.#settings.basePath + path;
  }

  /** Turns a leading `~` into the base path. */
  Content(path: string): string {
    return path.replace(/^~(?:[/\\]+|(?=[?#]|$))/, () => `${this.#settings.basePath}/`);
  }

  /** Whether a browser sent there stays on the site. */
  IsLocalUrl(url: unknown): url is string {
    return isLocalUrl(url);
  }
}

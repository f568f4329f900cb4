import type { IncomingMessage } from "node:http";
import type { App } from "../app/app.ts";

/** A framework takes the mount path off `url`, and keeps the URL that arrived. Only Express says what it took. */
type Mounted = IncomingMessage & { originalUrl?: string; baseUrl?: string };

export function pathOf(url: string): string {
  return url.split("?", 1)[0] as string;
}

/** What stood before `url` in the original, if nothing else has changed. `/shop?a` leaves `/?a`. */
function removedStart(original: string, url: string): string | undefined {
  const rest = pathOf(url) === "/" && !original.endsWith(url) ? url.slice(1) : url;
  return original.endsWith(rest) ? original.slice(0, original.length - rest.length) : undefined;
}

function withMountPath({ url = "/", originalUrl = url, baseUrl }: Mounted, app: App): string {
  const removed = removedStart(originalUrl, url);
  if (removed === (baseUrl ?? "")) return originalUrl;
  const rewritten = (baseUrl ?? "") + url;
  if (removed === undefined || !app.handles(pathOf(originalUrl))) return rewritten;
  // What is left of `/shop/shop` only seems to have the base path still.
  const repeats = baseUrl === undefined && url.toLowerCase().startsWith(removed.toLowerCase());
  return repeats || !app.handles(pathOf(rewritten)) ? originalUrl : rewritten;
}

/** The path and query that the application is to answer: as middleware has rewritten them, and with the base path. */
export function requestUrl(incoming: IncomingMessage, app: App, trustProxy: boolean): string {
  const url = withMountPath(incoming, app);
  const header = trustProxy ? incoming.headers["x-forwarded-prefix"] : undefined;
  const prefix = /^(?:\/[^\s/\\?#,]+)+/.exec(String(header ?? ""))?.[0];
  // Some proxies send the header though they strip nothing.
  return prefix && !app.handles(pathOf(url)) && app.handles(prefix + pathOf(url)) ? prefix + url : url;
}

// What a request tells of who sent it, and what for.
import type { IncomingMessage } from "node:http";

const LOOPBACK_ADDRESS = /^(?:::1|(?:::ffff:)?127(?:\.\d+){3})$/;
const LOOPBACK_HOST = /^(?:(?:[\w-]+\.)*localhost\.?|127(?:\.\d+){3}|\[::1\])(?::\d+)?$/i;
const PROXY_HEADER = /^(?:forwarded|via|x-forwarded-.+|x-original-.+|.*-(?:real|client|connecting)-ip)$/;
const SCRIPT_HEADERS = ["hx-request", "turbo-frame", "x-up-version", "x-requested-with"];

export function hostOf({ headers }: IncomingMessage): string {
  return String(headers[":authority"] ?? headers.host ?? "");
}

/**
 * Whether the client is on this machine, and so may see source. A tunnel connects from loopback too, and so does a
 * site whose name has been pointed at 127.0.0.1. nginx, as it comes, gives itself away only by speaking HTTP/1.0.
 */
export function isLocal(request: IncomingMessage): boolean {
  return (
    LOOPBACK_ADDRESS.test(request.socket.remoteAddress ?? "") &&
    LOOPBACK_HOST.test(hostOf(request)) &&
    request.httpVersion !== "1.0" &&
    !Object.keys(request.headers).some((name) => PROXY_HEADER.test(name))
  );
}

/** Browsers say so only to https and localhost. */
export function isNavigation({ headers }: IncomingMessage): boolean {
  return headers["sec-fetch-mode"] === "navigate";
}

export function isSubresource({ headers }: IncomingMessage): boolean {
  return /^(?:script|style|image|font|audio|video)$/.test(String(headers["sec-fetch-dest"]));
}

/** False when a page's script or one of its elements asks, or the client wants something other than HTML. */
export function mayGetPage(request: IncomingMessage): boolean {
  const { headers } = request;
  if (isNavigation(request)) return true;
  if ("sec-fetch-dest" in headers || SCRIPT_HEADERS.some((name) => name in headers)) return false;
  return /^\*\/\*|text\/html/.test(headers.accept ?? "*/*");
}

export function asksForHtml(request: IncomingMessage): boolean {
  return mayGetPage(request) && (isNavigation(request) || /text\/html/.test(request.headers.accept ?? ""));
}

/** Some frameworks read `rawHeaders`. */
export function dropHeader({ headers, rawHeaders }: IncomingMessage, name: string): void {
  delete headers[name];
  for (let at = rawHeaders.length - 2; at >= 0; at -= 2) {
    if (rawHeaders[at]?.toLowerCase() === name) rawHeaders.splice(at, 2);
  }
}

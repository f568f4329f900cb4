/** `new Request` refuses these methods, so such a request is made with `STAND_IN` and then given its own. */
export function isForbiddenMethod(method: string | undefined): boolean {
  return method === "TRACE" || method === "TRACK" || method === "CONNECT";
}

export const STAND_IN = "OPTIONS";

export function withMethod(request: Request, method: string): Request {
  return request.method === method ? request : Object.defineProperty(request, "method", { value: method });
}

/** The request as the browser sent it, before a proxy took the base path off. */
export function withBasePath(request: Request, basePath: string): Request {
  const { method, headers, signal } = request;
  const url = new URL(request.url);
  url.pathname = basePath + url.pathname;
  // A used body cannot be handed on. The copy then says so too, and whatever needs the body fails by that name.
  const isUsed = request.bodyUsed || request.body?.locked;
  const init = { headers, signal, body: isUsed ? "" : request.body, duplex: "half" };
  const copy = new Request(url, { ...init, method: isForbiddenMethod(method) ? STAND_IN : method });
  if (isUsed) void copy.text();
  return withMethod(copy, method);
}

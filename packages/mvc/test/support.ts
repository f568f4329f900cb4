import { type AppOptions, Controller, createApp } from "../src/index.ts";

export const secret = "a secret for tests only: 0123456789abcdef";

export function form(fields: string | Record<string, string>) {
  return { method: "POST", body: new URLSearchParams(fields) };
}

export function json(value: unknown) {
  const body = typeof value === "string" ? value : JSON.stringify(value);
  return { method: "POST", body, headers: { "Content-Type": "application/json" } };
}

export function tokenIn(html: string): string {
  const [, token] = /name="__RequestVerificationToken" type="hidden" value="([^"]+)"/.exec(html) ?? [];
  if (!token) throw new Error(`There is no token in: ${html}`);
  return token;
}

/** Keeps cookies as a browser would, and follows no redirect. */
export function visitor(fetcher: (request: Request) => Promise<Response>, origin = "http://localhost") {
  const cookies = new Map<string, string>();
  async function send(path: string, init: RequestInit = {}) {
    const request = new Request(origin + path, { redirect: "manual", ...init });
    if (cookies.size > 0) request.headers.set("Cookie", [...cookies].map((pair) => pair.join("=")).join("; "));
    const response = await fetcher(request);
    for (const cookie of response.headers.getSetCookie()) {
      const [, name, value] = /^([^=]+)=([^;]*)/.exec(cookie);
      if (cookie.includes("Max-Age=0")) cookies.delete(name);
      else cookies.set(name, value);
    }
    return response;
  }
  async function visit(path: string, init?: RequestInit) {
    const response = await send(path, init);
    return { status: response.status, headers: response.headers, text: await response.text() };
  }
  return { cookies, send, visit, text: async (path: string, init?: RequestInit) => (await visit(path, init)).text };
}

/** An application, a visitor to it, and the errors that it reports. */
export function site(options: Partial<AppOptions>, origin?: string) {
  const errors = [];
  const app = createApp({ secret, onError: (error) => void errors.push(error), ...options });
  return { app, errors, ...visitor(app.fetch, origin) };
}

/** Binds a request with no application, and gives the value and the errors by field. */
export async function bind(schema, init?: RequestInit, { query = "", route = {}, prefix = undefined } = {}) {
  const controller = new Controller();
  controller.Request = new Request(`http://localhost/?${query}`, init);
  Object.assign(controller.RouteData.Values, route);
  const value = await controller.bind(schema, { prefix });
  const state = controller.ModelState;
  const failed = [...state].filter(({ Errors }) => Errors.length > 0);
  return {
    value,
    state,
    errors: Object.fromEntries(failed.map(({ Key, Errors }) => [Key, Errors.map((e) => e.ErrorMessage).join("|")])),
  };
}

/** A site whose home page is one GET action. The function is given the controller. */
export function siteWith(views, action, options: Partial<AppOptions> = {}) {
  class Home extends Controller {
    Index = this.get((values) => action(this, values));
  }
  return site({ views, ...options, controllers: { Home, ...options.controllers } });
}

export function gate() {
  const control = {};
  control.promise = new Promise((open, fail) => Object.assign(control, { open, fail }));
  return control;
}

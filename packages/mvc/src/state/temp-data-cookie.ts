import { type CookieSettings, SignedCookie } from "./signed-cookie.ts";
import type { TempDataStore } from "./temp-data.ts";

const LIFETIME_MS = 24 * 60 * 60_000;

function survivesJson(value: unknown): boolean {
  if (typeof value === "number") return Number.isFinite(value);
  if (typeof value !== "object") return ["string", "boolean", "undefined"].includes(typeof value);
  return value === null || Array.isArray(value) || [Object.prototype, null].includes(Object.getPrototypeOf(value));
}

/** JSON would turn a Date into text and a Map into nothing, and the next request would fail far from the cause. */
function refuseLosses(this: Record<string, unknown>, key: string, value: unknown): unknown {
  const original = this[key];
  if (survivesJson(original)) return value;
  const what = typeof original === "number" ? original : `a ${Object(original).constructor?.name}`;
  throw new TypeError(
    `TempData cannot keep "${key}", which is ${what}. Its cookie holds strings, numbers, booleans, arrays and plain objects.`,
  );
}

export function cookieStore(settings: CookieSettings): TempDataStore {
  const cookie = new SignedCookie("__TempData", settings);
  return {
    async load(request) {
      const opened = await cookie.read(request);
      if (!opened) return undefined;
      const [written, entries] = JSON.parse(new TextDecoder().decode(opened.payload));
      return Date.now() - written < LIFETIME_MS ? entries : undefined;
    },
    async save(entries, request, headers) {
      if (Object.keys(entries).length === 0) return cookie.remove(request, headers);
      const json = JSON.stringify([Date.now(), entries], refuseLosses);
      await cookie.write(new TextEncoder().encode(json), request, headers);
    },
  };
}

import { RenderError } from "../core/base/errors.ts";
import { isThenable } from "../core/base/promises.ts";
import { toText } from "../core/encoders/html.ts";
import { percentEncode } from "../core/encoders/url.ts";
import type { RouteValues } from "../core/pages/host.ts";

/** An argument that names a part of a URL: an action, a controller, a route, a protocol or a host. */
export type UrlName = string | null | undefined;
export type UrlValues = object | null | undefined;

/** By lower-case key, each with the key as it was written. */
export type ValueMap = Map<string, readonly [key: string, value: unknown]>;

/** A `Map` or `URLSearchParams` counts by its entries. */
export function toRouteValues(values: object | null | undefined): RouteValues {
  if (values instanceof Map) return Object.fromEntries(values);
  if (!(values instanceof URLSearchParams)) return (values ?? {}) as RouteValues;
  const oneOrAll = (texts: string[]): unknown => (texts.length > 1 ? texts : texts[0]);
  return Object.fromEntries(Array.from(new Set(values.keys()), (key) => [key, oneOrAll(values.getAll(key))]));
}

/** Of keys that differ only in case, the last gives the value and the first the position. */
export function valueMap(...sources: (RouteValues | null | undefined)[]): ValueMap {
  const map: ValueMap = new Map();
  for (const source of sources) {
    for (const entry of Object.entries(source ?? {})) map.set(entry[0].toLowerCase(), entry);
  }
  return map;
}

export function isBlank(value: unknown): boolean {
  return value == null || value === "";
}

export function areEqual(one: unknown, other: unknown): boolean {
  if (typeof one === "string" && typeof other === "string") return one.toLowerCase() === other.toLowerCase();
  return one === other || (isBlank(one) && isBlank(other));
}

export function urlText(value: unknown): string {
  if (isThenable(value)) throw new RenderError("A route value is a promise. Await it first.");
  return value instanceof Date ? value.toISOString() : toText(value);
}

/** Even where `a/b` keeps its slash, `../b` and `/b` get `%2F`, since they could climb the path or name another host. */
export function pathText(value: unknown, keepsSlashes: boolean): string {
  const text = urlText(value);
  const encoded = percentEncode(text);
  return !keepsSlashes || /(?:^|\/)\.{0,2}(?:\/|$)/.test(text) ? encoded : encoded.replaceAll("%2F", "/");
}

/** With its `?`. An array repeats its key. */
export function queryText(entries: Iterable<readonly [string, unknown]>): string {
  let query = "";
  for (const [key, value] of entries) {
    for (const item of Array.isArray(value) ? value : [value]) {
      if (!isBlank(item)) query += `${query ? "&" : "?"}${percentEncode(key)}=${percentEncode(urlText(item))}`;
    }
  }
  return query;
}

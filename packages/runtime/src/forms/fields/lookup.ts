// Finding a value by a name given as a string. Only own properties and a Map's entries count, never a prototype's.
import type { Page } from "../../core/pages/page.ts";

function member(holder: object, key: string): unknown {
  const isMap = holder instanceof Map;
  const read = (name: unknown): unknown => (isMap ? holder.get(name) : Reflect.get(holder, name as string));
  if (isMap ? holder.has(key) : Object.hasOwn(holder, key)) return read(key);
  if (Array.isArray(holder)) return undefined;
  const wanted = key.toLowerCase();
  for (const name of isMap ? holder.keys() : Object.keys(holder)) {
    if (String(name).toLowerCase() === wanted) return read(name);
  }
  return undefined;
}

/** For `a.b.c` it tries the key "a.b.c", then `c` in "a.b", then `b.c` in "a". A null on the way ends the search. */
export function valueAt(holder: unknown, name: string): unknown {
  if (name === "" || name === "[]") return holder;
  if (typeof holder !== "object" || holder === null) return undefined;
  if (name.startsWith("[")) {
    const close = name.indexOf("]");
    return close < 0 ? undefined : within(member(holder, name.slice(1, close)), name.slice(close + 1));
  }
  for (let end = name.length; end > 0; end--) {
    if (end < name.length && name[end] !== "." && name[end] !== "[") continue;
    const found = within(member(holder, name.slice(0, end)), name.slice(end));
    if (found !== undefined) return found;
  }
  return undefined;
}

function within(value: unknown, rest: string): unknown {
  if (value == null) return value;
  return typeof value === "function" ? undefined : valueAt(value, rest.startsWith(".") ? rest.slice(1) : rest);
}

/** The model's value, or else ViewData's. */
export function lookUp(page: Page, name: string): unknown {
  const value = valueAt(page.Model, name);
  return value === undefined && name !== "" ? valueAt(page.ViewBag, name) : value;
}

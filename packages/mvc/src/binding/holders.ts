// The plain objects and arrays that a schema's input is made of.
import type { FieldPath } from "@razorts/runtime/forms";

export type Holder = Record<string, unknown>;

export function isHolder(value: unknown): value is Holder {
  return Array.isArray(value) || (value != null && Object.getPrototypeOf(value) === Object.prototype);
}

export function ownValue(holder: Holder, key: string): unknown {
  return Object.hasOwn(holder, key) ? holder[key] : undefined;
}

export function valueAt(value: unknown, path: FieldPath): unknown {
  return path.reduce((inner, step) => (isHolder(inner) ? ownValue(inner, `${step}`) : undefined), value);
}

/** For an input that is about to be changed, and may be a child action's own. */
export function copied(value: unknown, copies: Map<unknown, unknown> = new Map()): unknown {
  if (!isHolder(value)) return value;
  if (!copies.has(value)) {
    const copy = (Array.isArray(value) ? [] : {}) as Holder;
    copies.set(value, copy);
    for (const [key, item] of Object.entries(value)) if (key !== "__proto__") copy[key] = copied(item, copies);
  }
  return copies.get(value);
}

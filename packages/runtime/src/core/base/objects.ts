/** Made by `{ }`, in this realm or another, or with no prototype. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === Object.prototype || Object.getPrototypeOf(prototype ?? Object.prototype) === null;
}

/** A plain object that would print as `[object Object]`. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  if (!isPlainObject(value) || Symbol.toPrimitive in value) return false;
  return !Object.hasOwn(value, "toString") || typeof value.toString !== "function";
}

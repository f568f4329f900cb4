export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof value === "object" && value !== null && typeof (value as PromiseLike<unknown>).then === "function";
}

/** For a promise whose rejection is reported another way, or may never be wanted. */
export function ignoreRejection<T>(promise: Promise<T>): Promise<T> {
  promise.catch(() => {});
  return promise;
}

/**
 * A view may come to its model's promises late, or be stopped before it does. One that rejects meanwhile must not end
 * the process. Getters and subclasses are left alone, since touching them can start a query.
 */
export function guardPromisesOf(model: unknown): void {
  if (typeof model !== "object" || !model || ArrayBuffer.isView(model)) return;
  for (const key of Object.keys(model)) {
    const value = Object.getOwnPropertyDescriptor(model, key)?.value;
    if (value instanceof Promise && value.constructor === Promise) ignoreRejection(value);
  }
}

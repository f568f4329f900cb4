export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof value === "object" && value !== null && typeof (value as PromiseLike<unknown>).then === "function";
}

export function nextTurn(): Promise<unknown> {
  return new Promise((resolve) => (globalThis.setImmediate ?? setTimeout)(resolve));
}

/** For a promise whose rejection is reported another way, or may never be wanted. */
export function ignoreRejection<T>(promise: Promise<T>): Promise<T> {
  promise.catch(() => {});
  return promise;
}

/**
 * Keeps `{ rows: query() }` from ending the process if it rejects before the view awaits it, or the view never does.
 * Getters and subclasses of Promise are left alone, since touching them can start a query.
 */
export function guardPromisesOf(model: unknown): void {
  if (typeof model !== "object" || !model || ArrayBuffer.isView(model)) return;
  for (const key of Object.keys(model)) {
    const value = Object.getOwnPropertyDescriptor(model, key)?.value;
    if (value instanceof Promise && value.constructor === Promise) ignoreRejection(value);
  }
}

/** The promise of the converted value, which is about to be written. A failure is reported by whatever writes it. */
export function whenSettled(promise: PromiseLike<unknown>, convert: (value: unknown) => unknown): Promise<unknown> {
  return ignoreRejection(Promise.resolve(promise).then(convert));
}

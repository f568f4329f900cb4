import type { Writer } from "./writer.ts";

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

/** Whether the writer holds a place for anything. */
export function isWaiting(out: Writer): boolean {
  return out.parts?.some((part) => typeof part !== "string") ?? false;
}

/** The first failure among the promises written to one output. */
export class Outcome {
  failed = false;
  error: unknown;
  readonly failure: Promise<never>;
  #reject!: (error: unknown) => void;

  constructor() {
    this.failure = ignoreRejection(
      new Promise<never>((_, reject) => {
        this.#reject = reject;
      }),
    );
  }

  fail(error: unknown): void {
    if (this.failed) return;
    this.failed = true;
    this.error = error;
    this.#reject(error);
  }
}

export function outcomeOf({ root }: Writer): Outcome {
  root.outcome ??= new Outcome();
  return root.outcome;
}

const sources = new WeakMap<object, Writer>();

/** Notes that the promise will give what this writer holds. */
export function withSource<T extends object>(promise: T, source: Writer): T {
  sources.set(promise, source);
  return promise;
}

export function sourceOf(promise: object): Writer | undefined {
  return sources.get(promise);
}

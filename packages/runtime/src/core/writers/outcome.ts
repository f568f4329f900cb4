import { ignoreRejection } from "../base/promises.ts";
import { Markup } from "../base/trust.ts";
import type { Finished } from "./recording.ts";
import type { Writer } from "./writer.ts";

export function isSlot(part: Finished | Writer): part is Writer {
  return typeof part !== "string" && !(part instanceof Markup);
}

/** Whether a promise was written to it, which leaves a slot among its parts. */
export function isWaiting(out: Writer): boolean {
  return out.parts?.some(isSlot) ?? false;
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

export function throwIfFailed({ root: { outcome } }: Writer): void {
  if (outcome?.failed) throw outcome.error;
}

const sources = new WeakMap<object, Writer>();

/** Ties a promise of markup to the writer that is producing it, so that a stream can read that writer directly. */
export function withSource<T extends object>(promise: T, source: Writer): T {
  sources.set(promise, source);
  return promise;
}

export function sourceOf(promise: object): Writer | undefined {
  return sources.get(promise);
}

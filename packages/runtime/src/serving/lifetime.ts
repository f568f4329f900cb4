/** Calls `leave` when the client has gone, at once if it already has. The result stops the watch. */
export type WatchClient = (leave: () => void) => () => void;

const watches = new WeakMap<AbortSignal, { callbacks: Set<() => void>; listener(): void }>();

/**
 * Calls back when the signal aborts, at once if it has. The result stops the watch. All who watch one signal share a
 * listener: with one each Node would warn of a leak, and `AbortSignal.any` does leak there.
 */
export function watchSignal(signal: AbortSignal, onAbort: () => void): () => void {
  const callbacks = watches.get(signal)?.callbacks ?? new Set();
  const listener = watches.get(signal)?.listener ?? (() => callbacks.forEach((callback) => void callback()));
  watches.set(signal, { callbacks: callbacks.add(onAbort), listener });
  if (signal.aborted) onAbort();
  else signal.addEventListener("abort", listener);
  return () => {
    callbacks.delete(onAbort);
    if (callbacks.size === 0) signal.removeEventListener("abort", listener);
  };
}

/** Aborts a page when its client leaves or the caller's signal fires. Its own signal is costly, so is made on demand. */
export class Lifetime {
  clientLeft = false;
  readonly #watchClient: WatchClient;
  readonly #callers: AbortSignal | undefined;
  #controller: AbortController | undefined;
  #stopWatching: (() => void) | undefined;
  #stopFollowing: (() => void) | undefined;
  #hasEnded = false;

  constructor(watchClient: WatchClient, callers: AbortSignal | undefined) {
    this.#watchClient = watchClient;
    this.#callers = callers;
  }

  get signal(): AbortSignal {
    if (!this.#controller) {
      this.#controller = new AbortController();
      if (!this.#hasEnded) this.#watch();
    }
    return this.#controller.signal;
  }

  #watch(): void {
    const callers = this.#callers;
    if (callers?.aborted) {
      this.abort(callers.reason);
      return;
    }
    this.#stopFollowing = callers && watchSignal(callers, () => this.abort(callers.reason));
    this.#stopWatching = this.#watchClient(() => {
      this.clientLeft = true;
      this.abort();
    });
  }

  /** The page is complete, so its signal will never abort. */
  end(): void {
    this.#hasEnded = true;
    this.#stopWatching?.();
    this.#stopFollowing?.();
  }

  abort(reason?: unknown): void {
    if (this.#hasEnded) return;
    this.end();
    this.#controller?.abort(reason);
  }
}

/** Calls `leave` when the client has gone, at once if it already has. The result stops the watch. */
export type WatchClient = (leave: () => void) => () => void;

const followers = new WeakMap<AbortSignal, Set<Lifetime>>();

/**
 * One listener serves all requests that share a signal. With one each, Node would warn of a leak, and
 * `AbortSignal.any` does leak there.
 */
function followersOf(signal: AbortSignal): Set<Lifetime> {
  const known = followers.get(signal);
  if (known) return known;
  const lifetimes = new Set<Lifetime>();
  followers.set(signal, lifetimes);
  signal.addEventListener("abort", () => {
    for (const lifetime of lifetimes) lifetime.abort(signal.reason);
  });
  return lifetimes;
}

/** How long a page is wanted. Its signal is made on first use, as it costs more than a small page. */
export class Lifetime {
  clientLeft = false;
  readonly #watchClient: WatchClient;
  readonly #callers: AbortSignal | undefined;
  #controller: AbortController | undefined;
  #stopWatching: (() => void) | undefined;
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
    if (this.#callers?.aborted) {
      this.abort(this.#callers.reason);
      return;
    }
    if (this.#callers) followersOf(this.#callers).add(this);
    this.#stopWatching = this.#watchClient(() => {
      this.clientLeft = true;
      this.abort();
    });
  }

  /** The page is complete, so its signal will never abort. */
  end(): void {
    this.#hasEnded = true;
    this.#stopWatching?.();
    if (this.#callers) followers.get(this.#callers)?.delete(this);
  }

  abort(reason?: unknown): void {
    if (this.#hasEnded) return;
    this.end();
    this.#controller?.abort(reason);
  }
}

import { setTimeout as sleep } from "node:timers/promises";

/** One save is often several events, and a checkout thousands. */
const QUIET_MS = 4;
const LONGEST_BURST_MS = 500;

/** Makes one wake-up of a burst of events. An event that comes while nobody waits is kept for the next `wait`. */
export class Debouncer {
  #isPending = false;
  #wake = () => {};

  readonly notify = (): void => {
    this.#isPending = true;
    this.#wake();
  };

  /** Resolves when a burst of events is over, or after `longestMs` with none. */
  async wait(longestMs: number): Promise<void> {
    if (!this.#isPending) {
      let timer: NodeJS.Timeout | undefined;
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
        timer = setTimeout(resolve, longestMs);
      });
      clearTimeout(timer);
    }
    const deadline = performance.now() + LONGEST_BURST_MS;
    while (this.#isPending && performance.now() < deadline) {
      this.#isPending = false;
      await sleep(QUIET_MS);
    }
  }
}

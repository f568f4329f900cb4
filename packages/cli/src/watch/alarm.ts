import { setTimeout as sleep } from "node:timers/promises";

/** One save is often several events, and a checkout thousands. */
const QUIET_MS = 4;
const LONGEST_BURST_MS = 500;

/** Tells a loop that something has changed. A ring while the loop is busy is kept for its next wait. */
export class Alarm {
  #hasRung = false;
  #wake = () => {};

  readonly ring = (): void => {
    this.#hasRung = true;
    this.#wake();
  };

  /** Resolves when a burst of rings is over, or after `longestMs` with none. */
  async wait(longestMs: number): Promise<void> {
    if (!this.#hasRung) {
      let timer: NodeJS.Timeout | undefined;
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
        timer = setTimeout(resolve, longestMs);
      });
      clearTimeout(timer);
    }
    const deadline = performance.now() + LONGEST_BURST_MS;
    while (this.#hasRung && performance.now() < deadline) {
      this.#hasRung = false;
      await sleep(QUIET_MS);
    }
  }
}

import type { OutputReader } from "../pages/render.ts";

/** How many characters `for await` loops may write ahead of a reader that is not asking. */
const WRITE_AHEAD = 16 * 1024;

/** Holds back code that writes faster than its stream is read. Only a view that awaits brings it into a bundle. */
export class Pace {
  #writtenAhead = 0;
  readonly #waiting: (() => void)[] = [];

  /** This many more characters are ready. A promise asks the writer to wait for it. */
  offer(length: number, reader: OutputReader, hasFailed: boolean): Promise<void> | undefined {
    this.#writtenAhead += length;
    reader.wake?.();
    // No loop is held back while the reader waits, since the part that it waits for may depend on any of them.
    if (reader.wake || this.#writtenAhead < WRITE_AHEAD || hasFailed) return undefined;
    return new Promise((resolve) => this.#waiting.push(resolve));
  }

  release(): void {
    this.#writtenAhead = 0;
    for (const release of this.#waiting.splice(0)) release();
  }
}

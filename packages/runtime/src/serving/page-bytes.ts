import { Pool } from "../core/base/pool.ts";
import { encode, encodePage, toOwn } from "../core/writers/bytes.ts";
import type { Finished } from "../core/writers/recording.ts";
import type { Writer } from "../core/writers/writer.ts";

/** The most bytes that the idle buffers hold together. */
const POOL_SIZE = 1 << 22;

const buffers = new Pool(POOL_SIZE, (size) => new Uint8Array(Math.max(Math.min(size * 2, POOL_SIZE), size, 1 << 14)));

/** A page in a pooled buffer. Nothing may read `bytes` after `giveBack`, nor any part of its `buffer` outside it. */
export interface Loan {
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** Call it once the bytes have been sent. Calling it again, or never, does no harm. */
  giveBack(): void;
}

function toLoan(page: Uint8Array): Loan {
  let block: Uint8Array<ArrayBuffer> | undefined = buffers.take(page.length);
  block.set(page);
  return {
    bytes: block.subarray(0, page.length),
    giveBack() {
      if (block) buffers.give(block);
      block = undefined;
    },
  };
}

/** A complete page, which is encoded when it is taken. Take it once. */
export class PageBytes {
  readonly #output: Writer | Finished[];

  constructor(output: Writer | Finished[]) {
    this.#output = output;
  }

  /** Gives what `read` makes of the bytes. It must not keep them, since the next page overwrites them. */
  take<Result>(read: (bytes: Uint8Array<ArrayBuffer>) => Result): Result {
    return read(Array.isArray(this.#output) ? encode(this.#output) : encodePage(this.#output));
  }

  /** The bytes are the caller's to keep, and are all that their `buffer` holds. */
  finish(): Uint8Array<ArrayBuffer> {
    return this.take(toOwn);
  }

  /** Saves the new buffer that `finish` makes. */
  lend(): Loan {
    return this.take(toLoan);
  }
}

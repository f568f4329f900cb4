import type { ServerResponse } from "node:http";
import type { WholePage } from "@razorts/runtime/serving";

export interface SendOptions {
  /**
   * Sends a whole page from a pooled buffer that a later page then overwrites. Set it only if no
   * middleware, hook or monitoring agent keeps a response's bytes: it would find another visitor's page in them.
   */
  reuseBuffers?: boolean | undefined;
}

export function toBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** Node cuts a small copy from a block that it never overwrites. A block for each page would cost a tenth of a request. */
export function copyOf(page: WholePage): Buffer {
  return page.bytes.take<Buffer>(Buffer.from);
}

/** Gives `send` the page in a new buffer, or if it `reuses` buffers in a pooled one. */
export function sendBytes(page: WholePage, to: ServerResponse, reuses: boolean, send: (body: Buffer) => void): void {
  // Not merely truthy: "false" from an environment variable must not turn it on.
  const loan = reuses === true ? page.bytes.lend() : undefined;
  send(loan ? toBuffer(loan.bytes) : copyOf(page));
  // If `send` did not end the response, a compressor or an async hook has the bytes, and the pool goes without them.
  if (!loan || !to.writableEnded) return;
  if (to.writableLength === 0) loan.giveBack();
  else to.once("finish", loan.giveBack);
}

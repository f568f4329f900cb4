// A page's pooled buffer goes to the socket uncopied only where nothing else can see it. In any doubt it is copied.
import { OutgoingMessage, type ServerResponse } from "node:http";
import { Socket } from "node:net";
import { Writable } from "node:stream";
import type { Loan } from "@razorts/runtime/serving";

const { end, write } = OutgoingMessage.prototype;
const socketWrite = Writable.prototype.write;

export function toBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

/**
 * Makes a test for a framework's own method, by a phrase of its source. Identity would not do, since a method can be
 * replaced for the whole process before we first see it.
 */
export function recogniser(phrase: string): (method: unknown) => boolean {
  let own: unknown;
  return (method) => {
    if (!own && Function.prototype.toString.call(method).includes(phrase)) own = method;
    return method === own;
  };
}

/** False under middleware that wraps the response, for HTTP/2, and for the stand-ins of tests and serverless hosts. */
export function writesStraightToSocket(response: ServerResponse): boolean {
  const { socket } = response;
  return (
    response.end === end &&
    response.write === write &&
    socket instanceof Socket &&
    socket.write === socketWrite &&
    socket._write === Socket.prototype._write
  );
}

/** Call it after the response was ended with the loan's bytes. If the write never completes, the buffer is dropped. */
export function giveBackWhenSent(response: ServerResponse, loan: Loan): void {
  if (!response.writableEnded) return;
  if (response.writableLength === 0) loan.giveBack();
  else response.once("finish", loan.giveBack);
}

// Output as UTF-8. Where tapes cannot be played, a page is a string, which the host encodes.
import { findPlayer } from "./player.ts";
import { type Finished, Recording } from "./recording.ts";
import { StringWriter } from "./string-writer.ts";
import type { Tape } from "./tape.ts";
import { TapeWriter } from "./tape-writer.ts";
import type { Writer, WritingPage } from "./writer.ts";

const encoder = /* @__PURE__ */ new TextEncoder();

/** For a page that will be wanted as bytes. */
export function newByteWriter(page: WritingPage): Writer {
  return findPlayer() ? new TapeWriter(page, undefined) : new StringWriter(page, undefined);
}

/** The result is only lent: pass it to `toOwn`, or copy it before anything else is encoded. */
export function encode(parts: readonly Finished[] | undefined, last?: Tape | string): Uint8Array<ArrayBuffer> {
  const player = findPlayer();
  if (!player) return encoder.encode((parts?.join("") ?? "") + (last ?? ""));
  player.begin();
  if (parts) for (const part of parts) if (part) player.add(typeof part === "string" ? part : Recording.tapeOf(part));
  if (last) player.add(last);
  return player.end();
}

/** Ends a render that has nothing to wait for. The result is lent, as that of `encode` is. */
export function encodePage(out: Writer): Uint8Array<ArrayBuffer> {
  const bytes = encode(out.parts as Finished[] | undefined, out instanceof TapeWriter ? out : out.peek());
  out.release();
  return bytes;
}

/** Bytes that are the caller's to keep, and are all that their `buffer` holds. */
export function toOwn(bytes: Uint8Array<ArrayBuffer>): Uint8Array<ArrayBuffer> {
  // Only the player's output starts inside its buffer. Unlike `slice`, the constructor does not first fill the copy with zeros.
  return bytes.byteOffset > 0 ? new Uint8Array(bytes) : bytes;
}

// A surrogate at the edge of one write may meet its other half in the next, so it cannot be encoded yet. It is kept
// as two bytes, the first being F8 to FF, which UTF-8 never uses. A pair thus takes four bytes either way.
import { writeShort } from "./utf8.ts";

const HALF_OFFSET = 0xf800 - 0xd800;
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** The text must not be empty. */
export function hasHalfAtEdge(text: string): boolean {
  const { charCodeAt } = String.prototype;
  return charCodeAt.call(text, 0) >> 10 === 0x37 || charCodeAt.call(text, text.length - 1) >> 10 === 0x36;
}

/** Writes the text as it stands, with every surrogate as a half. */
export function writeWithHalves(view: DataView, start: number, text: string): number {
  let at = start;
  for (const unit of text.split("")) {
    const end = writeShort(view, at, unit, false);
    if (end < 0) view.setUint16(at, unit.charCodeAt(0) + HALF_OFFSET);
    at = end < 0 ? at + 2 : end;
  }
  return at;
}

export function decode(bytes: Uint8Array, hasHalves: boolean): string {
  let text = "";
  let start = 0;
  for (let at = 0; hasHalves && at < bytes.length; at++) {
    const byte = bytes[at] as number;
    if (byte < 0xf8) continue;
    text += decoder.decode(bytes.subarray(start, at));
    text += String.fromCharCode((byte << 8) + (bytes[++at] as number) - HALF_OFFSET);
    start = at + 1;
  }
  return text + decoder.decode(bytes.subarray(start));
}

// The byte writer's inner loops. Each writes at `start` and gives the end. The caller has made room, with SLACK
// bytes to spare, since whole words are stored and the excess is overwritten by the next write.
import { REFERENCES } from "../encoders/escape-html.ts";
import type { StaticRun } from "./static-run.ts";

export const SLACK = 16;
/** `&quot;` is the most that one UTF-16 unit can become. */
export const MOST_BYTES_PER_UNIT = 6;
/** The longest text that `writeEscaped` takes. */
export const LONGEST_ESCAPED = 4096;

export const encoder: InstanceType<typeof TextEncoder> = new TextEncoder();

const scratch = new Uint8Array(LONGEST_ESCAPED * 3 + SLACK);
const scratchView = new DataView(scratch.buffer);

/** What each byte becomes in HTML, as a word, and how many bytes of that word count. */
const htmlWords = new Float64Array(256);
const htmlSizes = new Uint8Array(256);
for (let byte = 0; byte < 256; byte++) {
  scratch[0] = byte;
  htmlSizes[byte] = encoder.encodeInto(REFERENCES[byte] ?? "", scratch).written || 1;
  htmlWords[byte] = scratchView.getFloat64(0, true);
}

/**
 * Keeps a run as numbers that each hold eight bytes of its UTF-8. An engine may change the bits of a NaN, but no word is
 * one: read little-endian, it would end in a byte of F0 or above and then 7F or FF, which UTF-8 never does.
 */
export function storeWords(run: StaticRun): void {
  const size = encoder.encodeInto(run.text, scratch).written;
  scratchView.setFloat64(size, 0);
  const words = [];
  for (let at = 0; at < size; at += 8) words.push(scratchView.getFloat64(at, true));
  run.words = words;
  run.size = size;
}

/** Whether the text starts or ends with half of a surrogate pair. */
export function hasHalfAtEdge(text: string): boolean {
  const { charCodeAt } = String.prototype;
  return charCodeAt.call(text, 0) >> 10 === 0x37 || charCodeAt.call(text, text.length - 1) >> 10 === 0x36;
}

export function writeInteger(view: DataView, start: number, value: number): number {
  let end = start + 1;
  for (let limit = 10; limit <= value; limit *= 10) end++;
  for (let at = end, rest = value; at > start; ) {
    const tens = (rest / 10) | 0;
    view.setUint8(--at, 48 + rest - tens * 10);
    rest = tens;
  }
  return end;
}

function writeEscapedByte(view: DataView, start: number, byte: number): number {
  view.setFloat64(start, htmlWords[byte] as number, true);
  return (start + (htmlSizes[byte] as number)) | 0;
}

/**
 * Escapes and encodes in one pass. It gives -1 for a text with surrogates, which need more care.
 * `text.length` and `text.charCodeAt` are slow lookups once they have met the many forms that strings take inside V8.
 * The template literal and the call through the prototype avoid that.
 */
export function writeShort(view: DataView, start: number, value: string, escapes: boolean): number {
  const text = `${value}`;
  const at = start | 0;
  for (let index = 0; index < text.length; index++) {
    const unit = String.prototype.charCodeAt.call(text, index);
    if (unit > 0x7f || htmlSizes[unit] !== 1) return writeRest(view, at + index, text, index, escapes);
    view.setUint8((at + index) | 0, unit);
  }
  return (at + text.length) | 0;
}

/** From the first character that does not stand for itself. */
function writeRest(view: DataView, start: number, value: string, from: number, escapes: boolean): number {
  const text = `${value}`;
  let at = start | 0;
  for (let index = from | 0; index < text.length; index++) {
    const unit = String.prototype.charCodeAt.call(text, index);
    if (unit < 0x80) {
      if (escapes) at = writeEscapedByte(view, at, unit);
      else view.setUint8(at++, unit);
    } else if (unit < 0x800) {
      view.setUint16(at, 0xc080 | ((unit << 2) & 0x1f00) | (unit & 63));
      at += 2;
    } else if (unit >> 11 === 0xd800 >> 11) return -1;
    else {
      view.setInt32(at, 0xe0808000 | ((unit >> 12) << 24) | ((unit & 0xfc0) << 10) | ((unit & 63) << 8));
      at += 3;
    }
  }
  return at;
}

/** Lets the engine encode the text, then copies it four bytes at a time while looking for the five characters. */
export function writeEscaped(view: DataView, start: number, text: string): number {
  const size = encoder.encodeInto(text, scratch).written | 0;
  scratchView.setInt32(size, 0);
  let at = start;
  let from = 0;
  for (; from < size; from += 4) {
    const word = scratchView.getInt32(from, true);
    // A byte of `angles` is zero for < and >, and one of `others` for " & ' and, harmlessly, #.
    const angles = (word | 0x02020202) ^ 0x3e3e3e3e;
    const others = (word | 0x05050505) ^ 0x27272727;
    if ((((angles - 0x01010101) | (others - 0x01010101)) & ~word & 0x80808080) === 0) {
      view.setInt32(at, word, true);
      at = (at + 4) | 0;
    } else {
      at = writeEscapedByte(view, at, word & 255);
      at = writeEscapedByte(view, at, (word >> 8) & 255);
      at = writeEscapedByte(view, at, (word >> 16) & 255);
      at = writeEscapedByte(view, at, word >>> 24);
    }
  }
  return at - (from - size);
}

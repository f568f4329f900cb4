import { escapeHtml } from "../encoders/escape-html.ts";
import { type ByteBlock, giveBlock, newBlock, takeBlock } from "./buffer-pool.ts";
import type { StaticRun } from "./static-run.ts";
import {
  encoder,
  hasHalfAtEdge,
  LONGEST_ESCAPED,
  MOST_BYTES_PER_UNIT,
  SLACK,
  storeWords,
  writeEscaped,
  writeInteger,
  writeShort,
} from "./utf8.ts";
import { type Mark, Writer, type WritingPage } from "./writer.ts";

/** Up to these lengths, a loop of ours beats the cost of a call into the engine. */
const SHORT_TEXT = 48;
const SHORT_RUN = 160;

const NO_BLOCK = newBlock(0);
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** A page in a pooled buffer. Nothing may read `bytes` after `giveBack`, nor any part of its `buffer` outside it. */
export interface Loan {
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** Call it once the bytes have been sent. Calling it again, or never, does no harm. */
  giveBack(): void;
}

/**
 * Writes UTF-8 into a pooled buffer, which is its alone until `finish` or `lend`.
 * What every write uses is `private`, which measured faster than `#`; the rest is `#`, which minifies.
 */
export class ByteWriter extends Writer {
  #block: ByteBlock = NO_BLOCK;
  // These two repeat what the block knows, to save every write a step.
  private view: DataView = NO_BLOCK.view;
  private room = -1;
  private length = 0;
  /** The next of this render's forks, whose buffers are all given back when it ends. */
  #nextFork: ByteWriter | undefined;

  markup(run: StaticRun): void {
    let at = this.length;
    const { words, size } = run;
    if (words === undefined || size > this.room - at) {
      this.#otherMarkup(run);
      return;
    }
    const view = this.view;
    this.length = (at + size) | 0;
    for (let index = 0; index < words.length; index++, at = (at + 8) | 0) {
      view.setFloat64(at, words[index] as number, true);
    }
  }

  #otherMarkup(run: StaticRun): void {
    const { text } = run;
    if (run.bytes) this.#putBytes(run.bytes);
    else if (hasHalfAtEdge(text)) this.raw(text);
    else {
      if (text.length > SHORT_RUN) run.bytes = encoder.encode(text);
      else if (!run.words) storeWords(run);
      this.makeRoom(run.size);
      this.markup(run);
    }
  }

  #putBytes(bytes: Uint8Array): void {
    this.makeRoom(bytes.length);
    this.#block.bytes.set(bytes, this.length);
    this.length += bytes.length;
  }

  raw(html: string): void {
    this.write(html, false);
  }

  escape(text: string): void {
    this.write(text, true);
  }

  text(value: unknown): void {
    if (typeof value === "string") this.write(value, true);
    else if (typeof value === "number") this.number(value);
    else this.otherText(value);
  }

  override attributeText(value: unknown): void {
    if (typeof value === "string") this.write(value, true);
    else if (typeof value === "number") this.number(value);
    else super.attributeText(value);
  }

  private number(value: number): void {
    if ((value & 0x3fffffff) === value) {
      this.makeRoom(0);
      this.length = writeInteger(this.view, this.length, value | 0);
    } else this.write(`${value}`, false);
  }

  private write(value: string, escapes: boolean): void {
    // The template literal tells V8's optimiser that this is a string, of whichever kind.
    const text = `${value}`;
    const { length } = text;
    if (length <= SHORT_TEXT) {
      this.makeRoom(length * MOST_BYTES_PER_UNIT);
      const end = writeShort(this.view, this.length, text, escapes);
      if (end >= 0) {
        this.length = end;
        return;
      }
    }
    this.#writeLong(text, length, escapes);
  }

  #writeLong(text: string, length: number, escapes: boolean): void {
    // The other half may come in the next write, so this text stays a string until the end.
    if (hasHalfAtEdge(text)) this.seal().push(escapes ? escapeHtml(text) : text);
    else if (!escapes) {
      this.makeRoom(length * 3);
      this.length += encoder.encodeInto(text, this.#block.bytes.subarray(this.length)).written;
    } else if (length <= LONGEST_ESCAPED) {
      this.makeRoom(length * MOST_BYTES_PER_UNIT);
      this.length = writeEscaped(this.view, this.length, text);
    } else {
      // The cut goes before a surrogate pair, never through it.
      let middle = length >> 1;
      if (hasHalfAtEdge(text.slice(middle))) middle--;
      this.escape(text.slice(0, middle));
      this.escape(text.slice(middle));
    }
  }

  private makeRoom(size: number): void {
    if (size > this.room - this.length) this.#grow(size);
  }

  #grow(size: number): void {
    const block = takeBlock(this.length + size + SLACK);
    if (this.length > 0) block.bytes.set(this.#written());
    giveBlock(this.#block);
    this.#use(block);
  }

  #use(block: ByteBlock): void {
    this.#block = block;
    this.view = block.view;
    this.room = block.bytes.length - SLACK;
  }

  #written(): Uint8Array<ArrayBuffer> {
    return this.#block.bytes.subarray(0, this.length);
  }

  protected override copy(other: Writer): void {
    if (other instanceof ByteWriter) this.#putBytes(other.#written());
    else super.copy(other);
  }

  peek(from?: number): string {
    return decoder.decode(this.#written().subarray(from));
  }

  clear(): void {
    this.length = 0;
  }

  mark(): Mark {
    return this.length;
  }

  /** A stale mark never makes it longer, which would uncover what the buffer held before. */
  truncate(mark: Mark): void {
    this.length = Math.min(mark as number, this.length);
  }

  fork(page: WritingPage): Writer {
    const fork = new ByteWriter(page, this.root);
    fork.#nextFork = this.#nextFork;
    this.#nextFork = fork;
    return fork;
  }

  /** Takes the buffers from this writer and its forks, so that a late write cannot land in another page. */
  #end(): ByteBlock {
    const block = this.#block;
    this.#use(NO_BLOCK);
    this.length = 0;
    if (this.#nextFork) giveBlock(this.#nextFork.#end());
    return block;
  }

  #result(): Uint8Array<ArrayBuffer> {
    return this.parts ? encoder.encode(this.allText()) : this.#written();
  }

  /** Ends the render. The bytes are the caller's to keep, and are all that their `buffer` holds. */
  finish(): Uint8Array<ArrayBuffer> {
    // Unlike `slice`, the constructor does not first fill the copy with zeros.
    const bytes = new Uint8Array(this.#result());
    giveBlock(this.#end());
    return bytes;
  }

  /** Ends the render without the copy that `finish` makes. */
  lend(): Loan {
    const bytes = this.#result();
    let block = this.#end();
    return {
      bytes,
      giveBack() {
        giveBlock(block);
        block = NO_BLOCK;
      },
    };
  }
}

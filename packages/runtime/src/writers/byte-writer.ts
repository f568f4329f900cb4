import { escapeHtml } from "../encoders/html.ts";
import type { Page } from "../pages/page.ts";
import type { StaticRun } from "./static-run.ts";
import { type Mark, Writer } from "./writer.ts";

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** Writes UTF-8. */
export class ByteWriter extends Writer {
  #bytes = new Uint8Array(1024);
  #length = 0;

  markup(run: StaticRun): void {
    this.raw(run.text);
  }

  raw(html: string): void {
    const needed = this.#length + html.length * 3;
    if (needed > this.#bytes.length) {
      const grown = new Uint8Array(needed * 2);
      grown.set(this.#bytes);
      this.#bytes = grown;
    }
    this.#length += encoder.encodeInto(html, this.#bytes.subarray(this.#length)).written;
  }

  escape(text: string): void {
    this.raw(escapeHtml(text));
  }

  peek(): string {
    return decoder.decode(this.#bytes.subarray(0, this.#length));
  }

  clear(): void {
    this.#length = 0;
  }

  mark(): Mark {
    return this.#length;
  }

  truncate(mark: Mark): void {
    this.#length = mark as number;
  }

  fork(page: Page): Writer {
    return new ByteWriter(page, this.root);
  }

  /** Ends the render. The bytes are the caller's to keep. */
  finish(): Uint8Array<ArrayBuffer> {
    return this.#bytes.slice(0, this.#length);
  }
}

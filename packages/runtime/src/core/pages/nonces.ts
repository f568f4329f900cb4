// The `nonce` option. The compiler judges a tag that is all static text; any other is judged as it was written.
import { RenderError } from "../base/errors.ts";
import { escapeHtml } from "../encoders/escape-html.ts";
import { needsNonce } from "../encoders/nonce-rule.ts";
import { ByteWriter } from "../writers/byte-writer.ts";
import { collect } from "../writers/cursor.ts";
import { isWaiting } from "../writers/outcome.ts";
import { StringWriter } from "../writers/string-writer.ts";
import { encoder } from "../writers/utf8.ts";
import type { Checkpoint, Writer } from "../writers/writer.ts";
import { renderOf } from "./render.ts";

const tagStarts = /* @__PURE__ */ new WeakMap<Writer, Checkpoint>();

export function writeNonce(out: Writer): void {
  const { nonce } = renderOf(out).options;
  if (!nonce) return;
  if (typeof nonce !== "string")
    throw new RenderError(`The nonce option must be a string, but its type is ${typeof nonce}.`);
  out.raw(` nonce="${escapeHtml(nonce)}"`);
}

/** Called before the tag's `<`. */
export function beginNonceTag(out: Writer): void {
  if (!renderOf(out).options.nonce) return;
  // Slicing the tag off a string would flatten the whole page.
  if (!(out instanceof ByteWriter)) out.seal();
  tagStarts.set(out, out.checkpoint());
}

/** What was written after the checkpoint, which is at the start of the buffer unless that holds bytes. */
function writtenSince(out: Writer, { parts, mark }: Checkpoint): Writer {
  const copy = new StringWriter(out.page, out.root);
  const offset = typeof mark === "number" ? mark : 0;
  const [sealed, ...later] = out.parts?.slice(parts) ?? [];
  if (typeof sealed === "string")
    copy.parts = [offset ? new TextDecoder().decode(encoder.encode(sealed).subarray(offset)) : sealed, ...later];
  copy.raw(out instanceof ByteWriter && !copy.parts ? out.peek(offset) : out.peek());
  return copy;
}

/** Called after the tag's last attribute. */
export function endNonceTag(out: Writer): void {
  const start = renderOf(out).options.nonce && tagStarts.get(out);
  if (!start) return;
  tagStarts.delete(out);
  const tag = writtenSince(out, start);
  const finish = (end: Writer, html: unknown): void => {
    if (needsNonce(html as string)) writeNonce(end);
  };
  if (isWaiting(tag)) out.defer(collect(tag), finish);
  else finish(out, tag.allText());
}

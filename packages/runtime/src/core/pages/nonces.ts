// The `nonce` option. The compiler judges a tag that is all static text; any other is judged as it was written.
import { RenderError } from "../base/errors.ts";
import { escapeHtml } from "../encoders/escape-html.ts";
import { needsNonce } from "../encoders/nonce-rule.ts";
import { collect } from "../writers/cursor.ts";
import { isWaiting } from "../writers/outcome.ts";
import { startReading, writtenSince } from "../writers/read-back.ts";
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
  if (renderOf(out).options.nonce) tagStarts.set(out, startReading(out));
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

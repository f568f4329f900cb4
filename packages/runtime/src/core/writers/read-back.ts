// Reads a tag back once it is written, where only its finished text says what it holds.
import { ByteWriter } from "./byte-writer.ts";
import { StringWriter } from "./string-writer.ts";
import { encoder } from "./utf8.ts";
import type { Checkpoint, Writer } from "./writer.ts";

export function startReading(out: Writer): Checkpoint {
  // Slicing the tag off a string would flatten the whole page.
  if (!(out instanceof ByteWriter)) out.seal();
  return out.checkpoint();
}

/** What was written after the checkpoint, which is at the start of the buffer unless that holds bytes. */
export function writtenSince(out: Writer, { parts, mark }: Checkpoint): Writer {
  const copy = new StringWriter(out.page, out.root);
  const offset = typeof mark === "number" ? mark : 0;
  const [sealed, ...later] = out.parts?.slice(parts) ?? [];
  if (typeof sealed === "string")
    copy.parts = [offset ? new TextDecoder().decode(encoder.encode(sealed).subarray(offset)) : sealed, ...later];
  copy.raw(out instanceof ByteWriter && !copy.parts ? out.peek(offset) : out.peek());
  return copy;
}

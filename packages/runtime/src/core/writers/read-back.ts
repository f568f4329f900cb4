// Reads a tag back once it is written, where only its finished text says what it holds.
import { Recording, textSince } from "./recording.ts";
import { StringWriter } from "./string-writer.ts";
import type { Checkpoint, Writer } from "./writer.ts";

export function startReading(out: Writer): Checkpoint {
  // Slicing the tag off a string would flatten the whole page.
  if (out instanceof StringWriter) out.seal();
  return out.checkpoint();
}

/** What was written after the checkpoint, which is at the start of the buffer unless that is a tape. */
export function writtenSince(out: Writer, { parts, mark }: Checkpoint): Writer {
  const copy = new StringWriter(out.page, out.root);
  const [sealed, ...later] = out.parts?.slice(parts) ?? [];
  if (sealed !== undefined)
    copy.parts = [sealed instanceof Recording ? textSince(Recording.tapeOf(sealed), mark as number) : sealed, ...later];
  copy.raw(copy.parts ? out.peek() : out.peek(mark));
  return copy;
}

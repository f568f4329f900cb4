// A throw that a template catches must not leave half a tag behind, or later values would land inside it.
import type { Checkpoint, Writer } from "./writer.ts";

export function beginConstruct(out: Writer): void {
  out.unfinished = out.checkpoint();
}

export function endConstruct(out: Writer): void {
  out.unfinished = undefined;
}

export function discardFrom(out: Writer, checkpoint: Checkpoint): void {
  out.rewind(checkpoint.parts, checkpoint.mark);
}

export function discardUnfinished(out: Writer): void {
  if (out.unfinished) discardFrom(out, out.unfinished);
  out.unfinished = undefined;
}

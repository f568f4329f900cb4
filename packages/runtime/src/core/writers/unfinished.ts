// A throw that a template catches must not leave half a tag behind, or later values would land inside it.
import type { Checkpoint, Writer, WritingPage } from "./writer.ts";

/** A tag, comment, script or style being written. They nest: a partial may write tags in its caller's comment. */
interface Construct extends Checkpoint {
  page: WritingPage;
  outer: Checkpoint | undefined;
}

/** The innermost construct, if the view that is now writing began it. */
function ownConstruct(out: Writer): Construct | undefined {
  const construct = out.unfinished as Construct | undefined;
  return construct?.page === out.page ? construct : undefined;
}

export function beginConstruct(out: Writer): void {
  const { parts, mark } = out.checkpoint();
  const construct: Construct = { parts, mark, page: out.page, outer: out.unfinished };
  out.unfinished = construct;
}

export function endConstruct(out: Writer): void {
  const construct = ownConstruct(out);
  if (construct) out.unfinished = construct.outer;
}

export function discardFrom(out: Writer, checkpoint: Checkpoint): void {
  out.rewind(checkpoint.parts, checkpoint.mark);
}

export function discardUnfinished(out: Writer): void {
  for (let construct = ownConstruct(out); construct; construct = ownConstruct(out)) {
    discardFrom(out, construct);
    out.unfinished = construct.outer;
  }
}

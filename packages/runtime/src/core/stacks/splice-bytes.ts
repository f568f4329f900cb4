import type { ByteWriter } from "../writers/byte-writer.ts";
import { staticRun } from "../writers/static-run.ts";

export interface Splice {
  offset: number;
  /** ASCII. If it is not at the offset, that output was taken back. */
  marker: string;
  fill(): string;
}

function isAt(bytes: Uint8Array, { offset, marker }: Splice): boolean {
  for (let index = 0; index < marker.length; index++)
    if (bytes[offset + index] !== marker.charCodeAt(index)) return false;
  return true;
}

/** Writes the page again with each marker replaced. It ends the writer's forks, so the render must be over. */
export function spliceBytes(out: ByteWriter, splices: readonly Splice[]): void {
  const { bytes, giveBack } = out.lend();
  const run = staticRun("");
  let copied = 0;
  const copyTo = (end: number): void => {
    run.bytes = bytes.subarray(copied, end);
    out.markup(run);
  };
  for (const splice of splices) {
    if (!isAt(bytes, splice)) continue;
    copyTo(splice.offset);
    out.raw(splice.fill());
    copied = splice.offset + splice.marker.length;
  }
  copyTo(bytes.length);
  giveBack();
}

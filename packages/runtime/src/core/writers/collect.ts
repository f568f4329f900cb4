import { OutputCursor } from "./cursor.ts";
import { outcomeOf } from "./outcome.ts";
import type { Writer } from "./writer.ts";

async function readAll(out: Writer): Promise<string> {
  const cursor = new OutputCursor(out);
  let text = cursor.read();
  while (!cursor.done) {
    await cursor.blocker;
    text += cursor.read();
  }
  return text;
}

/** All that the writer will hold, or the first failure. */
export function collect(out: Writer): Promise<string> {
  return Promise.race([outcomeOf(out).failure, readAll(out)]);
}

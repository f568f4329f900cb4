// A parser drops the newline that comes straight after `<pre>` or `<textarea>`. A value's own must survive.
import { isThenable, whenSettled } from "../base/promises.ts";
import { isSlot, sourceOf } from "./outcome.ts";
import { Recording } from "./recording.ts";
import type { Checkpoint, Writer } from "./writer.ts";

const contentStarts = new WeakMap<Writer, Checkpoint>();

/** Called straight after the start tag. */
export function beginContent(out: Writer): void {
  contentStarts.set(out, out.checkpoint());
}

/** Whether nothing has been written since `beginContent`, though a stream may have taken the buffer. */
export function isAtContentStart(out: Writer): boolean {
  const start = contentStarts.get(out);
  if (!start) return false;
  const { parts, mark } = start;
  const [sealed, ...later] = out.parts?.slice(parts, parts + 16) ?? [];
  if (sealed === undefined) return out.mark() === mark;
  if (isSlot(sealed) || out.mark() || later.some((part) => part !== "")) return false;
  return typeof sealed === "string" ? sealed === mark : Recording.tapeOf(sealed).count === mark;
}

function startsWithNewline(value: unknown): boolean {
  const first = typeof value === "string" && value !== "" ? value.charCodeAt(0) : 0;
  return first === 10 || first === 13;
}

/** For a value that is surely first. */
export function keepNewline(value: unknown): unknown {
  if (typeof value === "string") return startsWithNewline(value) ? `\n${value}` : value;
  return isThenable(value) && !sourceOf(value) ? whenSettled(value, keepNewline) : value;
}

export function keepFirstNewline(value: unknown, out: Writer): unknown {
  return (startsWithNewline(value) || isThenable(value)) && isAtContentStart(out) ? keepNewline(value) : value;
}

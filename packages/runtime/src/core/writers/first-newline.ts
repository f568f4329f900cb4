// A parser drops the newline that comes straight after `<pre>` or `<textarea>`. A value's own must survive.
import { isThenable, whenSettled } from "../base/promises.ts";
import { sourceOf } from "./outcome.ts";
import { encoder } from "./utf8.ts";
import type { Checkpoint, Writer } from "./writer.ts";

const contentStarts = new WeakMap<Writer, Checkpoint>();

/** Called straight after the start tag. */
export function beginContent(out: Writer): void {
  contentStarts.set(out, out.checkpoint());
}

/** Whether nothing has been written since `beginContent`, though a stream may have taken the buffer. */
export function isAtContentStart(out: Writer): boolean {
  const { parts = 0, mark } = contentStarts.get(out) ?? {};
  const [sealed, ...later] = out.parts?.slice(parts, parts + 16) ?? [];
  if (sealed === undefined) return out.mark() === mark;
  if (typeof sealed !== "string" || out.mark() || later.some((part) => part !== "")) return false;
  return typeof mark === "number" ? encoder.encode(sealed).length === mark : sealed === mark;
}

function startsWithNewline(value: unknown): value is string {
  return typeof value === "string" && (value[0] === "\n" || value[0] === "\r");
}

export function keepFirstNewline(value: unknown, out: Writer): unknown {
  if (startsWithNewline(value)) return isAtContentStart(out) ? `\n${value}` : value;
  if (!isThenable(value) || sourceOf(value) || !isAtContentStart(out)) return value;
  return whenSettled(value, (settled) => (startsWithNewline(settled) ? `\n${settled}` : settled));
}

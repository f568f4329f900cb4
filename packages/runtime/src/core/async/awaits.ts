// The compiler rewrites `await x` as `resume(out, await pause(out, x))` in a view, section or helper.
import { renderOf } from "../pages/render.ts";
import { throwIfFailed } from "../writers/outcome.ts";
import { type Finished, roughLength } from "../writers/recording.ts";
import type { Writer } from "../writers/writer.ts";
import { Pace } from "./pace.ts";

/** Lets a stream send what was written so far. The result settles when its reader wants more. */
function flush(out: Writer): Promise<void> | undefined {
  const { reader, result } = renderOf(out);
  // Half a tag inside `@try` is not sent, since a throw would have to take it back.
  if (!reader || out.unfinished) return undefined;
  reader.pace ??= new Pace();
  const length = roughLength(out.seal().at(-1) as Finished);
  return (reader.pace as Pace).offer(length, reader, result.outcome?.failed ?? false);
}

export function pause<T>(out: Writer, awaited: T): T {
  flush(out);
  return awaited;
}

/** Other views ran during the `await`, so calls that write in place must be pointed at this output again. */
export function reenter(out: Writer): void {
  renderOf(out).out = out;
}

/** Also stops code whose page has failed or whose client has left. */
export function resume<T>(out: Writer, value: T): T {
  reenter(out);
  throwIfFailed(renderOf(out).result);
  return value;
}

async function* pacedItems(out: Writer, items: AsyncIterable<unknown>): AsyncIterable<unknown> {
  flush(out);
  for await (const item of items) {
    throwIfFailed(renderOf(out).result);
    yield item;
    await flush(out);
    throwIfFailed(renderOf(out).result);
  }
}

/** Makes a `for await` loop wait for a slow reader. It keeps the type, so that `any` stays `any`. */
export function paced<Items>(out: Writer, items: Items): Items {
  return pacedItems(out, items as AsyncIterable<unknown>) as Items;
}

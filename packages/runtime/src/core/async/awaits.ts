// The compiler wraps each `await` of a view, section or helper in these calls.
import { renderOf } from "../pages/render.ts";
import type { Writer } from "../writers/writer.ts";

/** Lets a stream send what was written so far. The result settles when its reader wants more. */
function flush(out: Writer): Promise<void> | undefined {
  const { reader } = renderOf(out);
  // What a caught throw may yet take back cannot be sent.
  if (!reader || out.unfinished) return undefined;
  const sealed = out.seal().at(-1) as string;
  return reader.offer(sealed.length);
}

export function pause<T>(out: Writer, awaited: T): T {
  flush(out);
  return awaited;
}

/** Other code has run in the meantime, so this output must be made the current one again. */
export function reenter(out: Writer): void {
  renderOf(out).out = out;
}

/** Also stops code whose page has failed or whose client has left. */
export function resume<T>(out: Writer, value: T): T {
  reenter(out);
  renderOf(out).throwIfStopped();
  return value;
}

async function* pacedItems(out: Writer, items: AsyncIterable<unknown>): AsyncIterable<unknown> {
  flush(out);
  for await (const item of items) {
    renderOf(out).throwIfStopped();
    yield item;
    await flush(out);
    renderOf(out).throwIfStopped();
  }
}

/** Makes a `for await` loop wait for a slow reader. It keeps the type, so that `any` stays `any`. */
export function paced<Items>(out: Writer, items: Items): Items {
  return pacedItems(out, items as AsyncIterable<unknown>) as Items;
}

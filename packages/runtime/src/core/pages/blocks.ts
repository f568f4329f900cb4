// Markup that runs when it is called and gives a value: helpers and delegates.
import { type Markup, markWithoutItem } from "../base/trust.ts";
import type { Untyped } from "../base/types.ts";
import { settledMarkup, toMarkup } from "../writers/capture.ts";
import { StringWriter } from "../writers/string-writer.ts";
import type { Writer } from "../writers/writer.ts";
import type { Body } from "./definition.ts";
import type { Page } from "./page.ts";

export function capture(page: Page, body: Body): Markup {
  const out = new StringWriter(page, undefined);
  page.run(body, out);
  return toMarkup(out, page.view.isText);
}

/** Starts async code, which writes to a slot in `out`. */
export function runAsync(page: Page, body: Body, out: Writer): Writer {
  return page.render.startCode(out, page, async (slot) => page.run(body, slot));
}

export function captureAsync(page: Page, body: Body): Promise<Markup> {
  const out = new StringWriter(page, undefined);
  runAsync(page, body, out);
  return settledMarkup(out, page.view.isText);
}

/** Gives `item` the type that the delegate's user expects, and `any` where there is none. */
export function delegate<Result, Item = Untyped>(render: (item: Item) => Result): (item?: Item) => Result {
  if (render.length === 0) markWithoutItem(render as () => Result);
  return render as (item?: Item) => Result;
}

/** Ends a `@using` block. */
export function dispose(
  resource: Disposable | { dispose(): unknown } | { Dispose(): unknown } | null | undefined,
): void {
  if (resource == null) return;
  const methods = resource as Record<PropertyKey, unknown>;
  const method = methods[Symbol.dispose] ?? methods.dispose ?? methods.Dispose;
  if (typeof method !== "function") throw new TypeError("The value of @using has no [Symbol.dispose] method.");
  method.call(resource);
}

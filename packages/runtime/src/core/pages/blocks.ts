// Markup that gives a value: helpers, delegates, and a tag where code needs a value.
import { type Markup, markWithoutItem } from "../base/trust.ts";
import type { Untyped } from "../base/types.ts";
import { toText } from "../encoders/html.ts";
import { settledMarkup, takeMarkup, toMarkup } from "../writers/capture.ts";
import { StringWriter } from "../writers/string-writer.ts";
import type { Writer } from "../writers/writer.ts";
import type { Body } from "./definition.ts";
import type { Page } from "./page.ts";

export function capture(page: Page, body: Body): Markup {
  const out = page.out.branch(page, undefined);
  page.run(body, out);
  return takeMarkup(out, page.view.isText);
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

/** For markup that awaits where the code around it cannot. The result can be written at once. */
export function capturePending(page: Page, body: Body): Markup {
  const out = new StringWriter(page, undefined);
  runAsync(page, body, out);
  return toMarkup(out, page.view.isText);
}

export interface OpenMarkup {
  readonly out: Writer;
  /** Makes the earlier output current again. */
  end(): void;
  value(): Markup;
}

/** `capture`, for code that runs the body itself. */
export function beginMarkup(page: Page): OpenMarkup {
  const { render } = page;
  const outer = render.out;
  const out = outer.branch(page, undefined);
  render.out = out;
  return {
    out,
    end() {
      render.out = outer;
    },
    value: () => takeMarkup(out, page.view.isText),
  };
}

/**
 * Gives `item` the type that the delegate's user expects, and `any` where there is none. `outerItem` reads the `item`
 * that the parameter hides, which serves when there is no argument.
 */
export function delegate<Result, Item = Untyped>(
  render: (item: Item) => Result,
  outerItem?: () => unknown,
): (item?: Item) => Result {
  const call = outerItem
    ? (...given: unknown[]) => render((given.length > 0 ? given[0] : outerItem()) as Item)
    : render;
  if (call.length === 0) {
    const withoutItem = call as () => Result;
    markWithoutItem(withoutItem);
    // In an array or in JSON it is converted by JavaScript itself, which would give the function's source.
    const text = (): string => toText(withoutItem());
    Object.assign(call, { toString: text, toJSON: text });
  }
  return call as (item?: Item) => Result;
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

// What `@push`, `@pushOnce` and `RenderStack` compile to.
import { Markup } from "../base/trust.ts";
import { runAsync } from "../pages/blocks.ts";
import type { Body } from "../pages/definition.ts";
import type { Page } from "../pages/page.ts";
import { StringWriter } from "../writers/string-writer.ts";
import type { Writer } from "../writers/writer.ts";
import { Pushed } from "./pushes.ts";
import { stacksOf } from "./stacks.ts";

export interface OpenPush {
  readonly out: Writer;
  /** Says that the block did not throw. Without it, `end` takes the push back. */
  keep(): void;
  /** Makes the earlier output current again. */
  end(): void;
}

/** For code that runs the block itself. Undefined if `once` stands for a block that has pushed already. */
export function beginPush(page: Page, name: string, once?: object): OpenPush | undefined {
  const { render } = page;
  const stacks = stacksOf(page);
  const outer = render.out;
  const count = stacks.pushes.length;
  const earlier = stacks.pushedBy(once);
  const content =
    earlier ?? new Pushed(name.toLowerCase(), once, page.view.isText, new StringWriter(page, render.result));
  outer.raw(stacks.add(content, page, outer));
  if (earlier) return undefined;
  let isKept = false;
  render.out = content.out;
  return {
    out: content.out,
    keep() {
      isKept = true;
    },
    end() {
      render.out = outer;
      if (!isKept) stacks.takeBack(count);
    },
  };
}

/** A block that awaits holds its place in the stack, while the view goes on. */
export function pushAsync(page: Page, name: string, once: object | undefined, body: Body): void {
  const push = beginPush(page, name, once);
  if (!push) return;
  runAsync(page, body, push.out);
  push.keep();
  push.end();
}

export function writeStack(page: Page, name: string): void {
  stacksOf(page).write(name, page.view.isText, page.out);
}

export interface StackCalls {
  /** All that the render pushes to this stack, even after this call. It is filled in last, so it cannot be read. */
  RenderStack(name: string): Markup;
}

export function stackCalls(page: Page): StackCalls {
  const { isText } = page.view;
  return {
    RenderStack(name) {
      const marker = stacksOf(page).place(name, isText);
      // What a text view gives is a plain string, so that an HTML view cannot take it for markup.
      return isText ? (marker as unknown as Markup) : new Markup(marker);
    },
  };
}

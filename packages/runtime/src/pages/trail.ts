import { RenderError } from "../errors.ts";
import type { Page } from "./page.ts";

const MOST_SHOWN = 12;
const EARLIER_TRAIL = /\n {2}(?:in|through) (?:the (?:view|layout|partial) .*|\d+ more)/g;

/** These say too little by themselves, and no caller matches on their message. */
const OWN_MESSAGE: unknown[] = [TypeError, ReferenceError, RangeError];

function describe(pages: Set<Page>): string {
  const steps = [...pages].map((page) => `the ${page.role} ${page.view.name}`);
  if (steps.length > MOST_SHOWN)
    steps.splice(MOST_SHOWN - 2, Infinity, `${steps.length - MOST_SHOWN + 1} more`, ...steps.slice(-1));
  return steps.map((step, index) => `\n  ${index === 0 ? "in" : "through"} ${step}`).join("");
}

/**
 * Writes into the error's stack which view failed and how it was reached. The error stays the same
 * object, and an application's own errors keep their message.
 */
export function addTrail(error: unknown, pages: Set<Page>): void {
  if (!(error instanceof Error) || typeof error.stack !== "string") return;
  const trail = describe(pages);
  // One error object may fail many renders.
  const stack = error.stack.replace(EARLIER_TRAIL, "");
  const frames = stack.search(/\n {4}at |$/);
  Reflect.set(error, "stack", stack.slice(0, frames) + trail + stack.slice(frames));
  if (error instanceof RenderError || OWN_MESSAGE.includes(error.constructor)) {
    Reflect.set(error, "message", error.message.replace(EARLIER_TRAIL, "") + trail);
  }
}

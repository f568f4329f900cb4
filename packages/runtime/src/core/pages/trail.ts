import { RenderError } from "../base/errors.ts";
import type { Page } from "./page.ts";

const MOST_SHOWN = 12;

/** An error seen again within this time is passing to an outer render, and its trail grows. Later, it starts anew. */
const SAME_FAILURE_MS = 1000;

/** These errors get the trail in their message too. They are matched by name, since they may be from another realm. */
const OWN_MESSAGE: unknown[] = ["TypeError", "ReferenceError", "RangeError"];

interface Trail {
  steps: string[];
  text: string;
  time: number;
}

const trails = new WeakMap<object, Trail>();

/** `instanceof` would miss an error from another realm, such as Node's own under Jest. */
function isError(value: unknown): value is Error & { stack: string } {
  const { stack, message } = Object(value);
  return typeof stack === "string" && typeof message === "string";
}

function stepsOf(pages: Set<Page>, earlier: Trail | undefined): string[] {
  const steps = [...pages].map(
    ({ role, view }, index) =>
      `${index ? "through" : "in"} the ${view.facts.component ? "component" : role} ${view.name}`,
  );
  const [first, ...rest] = steps;
  const continues = earlier && Date.now() - earlier.time < SAME_FAILURE_MS && earlier.steps[0] !== first;
  if (!continues) return steps;
  return earlier.steps.includes(`then ${first}`) ? steps : [...earlier.steps, `then ${first}`, ...rest];
}

function describe([...steps]: string[]): string {
  if (steps.length > MOST_SHOWN)
    steps.splice(MOST_SHOWN - 2, Infinity, `through ${steps.length - MOST_SHOWN + 1} more`, ...steps.slice(-1));
  return steps.map((step) => `\n  ${step}`).join("");
}

function withoutLast(text: string, part = ""): string {
  const at = text.lastIndexOf(part);
  return at < 0 ? text : text.slice(0, at) + text.slice(at + part.length);
}

function write(error: Error & { stack: string }, pages: Set<Page>): void {
  const earlier = trails.get(error);
  const steps = stepsOf(pages, earlier);
  const text = describe(steps);
  trails.set(error, { steps, text, time: Date.now() });

  const isOurs = error instanceof RenderError || OWN_MESSAGE.includes(error.constructor?.name);
  const message = isOurs ? withoutLast(error.message, earlier?.text) : error.message;
  const stack = withoutLast(error.stack, earlier?.text);
  // A message may quote another error's frames.
  const afterMessage = stack.includes(message) ? stack.indexOf(message) + message.length : 0;
  const frames = afterMessage + stack.slice(afterMessage).search(/\n {4}at |$/);
  Reflect.set(error, "stack", stack.slice(0, frames) + text + stack.slice(frames));
  if (isOurs) Reflect.set(error, "message", message + text);
}

/**
 * Writes into the error's stack which view failed and how it was reached. The error stays the same
 * object, and an application's own errors keep their message.
 */
export function addTrail(error: unknown, pages: Set<Page>): void {
  try {
    if (isError(error)) write(error, pages);
  } catch {
    // An accessor of the thrown value failed, which must not take that value's place.
  }
}

import { RenderError } from "../base/errors.ts";
import { ignoreRejection } from "../base/promises.ts";
import { Markup } from "../base/trust.ts";
import { collect } from "./cursor.ts";
import { isWaiting, withSource } from "./outcome.ts";
import type { Writer } from "./writer.ts";

/** Markup with promises still in it. It can be written or awaited, but not read. */
class PendingMarkup extends Markup {
  readonly #settled: Promise<Markup>;

  constructor(settled: Promise<Markup>) {
    super("");
    this.#settled = settled;
  }

  // biome-ignore lint/suspicious/noThenProperty: awaiting it is the way to read it
  then(onSettled: (markup: Markup) => unknown, onFailed: (error: unknown) => unknown): Promise<unknown> {
    return this.#settled.then(onSettled, onFailed);
  }

  override toString(): string {
    throw new RenderError("This markup is still waiting for a promise. Write it as it is, or await it first.");
  }
}

/** A text view's output was never encoded. It stays a plain string, so that an HTML view encodes it when writing it. */
function wrap(html: string, isText: boolean): Markup {
  return isText ? (html as unknown as Markup) : new Markup(html);
}

/** What the writer will hold once its promises have settled. */
export function settledMarkup(out: Writer, isText: boolean): Promise<Markup> {
  const settled = ignoreRejection(collect(out).then((html) => wrap(html, isText)));
  return isText ? settled : withSource(settled, out);
}

/** What the writer holds, as a value. */
export function toMarkup(out: Writer, isText: boolean): Markup {
  if (!out.parts && !isText) {
    const finished = out.snapshot();
    return typeof finished === "string" ? new Markup(finished) : finished;
  }
  if (!isWaiting(out)) return wrap(out.allText(), isText);
  const pending = new PendingMarkup(settledMarkup(out, isText));
  return isText ? pending : withSource(pending, out);
}

/** `toMarkup`, for a writer that nothing else will read. */
export function takeMarkup(out: Writer, isText: boolean): Markup {
  const markup = toMarkup(out, isText);
  if (!out.parts) out.release();
  return markup;
}

import { isThenable } from "../base/promises.ts";
import { HtmlString, isDelegateWithoutItem, Markup } from "../base/trust.ts";
import { attributeText, toText } from "../encoders/html.ts";
import { type EncodingPage, type Place, startsSafely } from "../encoders/place.ts";
import type { ConditionalAttribute } from "./conditional-attribute.ts";
import type { HeldWriter } from "./held-writer.ts";
import { isSlot, type Outcome, sourceOf } from "./outcome.ts";
import { type Finished, Recording } from "./recording.ts";
import type { StaticRun } from "./static-run.ts";

/** A writer's own note of how much it holds. */
export type Mark = string | number;

/** A point that output can be taken back to. */
export interface Checkpoint {
  parts: number;
  mark: Mark;
}

/** What a writer needs of the view whose code is writing. A `Page` fits, and `Render` describes the methods. */
export interface WritingPage extends EncodingPage {
  readonly render: EncodingPage["render"] & {
    readonly basePath: string;
    reserve(out: Writer, page: WritingPage, write: (slot: Writer) => Promise<unknown>): Writer;
    follow(out: Writer, page: WritingPage, source: Writer, promise: PromiseLike<unknown>): void;
  };
}

/** Its encoder blocks nothing, so it has no line to report. */
const IN_ATTRIBUTE: Place = { view: "", line: 0, encoder: attributeText };

/**
 * What generated code writes to. Output is `parts` followed by the subclass's buffer. A render with
 * nothing to wait for only ever uses the buffer. Strings and numbers are kept apart from other values, so that the
 * usual case is small enough to be inlined.
 */
export abstract class Writer {
  declare page: WritingPage;
  /** The writer that fails when anything written here does. */
  declare readonly root: Writer;
  outcome: Outcome | undefined;
  /** Finished output, and for each promise a slot: a writer of its own, which is filled when the promise settles. */
  parts: (Finished | Writer)[] | undefined;
  /** Set while async code may still write here. It stays set, and never settles, if that code fails. */
  running: Promise<void> | undefined;
  /** Collects a URL or name of several pieces. Only read between `hold` and `release`. */
  held!: HeldWriter;
  /** Where the tag, comment, script or style now being written began. Only views with `try` keep it. */
  unfinished: Checkpoint | undefined;

  constructor(page: WritingPage, root: Writer | undefined) {
    this.page = page;
    this.root = root ?? this;
  }

  /** Writes the template's own markup. */
  abstract markup(run: StaticRun): void;
  /** Writes text as it stands. */
  abstract raw(html: string): void;
  /** Writes text with the five characters encoded. Here and below, `after` is markup to write next. */
  abstract escape(text: string, after?: StaticRun): void;
  protected abstract number(value: number, after?: StaticRun): void;
  /** The buffer as a string, or what it has gained since the mark. */
  abstract peek(since?: Mark): string;
  abstract clear(): void;
  abstract mark(): Mark;
  /** Drops what was buffered after the mark. */
  abstract truncate(mark: Mark): void;
  /** An empty writer of the same kind. */
  abstract branch(page: WritingPage, root: Writer | undefined): Writer;

  /** A branch whose content will be appended to this writer, and that is released with their root. */
  fork(page: WritingPage): Writer {
    return this.branch(page, this.root);
  }

  /** Gives back what the buffer has borrowed. It may leave the buffer empty. */
  release(): void {}

  /** The buffer as it is now. */
  snapshot(): Finished {
    return this.peek();
  }

  put(part: Finished): void {
    this.raw(part.toString());
  }

  /** Writes another writer's buffer. */
  protected copy(other: Writer): void {
    this.raw(other.peek());
  }

  /** Writes a value into HTML text. */
  text(value: unknown, after?: StaticRun): void {
    if (typeof value === "string") this.escape(value, after);
    else if (typeof value === "number") this.number(value, after);
    else this.#otherText(value, after);
  }

  #otherText(value: unknown, after: StaticRun | undefined): void {
    if (value instanceof Recording) this.put(value);
    else if (isThenable(value)) this.#awaitText(value);
    else if (value instanceof Markup || value instanceof HtmlString) this.raw(value.toString());
    else if (Array.isArray(value)) for (const item of value) this.text(item);
    else if (isDelegateWithoutItem(value)) this.text(value());
    else if (value != null) this.escape(toText(value));
    if (after) this.markup(after);
  }

  /** Writes a value into an ordinary attribute. */
  attributeText(value: unknown, after?: StaticRun): void {
    if (typeof value === "string") this.escape(value, after);
    else if (typeof value === "number") this.number(value, after);
    else this.encode(IN_ATTRIBUTE, value, after);
  }

  /** Writes a value into a text view. */
  plain(value: unknown): void {
    if (isThenable(value)) this.defer(value, (out, settled) => out.plain(settled));
    else if (Array.isArray(value)) for (const item of value) this.plain(item);
    else if (isDelegateWithoutItem(value)) this.plain(value());
    else this.raw(toText(value));
  }

  /** Writes a value by the rule that the compiler chose for its place. */
  encode(place: Place, value: unknown, after?: StaticRun): void {
    if (value instanceof HtmlString) this.raw(value.toString());
    else if (isThenable(value)) this.defer(value, (out, settled) => out.encode(place, settled));
    else if (isDelegateWithoutItem(value)) this.encode(place, value());
    else this.raw(place.encoder(value, place, this.page));
    if (after) this.markup(after);
  }

  /** Writes an attribute whose whole value is one expression, or leaves it out. */
  attribute(attribute: ConditionalAttribute, value: unknown): void {
    if (typeof value === "string" && (!attribute.place || (attribute.isUrl && startsSafely(value)))) {
      this.markup(attribute.open);
      this.escape(value, attribute.close);
    } else this.#otherAttribute(attribute, value);
  }

  #otherAttribute(attribute: ConditionalAttribute, value: unknown): void {
    if (isThenable(value)) {
      this.defer(value, (out, settled) => out.attribute(attribute, settled));
      return;
    }
    if (value == null || (value === false && attribute.whenTrue !== undefined)) {
      if (attribute.after) this.markup(attribute.after);
      return;
    }
    const shown = value === true ? (attribute.whenTrue ?? value) : value;
    this.markup(attribute.open);
    if (attribute.place) this.encode(attribute.place, shown, attribute.close);
    else this.attributeText(shown, attribute.close);
  }

  /** Writes one expression in `class="a @b"`. A null `b` takes the space before it away too. */
  attributePart(space: StaticRun, place: Place | undefined, value: unknown): void {
    if (value == null) return;
    if (isThenable(value)) {
      this.defer(value, (out, settled) => out.attributePart(space, place, settled));
      return;
    }
    this.markup(space);
    if (place) this.encode(place, value);
    else this.attributeText(value);
  }

  /** Writes what `~` stands for. */
  basePath(): void {
    this.escape(this.page.render.basePath);
  }

  /** Writes all that another writer holds, its slots included. */
  append(other: Writer): void {
    if (other.parts) {
      const parts = this.seal();
      for (const part of other.parts) parts.push(part);
    }
    this.copy(other);
  }

  /** All of the output. Only for a writer with no slots, whose parts are all finished. */
  allText(): string {
    let text = "";
    for (const part of this.parts ?? []) text += part.toString();
    return text + this.peek();
  }

  /** Moves the buffer to `parts`, where a stream can read it. */
  seal(): (Finished | Writer)[] {
    this.parts ??= [];
    this.parts.push(this.snapshot());
    this.clear();
    return this.parts;
  }

  /** Leaves a slot for the promise's value while the view goes on. */
  defer(promise: PromiseLike<unknown>, write: (out: Writer, settled: unknown) => void): void {
    this.page.render.reserve(this, this.page, async (out) => write(out, await promise));
  }

  #awaitText(promise: PromiseLike<unknown>): void {
    const source = sourceOf(promise);
    // Markup that is still rendering is read where it is written, so a stream need not wait for its end.
    if (source) this.page.render.follow(this, this.page, source, promise);
    else this.defer(promise, (out, settled) => out.text(settled));
  }

  checkpoint(): Checkpoint {
    return { parts: this.parts?.length ?? 0, mark: this.mark() };
  }

  /** Takes the output back to where it had this many parts and this mark. */
  rewind(parts: number, mark: Mark): void {
    const buffered = this.parts?.[parts];
    if (this.parts && buffered !== undefined && !isSlot(buffered)) {
      this.parts.length = parts;
      this.clear();
      this.put(buffered);
    }
    this.truncate(mark);
  }
}

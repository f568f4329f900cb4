// Puts what was pushed where its stack stands, or else at the end, as the output leaves the render.
import { RenderError } from "../base/errors.ts";
import { nextTurn } from "../base/promises.ts";
import { escapeHtml } from "../encoders/escape-html.ts";
import { throwIfLeftOpen } from "../pages/compose.ts";
import type { Page } from "../pages/page.ts";
import type { Render, StackFiller } from "../pages/render.ts";
import { collect, type OutputCursor } from "../writers/cursor.ts";
import { isWaiting, outcomeOf, throwIfFailed } from "../writers/outcome.ts";
import type { Finished } from "../writers/recording.ts";
import { StringWriter } from "../writers/string-writer.ts";
import { TapeWriter } from "../writers/tape-writer.ts";
import type { Writer } from "../writers/writer.ts";
import { Markers } from "./markers.ts";
import { counts, isLeftOver, type Push, Pushed } from "./pushes.ts";

/** One call of `RenderStack`. */
interface StackPlace {
  readonly name: string;
  readonly isText: boolean;
  /** Where its marker is among the page's parts, if it was written straight there. */
  readonly part: number | undefined;
}

const isWanted = (push: Push): boolean => push.isWanted;

export class Stacks implements StackFiller {
  readonly pushes: Push[] = [];
  isHolding = false;
  readonly #render: Render;
  readonly #page: Page;
  readonly #markers = new Markers();
  readonly #places: StackPlace[] = [];
  /** The times that each `@pushOnce` block was reached. */
  readonly #reached = new Map<object, Push[]>();
  /** The pushes that may still be waiting, so that each wake need not ask them all. */
  readonly #unfinished = new Set<Push>();
  /** Output that was read, from the first stack that is not ready. */
  #held: Finished[] = [];
  /** The push that last made output wait. */
  #blocker: Writer | undefined;
  #firstTurn: "waiting" | "over" | undefined;

  constructor(page: Page) {
    let top = page;
    while (top.parent) top = top.parent;
    this.#page = top;
    this.#render = page.render;
  }

  /** What this `@pushOnce` block has pushed already. */
  pushedBy(once: object | undefined): Pushed | undefined {
    return once && this.#reached.get(once)?.findLast(counts)?.content;
  }

  /** Gives what to write in the block's place. Only a marker can show whether that place ends up in the fragment. */
  add(content: Pushed, page: Page, from: Writer): string {
    const push: Push = { content, page, from, isTakenBack: false, isWanted: !this.#render.fragment };
    if (content.once) {
      const reached = this.#reached.get(content.once) ?? [];
      reached.push(push);
      this.#reached.set(content.once, reached);
    }
    this.pushes.push(push);
    this.#unfinished.add(push);
    return push.isWanted ? "" : this.#markers.ofPush(this.pushes.length - 1);
  }

  takeBack(count = 0): void {
    for (const push of this.pushes.slice(count)) push.isTakenBack = true;
  }

  /** The marker for a stack. */
  place(name: string, isText: boolean, part?: number): string {
    return this.#markers.ofStack(this.#places.push({ name: String(name).toLowerCase(), isText, part }) - 1);
  }

  write(name: string, isText: boolean, out: Writer): void {
    const isResult = out === this.#render.result;
    // As a part of its own, the marker spares the tapes around it from being read as text.
    const parts = isResult || out instanceof TapeWriter ? out.seal() : undefined;
    const marker = this.place(name, isText, isResult ? parts?.length : undefined);
    if (parts) parts.push(marker);
    else out.raw(marker);
  }

  finish(out: Writer): void {
    if (isWaiting(out)) return;
    if (this.#waits(() => true)) {
      // The slot tells the caller that the page is not complete.
      this.#render.reserve(out, this.#page, async () => {});
      return;
    }
    if (!this.#fillParts(out)) out.parts = this.#pass(out.seal() as Finished[], true);
    this.#render.stacks = undefined;
  }

  async fill(text: string): Promise<string> {
    while (this.#waits(isWanted)) await collect(this.#blocker as Writer);
    let ready = this.#pass([text], true).join("");
    // Which pushes a fragment must wait for shows only as it is read.
    while (this.isHolding) {
      await collect(this.#blocker as Writer);
      ready += this.#pass([], true).join("");
    }
    // Once a push has failed none counts, so nothing above waits to hear of it.
    throwIfFailed(this.#render.result);
    return ready;
  }

  readInto(ready: Finished[], cursor: OutputCursor): void {
    cursor.readInto(this.#held);
    try {
      const isComplete = cursor.done && !this.#waits(isWanted);
      if (isComplete || !this.#mustWait()) for (const part of this.#pass([], cursor.done)) ready.push(part);
      else this.isHolding = true;
    } catch (error) {
      outcomeOf(this.#render.result).fail(error);
      throw this.#render.end(error);
    }
  }

  /** A stream gives one turn to promises that need no I/O, so that a page which is sent whole has its pushes in place. */
  #mustWait(): boolean {
    if (this.#render.options.host?._mvc?.isWhole) return true;
    if (!this.#firstTurn && this.#places.length > 0) {
      this.#firstTurn = "waiting";
      void nextTurn().then(() => {
        this.#firstTurn = "over";
        this.#render.reader?.wake?.();
      });
    }
    return this.#firstTurn === "waiting";
  }

  /** Whether a push that matters is still being written. If so, it becomes the blocker. */
  #waits(matters: (push: Push) => boolean): boolean {
    for (const push of this.#unfinished) {
      if (push.content.read() !== undefined || !counts(push)) this.#unfinished.delete(push);
      else if (matters(push)) {
        this.#blocker = push.content.out;
        return true;
      }
    }
    return false;
  }

  /** Gives all that is ready of the output so far, and holds the rest. No part of it is empty. */
  #pass(more: Finished[], isLast: boolean): Finished[] {
    const parts = this.#held.splice(0).concat(more);
    const ready: Finished[] = [];
    for (const [index, part] of parts.entries()) {
      if (!this.#markers.occurIn(part)) {
        ready.push(part);
        continue;
      }
      const text = part.toString();
      const [expanded, end] = this.#expand(text, []);
      ready.push(expanded);
      if (end === text.length) continue;
      this.#held = [text.slice(end), ...parts.slice(index + 1)];
      break;
    }
    this.isHolding = this.#held.length > 0;
    if (isLast && !this.isHolding) ready.push(this.#leftOver());
    return ready.filter((part) => part !== "");
  }

  /** Replaces markers, up to a stack that still waits. Also gives how far it got. `open` are the stacks around the text. */
  #expand(text: string, open: readonly string[]): [ready: string, end: number] {
    let ready = "";
    let at = 0;
    for (let marker = this.#markers.next(text, 0); marker; marker = this.#markers.next(text, at)) {
      ready += text.slice(at, marker.start);
      if (marker.kind === "push") (this.pushes[marker.index] as Push).isWanted = true;
      else {
        const stack = this.#stackAt(this.#places[marker.index] as StackPlace, open);
        if (stack === undefined) return [ready, marker.start];
        ready += stack;
      }
      at = marker.end;
    }
    return [ready + text.slice(at), text.length];
  }

  /** Undefined while it waits. */
  #textOf(content: Pushed, isText: boolean, open: readonly string[]): string | undefined {
    const text = content.read();
    if (text === undefined) {
      this.#blocker = content.out;
      return undefined;
    }
    const [ready, end] = this.#expand(text, open);
    if (end < text.length) return undefined;
    return content.isText && !isText ? escapeHtml(ready) : ready;
  }

  /** Undefined while any of its pushes waits. */
  #stackAt({ name, isText }: StackPlace, open: readonly string[]): string | undefined {
    if (open.includes(name)) throw new RenderError(`The stack "${name}" is rendered inside a push to itself.`);
    if (this.#waits(({ content }) => content.stack === name)) return undefined;
    const contents = new Set<Pushed>();
    for (const push of this.pushes) if (push.content.stack === name && counts(push)) contents.add(push.content);
    let stack = "";
    for (const content of contents) {
      const text = this.#textOf(content, isText, [...open, name]);
      if (text === undefined) return undefined;
      stack += text;
    }
    for (const content of contents) content.wasShown = true;
    return stack;
  }

  /** The text of each push that is left. Undefined while one waits. */
  #readLeftOver(isText: boolean): Map<Pushed, string> | undefined {
    if (this.#waits(isLeftOver)) return undefined;
    const texts = new Map<Pushed, string>();
    // A push may hold markup in which an earlier one was made, and so bring that into the fragment.
    for (let known = -1; known < texts.size; ) {
      known = texts.size;
      for (const push of this.pushes) {
        if (texts.has(push.content) || !isLeftOver(push)) continue;
        const text = this.#textOf(push.content, isText, []);
        if (text === undefined) return undefined;
        texts.set(push.content, text);
      }
    }
    return texts;
  }

  /** What no stack has shown, once none of it waits. A child action hands it to the view that called it. */
  #leftOver(): string {
    const { view } = this.#page;
    const { outermost = view, options } = this.#render;
    const caller = options.host?._mvc?.caller;
    const texts = this.#readLeftOver(caller !== undefined || (view.isText && outermost.isText));
    this.isHolding = texts === undefined;
    let rest = "";
    for (const push of this.pushes) {
      const { content } = push;
      const text = texts?.get(content);
      if (text === undefined || !isLeftOver(push)) continue;
      content.wasShown = true;
      if (!caller) throwIfLeftOpen(outermost);
      rest += caller ? stacksOf(caller).#adopt(content, text, caller) : text;
    }
    return rest;
  }

  #adopt({ stack, once, isText }: Pushed, text: string, caller: Page): string {
    const out = new StringWriter(caller, this.#render.result);
    out.raw(text);
    return this.add(this.pushedBy(once) ?? new Pushed(stack, once, isText, out), caller, out);
  }

  /** Fills the stacks in without reading the page. False unless every marker is a part of its own. */
  #fillParts(out: Writer): boolean {
    if (this.#render.fragment || this.#places.some(({ part }) => part === undefined)) return false;
    const { parts = [] } = out;
    for (const [index, place] of this.#places.entries()) {
      const part = place.part as number;
      // A marker that is not there was taken back.
      if (parts[part] === this.#markers.ofStack(index)) parts[part] = this.#stackAt(place, []) as string;
    }
    out.raw(this.#leftOver());
    return true;
  }
}

export function stacksOf(page: Page): Stacks {
  page.render.stacks ??= new Stacks(page);
  return page.render.stacks as Stacks;
}

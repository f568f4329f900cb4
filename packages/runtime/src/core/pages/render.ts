import { RenderError } from "../base/errors.ts";
import type { OutputCursor } from "../writers/cursor.ts";
import { outcomeOf } from "../writers/outcome.ts";
import type { Finished } from "../writers/recording.ts";
import { StringWriter } from "../writers/string-writer.ts";
import type { Writer } from "../writers/writer.ts";
import type { Definition } from "./definition.ts";
import type { FragmentSearch } from "./fragments.ts";
import type { RenderOptions } from "./options.ts";
import type { Page } from "./page.ts";
import { addTrail } from "./trail.ts";

/** What a render needs of the stream that reads it. */
export interface OutputReader {
  /** Set while the reader waits. Call it when more may be ready. */
  readonly wake: (() => void) | undefined;
  /** The reader releases it whenever it takes output. */
  pace: { release(): void } | undefined;
}

/** What a render needs of its stacks. Only a view that uses one brings their code into a bundle. */
export interface StackFiller {
  readonly pushes: readonly unknown[];
  /** Whether `readInto` has more to give than the cursor has. */
  readonly isHolding: boolean;
  /** Drops the pushes after the first `count`. */
  takeBack(count: number | undefined): void;
  /** Called when the page's code first returns. If nothing waits, it fills the stacks in `out` and leaves the render. */
  finish(out: Writer): void;
  /** Fills the stacks in the whole output, once every push has ended. */
  fill(text: string): Promise<string>;
  /** Reads for a stream, with each stack as it stands by then. */
  readInto(ready: Finished[], cursor: OutputCursor): void;
}

const NEVER = (): Promise<never> => new Promise(() => {});

/** The state of one call to a render method, shared by the page, its layouts and its partials. */
export class Render {
  declare readonly options: RenderOptions;
  declare readonly pageFolder: string;
  declare readonly allowsAsync: boolean;
  /** The whole page's output. */
  result!: Writer;
  /** Where a call that writes in place writes now. */
  out!: Writer;
  reader: OutputReader | undefined;
  /** The layout that the page itself was put into. */
  layout: Definition | undefined;
  /** The last of the layouts around the page. */
  declare outermost: Definition | undefined;
  fragment: FragmentSearch | undefined;
  stacks: StackFiller | undefined;
  /** Set when a synchronous method meets async work. It is thrown last, so that no `@try` can hide it. */
  refusal: RenderError | undefined;
  #trails: Map<unknown, Set<Page>> | undefined;
  #stopListening: (() => void) | undefined;
  #tempData: object | undefined;

  constructor(view: Definition, options: RenderOptions, allowsAsync: boolean) {
    this.options = options;
    const mvc = options.host?._mvc;
    this.pageFolder = mvc?.folder ?? view.folder;
    this.#tempData = mvc?.tempData;
    this.allowsAsync = allowsAsync;
  }

  /** With no slash at its end. */
  get basePath(): string {
    const path = this.options.basePath?.replace(/\/+$/, "");
    if (!path) return "";
    return /^(\/|\.|https?:\/\/)/i.test(path) ? path : `/${path}`;
  }

  get tempData(): object {
    this.#tempData ??= Object.assign(Object.create(null), this.options.tempData) as object;
    return this.#tempData;
  }

  /** Leaves a slot in `out` for what the async code writes. */
  reserve(
    out: Writer,
    page: Page,
    write: (slot: Writer) => Promise<unknown>,
    slot: Writer = new StringWriter(page, out.root),
  ): Writer {
    this.#refuseIfSynchronous(page);
    out.seal().push(slot);
    slot.running = write(slot).then(
      () => {
        slot.running = undefined;
        slot.seal();
        slot.release();
        this.reader?.wake?.();
      },
      (error) => {
        this.#fail(out, page, error);
        return NEVER();
      },
    );
    return slot;
  }

  /** Like `reserve`, for a view's own async code, which a synchronous render does not even start. */
  startCode(out: Writer, page: Page, run: (slot: Writer) => Promise<unknown>): Writer {
    const write = (slot: Writer): Promise<unknown> => {
      const work = this.allowsAsync ? run(slot) : NEVER();
      this.fragment?.watch(work);
      return work;
    };
    return this.reserve(out, page, write, out.branch(page, out.root));
  }

  /** Makes `source`, which is still being written, a slot in `out`. If the promise rejects, `out` fails. */
  follow(out: Writer, page: Page, source: Writer, promise: PromiseLike<unknown>): void {
    this.#refuseIfSynchronous(page);
    out.seal().push(source);
    promise.then(undefined, (error) => this.#fail(out, page, error));
  }

  #fail(out: Writer, page: Page, error: unknown): void {
    this.blame(error, page);
    outcomeOf(out).fail(error);
  }

  #refuseIfSynchronous(page: Page): void {
    if (this.allowsAsync || this.refusal) return;
    this.refusal = new RenderError(
      `The view ${page.view.name} awaits or writes a promise, so it cannot render synchronously. Use renderAsync or stream.`,
    );
    this.blame(this.refusal, page);
  }

  /** Fails the render when the caller's signal aborts. */
  listenForAbort(): void {
    const { signal } = this.options;
    if (!signal) return;
    const abort = (): void => outcomeOf(this.result).fail(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener("abort", abort, { once: true });
    this.#stopListening = () => signal.removeEventListener("abort", abort);
  }

  /** Notes that the error passed through this page and those that led to it. */
  blame(error: unknown, page: Page): void {
    this.#trails ??= new Map();
    const trail = this.#trails.get(error) ?? new Set();
    this.#trails.set(error, trail);
    for (let step: Page | undefined = page; step && !trail.has(step); step = step.parent) trail.add(step);
  }

  /** Ends an async render, or any that failed. It gives the error back, ready to throw. */
  end(error?: unknown): unknown {
    this.#stopListening?.();
    const trail = this.#trails?.get(error);
    if (trail && error !== this.options.signal?.reason) addTrail(error, trail);
    return error;
  }
}

/** Writers know a render only by the few members that they use. */
export function renderOf(out: Writer): Render {
  return out.page.render as Render;
}

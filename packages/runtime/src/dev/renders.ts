import { type RenderError, ViewNotFoundError } from "../core/base/errors.ts";
import { defineView } from "../core/define-view.ts";
import type { Page } from "../core/pages/page.ts";
import type { Render } from "../core/pages/render.ts";

export interface RenderWatcher {
  /** Called before any code of a view runs. It may throw, and so fail the render. */
  onRun(name: string): void;
  /** Called before the program hears of the failure, whatever it then does about it. */
  onFailure(error: unknown): void;
  /** A name led to no view. The program may have been ready for that. */
  onMiss(error: Error): void;
}

/** The exports of `razorts/runtime`. A loader such as tsx may make a copy of it. */
export interface Runtime {
  _view: typeof defineView;
  ViewNotFoundError: typeof ViewNotFoundError;
}

const watched = new WeakSet<object>();

/** The classes are not exported, so a render is made to show them. */
function prototypesOf({ _view }: Runtime): { page: Page; render: Render } {
  let seen!: Page;
  _view({ name: "" }, (_out, page) => {
    seen = page;
  }).render();
  return { page: Object.getPrototypeOf(seen), render: Object.getPrototypeOf(seen.render) };
}

export function watchRenders(
  { onRun, onFailure, onMiss }: RenderWatcher,
  runtime: Runtime = { _view: defineView, ViewNotFoundError },
): void {
  if (watched.has(runtime._view)) return;
  watched.add(runtime._view);
  const { page, render } = prototypesOf(runtime);

  const { run } = page;
  page.run = function (body, out) {
    onRun(this.view.name);
    return run.call(this, body, out);
  };

  const { end } = render;
  render.end = function (...args) {
    const error = end.apply(this, args);
    const wasCancelled = this.options.signal?.aborted && error === this.options.signal.reason;
    if (args.length > 0 && !wasCancelled) onFailure(error);
    return error;
  };

  // A page's own name is looked up before there is a render, so only the making of the error tells of that.
  class Watched extends (Object.getPrototypeOf(runtime.ViewNotFoundError) as typeof RenderError) {
    constructor(message: string) {
      super(message);
      onMiss(this);
    }
  }
  Object.setPrototypeOf(runtime.ViewNotFoundError, Watched);
}

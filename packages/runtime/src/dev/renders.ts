import { RenderError, ViewNotFoundError } from "../core/base/errors.ts";
import { Page } from "../core/pages/page.ts";
import { Render } from "../core/pages/render.ts";

export interface RenderWatcher {
  /** Called before any code of a view runs. It may throw, and so fail the render. */
  onRun(name: string): void;
  /** Called before the program hears of the failure, whatever it then does about it. */
  onFailure(error: unknown): void;
  /** A name led to no view. The program may have been ready for that. */
  onMiss(error: Error): void;
}

export function watchRenders({ onRun, onFailure, onMiss }: RenderWatcher): void {
  const { run } = Page.prototype;
  Page.prototype.run = function (body, out) {
    onRun(this.view.name);
    return run.call(this, body, out);
  };

  const { end } = Render.prototype;
  Render.prototype.end = function (...args) {
    const error = end.apply(this, args);
    const wasCancelled = this.options.signal?.aborted && error === this.options.signal.reason;
    if (args.length > 0 && !wasCancelled) onFailure(error);
    return error;
  };

  // A page's own name is looked up before there is a render, so only the making of the error tells of that.
  class Watched extends RenderError {
    constructor(message: string) {
      super(message);
      onMiss(this);
    }
  }
  Object.setPrototypeOf(ViewNotFoundError, Watched);
}

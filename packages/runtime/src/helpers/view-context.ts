import type { Page } from "../pages/page.ts";

/** What a view can know of the render that it is part of. */
export interface ViewContext {
  /** The `signal` option, to pass on to queries. */
  readonly signal: AbortSignal | undefined;
}

export function viewContext({ render }: Page): ViewContext {
  return { signal: render.options.signal };
}

import { type Answer, asError, type NamedRenderOptions, WholePage } from "@razorts/runtime/serving";

/** Render options for every view, or a function that gives them for each request. */
export type Defaults<Args extends unknown[]> = NamedRenderOptions | ((...args: Args) => NamedRenderOptions | undefined);

/** Sends a page with nothing to wait for in this very call. Whatever goes wrong, now or later, reaches `fail`. */
export function respond(
  render: () => WholePage | Promise<Answer>,
  send: (page: NonNullable<Answer>) => void,
  fail: (error: Error) => void,
): void {
  try {
    const answer = render();
    if (answer instanceof WholePage) send(answer);
    else answer.then((page) => page && send(page)).catch((error) => fail(asError(error)));
  } catch (error) {
    fail(asError(error));
  }
}

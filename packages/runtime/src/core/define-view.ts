import { type Body, DEFINITION, Definition, type ViewFacts } from "./pages/definition.ts";
import type { RenderOptions } from "./pages/options.ts";
import type { View } from "./pages/view.ts";
import { renderAsync, renderBytes, renderInto, renderStream, renderString } from "./start.ts";

/** Raised whenever an older runtime would write a wrong page for new modules. Those of every earlier format run. */
export const MODULE_FORMAT = 2;

/** The first statement of every generated module. Its name and meaning must never change. */
export function requireFormat(format: number, name: string): void {
  if (format >= 1 && format <= MODULE_FORMAT) return;
  throw new Error(
    `${name} was compiled by an incompatible version of razorts. Rebuild the views with "razorts build".`,
  );
}

export function defineView<Model>(facts: ViewFacts, body: Body<Model>): View<Model> {
  const view = new Definition(facts, body);
  return {
    [DEFINITION]: view,
    name: view.name,
    render: (model?: unknown, options?: RenderOptions) => renderString(view, model, options),
    renderBytes: (model?: unknown, options?: RenderOptions) => renderBytes(view, model, options),
    renderInto: (buffer: Uint8Array, model?: unknown, options?: RenderOptions) =>
      renderInto(buffer, view, model, options),
    renderAsync: (model?: unknown, options?: RenderOptions) => renderAsync(view, model, options),
    stream: (model?: unknown, options?: RenderOptions) => renderStream(view, model, options),
  } as View<Model>;
}

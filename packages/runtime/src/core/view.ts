import { type Body, DEFINITION, type Defined, Definition, type ViewFacts } from "./pages/definition.ts";
import type { RenderOptions } from "./pages/options.ts";
import { renderAsync, renderBytes, renderStream, renderString } from "./start.ts";

/** The model may be left out when the view accepts undefined, as one with no `@model` does. */
export type RenderArguments<Model, Options = RenderOptions> = undefined extends Model
  ? [model?: Model, options?: Options]
  : [model: Model, options?: Options];

/** A compiled view. Its methods need no `this`. */
export interface View<Model> extends Defined {
  /** Its path in the views folder, without the extension. */
  readonly name: string;
  readonly render: (...args: RenderArguments<Model>) => string;
  /** UTF-8, and the fastest. The bytes are yours to keep. */
  readonly renderBytes: (...args: RenderArguments<Model>) => Uint8Array<ArrayBuffer>;
  readonly renderAsync: (...args: RenderArguments<Model>) => Promise<string>;
  readonly stream: (...args: RenderArguments<Model>) => ReadableStream<Uint8Array<ArrayBuffer>>;
}

/** The type that a view's `@model` names. */
export type ModelOf<V> = V extends View<infer Model> ? Model : never;

/** Raised whenever modules from an older compiler would no longer run correctly. */
export const MODULE_FORMAT = 1;

/** The first statement of every generated module. Its name and meaning must never change. */
export function requireFormat(format: number, name: string): void {
  if (format === MODULE_FORMAT) return;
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
    renderAsync: (model?: unknown, options?: RenderOptions) => renderAsync(view, model, options),
    stream: (model?: unknown, options?: RenderOptions) => renderStream(view, model, options),
  } as View<Model>;
}

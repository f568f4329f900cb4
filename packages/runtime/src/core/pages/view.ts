import type { Defined } from "./definition.ts";
import type { RenderOptions } from "./options.ts";

/** The model may be left out when the view accepts undefined, as one with no `@model` does. */
export type RenderArguments<Model, Options = RenderOptions> = undefined extends Model
  ? [model?: Model, options?: Options]
  : [model: Model, options?: Options];

/** A compiled view. Its methods need no `this`. */
export interface View<Model> extends Defined {
  /** Its path in the views folder, without the extension. */
  readonly name: string;
  readonly render: (...args: RenderArguments<Model>) => string;
  /** UTF-8. The bytes are yours to keep. */
  readonly renderBytes: (...args: RenderArguments<Model>) => Uint8Array<ArrayBuffer>;
  /** The fastest. It gives the page as the start of `buffer`, or in a new array if it does not fit. */
  readonly renderInto: (buffer: Uint8Array, ...args: RenderArguments<Model>) => Uint8Array;
  readonly renderAsync: (...args: RenderArguments<Model>) => Promise<string>;
  readonly stream: (...args: RenderArguments<Model>) => ReadableStream<Uint8Array<ArrayBuffer>>;
}

/** The type that a view's `@model` or `@props` names. */
export type ModelOf<V> = V extends { _write(caller: never, props: infer Props): void }
  ? Props
  : V extends View<infer Model>
    ? Model
    : never;

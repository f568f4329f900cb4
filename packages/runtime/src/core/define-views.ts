import { RenderError, ViewNotFoundError } from "./base/errors.ts";
import { guardPromisesOf } from "./base/promises.ts";
import { DEFINITION, type Defined, type DefinedList, type Definition, ViewTable } from "./pages/definition.ts";
import { finderOf } from "./pages/finder.ts";
import { placesFor } from "./pages/lookup.ts";
import type { RenderOptions } from "./pages/options.ts";
import type { RenderArguments } from "./pages/view.ts";
import { renderAsync, renderBytes, renderInto, renderStream, renderString } from "./start.ts";

/** Through `views`, a layout may also be named, and `false` means none, as in Express's engines. */
export interface NamedRenderOptions extends Omit<RenderOptions, "layout"> {
  layout?: RenderOptions["layout"] | string | false;
}

type ByName<Models, Result> = <Name extends keyof Models & string>(
  name: Name,
  ...args: RenderArguments<Models[Name], NamedRenderOptions>
) => Result;

/** All the views of a folder. `Models` gives each name its model's type. */
export interface Views<Models> extends DefinedList {
  /** The full name of every view, such as `Home/Index`. Layouts, partials and components are among them. */
  readonly names: readonly (keyof Models & string)[];
  readonly render: ByName<Models, string>;
  readonly renderBytes: ByName<Models, Uint8Array<ArrayBuffer>>;
  readonly renderInto: <Name extends keyof Models & string>(
    buffer: Uint8Array,
    name: Name,
    ...args: RenderArguments<Models[Name], NamedRenderOptions>
  ) => Uint8Array;
  readonly renderAsync: ByName<Models, Promise<string>>;
  readonly stream: ByName<Models, ReadableStream<Uint8Array<ArrayBuffer>>>;
}

export function findPage(table: ViewTable, name: unknown): Definition {
  if (typeof name !== "string") throw new RenderError(`A view's name must be a string, but it is ${typeof name}.`);
  const exact = table.get(name);
  if (exact) return exact;
  const places = placesFor(name, "", undefined, table.root);
  const view = table.first(places);
  if (view) return view;
  throw new ViewNotFoundError("view", name, table.root, places);
}

/** A layout's name is looked up as if the view had assigned it, but among all views. */
export function withLayoutFound(
  table: ViewTable,
  view: Definition,
  options?: NamedRenderOptions,
): RenderOptions | undefined {
  if (options?.layout === false) return { ...options, layout: null };
  if (typeof options?.layout !== "string") return options as RenderOptions | undefined;
  const places = finderOf(view).placesFor(options.layout, view.folder);
  const layout = table.first(places) ?? table.get(options.layout);
  if (!layout) throw new ViewNotFoundError("layout", options.layout, view.root, places);
  return { ...options, layout: { [DEFINITION]: layout } as RenderOptions["layout"] };
}

export function defineViews<Models>(list: () => Defined[]): Views<Models> {
  const table = new ViewTable(list);
  const byName =
    <Result>(method: (view: Definition, model: unknown, options?: RenderOptions) => Result) =>
    (name: string, model?: unknown, options?: NamedRenderOptions): Result => {
      try {
        const view = findPage(table, name);
        return method(view, model, withLayoutFound(table, view, options));
      } catch (error) {
        guardPromisesOf(model);
        throw error;
      }
    };
  const asyncByName = byName(renderAsync);
  const streamByName = byName(renderStream);
  return {
    [DEFINITION]: table,
    // A getter, since a view that imports this list may not have loaded yet.
    get names(): unknown {
      return list().map((view) => view[DEFINITION].name);
    },
    render: byName(renderString),
    renderBytes: byName(renderBytes),
    renderInto: (buffer: Uint8Array, name: string, model?: unknown, options?: NamedRenderOptions) =>
      byName((view, _, found) => renderInto(buffer, view, model, found))(name, model, options),
    // The async methods report a wrong name as they do any other failure.
    renderAsync: async (...args: Parameters<typeof asyncByName>) => asyncByName(...args),
    stream(...args: Parameters<typeof streamByName>) {
      try {
        return streamByName(...args);
      } catch (error) {
        return new ReadableStream({ start: (controller) => controller.error(error) });
      }
    },
  } as Views<Models>;
}

// How the MVC layer finds views: by a controller's folder, and among other engines.
import { ViewNotFoundError } from "../core/base/errors.ts";
import { isThenable } from "../core/base/promises.ts";
import { Markup } from "../core/base/trust.ts";
import { type Body, DEFINITION, type Defined, Definition, ViewLink, ViewTable } from "../core/pages/definition.ts";
import { finderOf } from "../core/pages/finder.ts";
import type { MvcHooks } from "../core/pages/host.ts";
import { isPath, placesFor } from "../core/pages/lookup.ts";
import type { RenderOptions } from "../core/pages/options.ts";
import type { Page } from "../core/pages/page.ts";
import type { View } from "../core/pages/view.ts";
import { ServedViews, type ViewList } from "./served-views.ts";

export interface ViewMiss {
  readonly searched: readonly string[];
}

/** Gives a partial's HTML, from an engine that razorts knows nothing of. */
type ForeignPartial = (model: unknown, viewData: object, page: Page) => string | PromiseLike<string>;

function miss(root: string, places: readonly string[]): ViewMiss {
  return { searched: places.map((place) => `${root}/${place}.tshtml`) };
}

export function isView(value: unknown): value is View<unknown> {
  return (value as Partial<Defined> | null | undefined)?.[DEFINITION] instanceof Definition;
}

export class CompiledViews extends ServedViews {
  /** By body, since `razorts dev` gives a definition a new one when its view is saved. */
  readonly #withoutStarts = new WeakMap<Body, Definition>();

  constructor(views: ViewList) {
    super(views, "createApp");
    if (!(this.table instanceof ViewTable)) {
      throw new TypeError("These views use another copy of razorts/runtime. Install, or bundle, razorts only once.");
    }
  }

  /** For Teas, "Edit" is `Teas/Edit` and then `Shared/Edit`. "Home/About" is also tried from the top folder. */
  #places(name: string, folder: string): string[] {
    const { root } = this.table;
    const places = placesFor(name, `${folder}/`, undefined, root);
    const isFullName = name.includes("/") && !isPath(name);
    return isFullName ? [...new Set([...places, ...placesFor(`/${name}`, "", undefined, root)])] : places;
  }

  find(name: string, folder: string, isPartial: boolean): Definition | ViewMiss {
    const places = this.#places(name, folder);
    const view = this.table.first(places);
    if (!view) return miss(this.table.root, places);
    if (!isPartial) return view;
    const partial =
      this.#withoutStarts.get(view.body) ?? new Definition({ ...view.facts, starts: () => [] }, view.body);
    this.#withoutStarts.set(view.body, partial);
    return partial;
  }

  layout(name: string, folder: string): RenderOptions["layout"] {
    const places = this.#places(name, folder);
    const layout = this.table.first(places);
    if (!layout) throw new ViewNotFoundError("layout", name, this.table.root, places);
    return { [DEFINITION]: layout } as RenderOptions["layout"];
  }
}

/** Lets another engine's partial run as a compiled one does, with its place in the trail and its copy of ViewData. */
function asDefinition(name: string, partial: ForeignPartial): Definition {
  return new Definition({ name }, (out, page) => {
    const html = partial(page.Model, page.ViewBag, page);
    if (isThenable(html)) out.text(html.then((text) => new Markup(String(text ?? ""))));
    else out.raw(String(html ?? ""));
  });
}

/** Makes the `findPartial` hook. `search` asks each engine in turn, and calls `findCompiled` for razorts's turn. */
export function findPartial(
  search: (name: string, findCompiled: () => Definition | ViewMiss) => Definition | ForeignPartial,
): MvcHooks["findPartial"] {
  return ({ view, render: { pageFolder } }, reference) => {
    const name = reference instanceof ViewLink ? reference.name : reference;
    if (typeof name !== "string") return undefined;
    const found = search(
      name,
      () => finderOf(view).lookUp(name, pageFolder) ?? miss(view.root, finderOf(view).placesFor(name, pageFolder)),
    );
    return typeof found === "function" ? asDefinition(name, found) : found;
  };
}

import { RenderError, ViewNotFoundError } from "../errors.ts";
import type { Untyped } from "../options.ts";
import type { Writer } from "../writers/writer.ts";
import type { Layouts } from "./layouts.ts";
import { folderOf, placesFor, viewKey } from "./lookup.ts";
import type { Page } from "./page.ts";

/** The key under which a view keeps its definition, and a list of views its own. */
export const DEFINITION: unique symbol = Symbol.for("razorts.definition");

export interface Defined {
  readonly [DEFINITION]: Definition;
}

export interface DefinedList {
  readonly [DEFINITION]: ViewTable;
}

export type Body<Model = Untyped> = (out: Writer, page: Page<Model>) => unknown;

/** What the compiler knows of a view. Other views come through functions, so modules may load in any order. */
export interface ViewFacts {
  name: string;
  /** The views folder's own name, when it is not `Views`. */
  root?: string;
  starts?: () => Defined[];
  reaches?: () => Defined[] | DefinedList;
  isAsync?: boolean;
  isText?: boolean;
  setsLayout?: boolean;
  /** Given by a view that chooses a layout or is one. */
  layouts?: Layouts;
  /** What the view leaves open at its end, such as "a tag". */
  endsInside?: string;
  fragments?: string[];
  /** The string literals that the template itself gives to script attributes. */
  scripts?: string[];
}

/** Views by name. It is filled on first use, when every module has loaded. */
export class ViewTable {
  readonly #list: () => Defined[];
  #byKey: Map<string, Definition> | undefined;

  constructor(list: () => Defined[]) {
    this.#list = list;
  }

  get root(): string {
    return this.#list()[0]?.[DEFINITION].root ?? "Views";
  }

  get(name: string): Definition | undefined {
    // Each view is also listed under its exact name, which spares the usual call from folding case.
    this.#byKey ??= new Map(
      this.#list().flatMap(({ [DEFINITION]: view }) => [
        [view.name, view] as const,
        [viewKey(view.name), view] as const,
      ]),
    );
    return this.#byKey.get(name) ?? this.#byKey.get(viewKey(name));
  }

  /** The first of the places that holds a view. */
  first(places: readonly string[]): Definition | undefined {
    for (const place of places) {
      const found = this.get(place);
      if (found) return found;
    }
    return undefined;
  }
}

export class Definition {
  readonly name: string;
  readonly folder: string;
  readonly root: string;
  readonly body: Body;
  readonly facts: ViewFacts;
  // Copied from `facts`, whose shape differs from view to view, because every render reads them.
  readonly isAsync: boolean;
  readonly isText: boolean;
  readonly setsLayout: boolean;
  readonly layouts: Layouts | undefined;
  readonly endsInside: string | undefined;
  #starts: Definition[] | undefined;
  #reachable: ViewTable | undefined;
  /** Found names, by the page's folder. Only names as short as a real one are kept, and only so many. */
  readonly #found = new Map<string, Map<string, Definition>>();

  constructor(facts: ViewFacts, body: Body) {
    this.name = facts.name;
    this.folder = folderOf(facts.name);
    this.root = facts.root ?? "Views";
    this.body = body;
    this.facts = facts;
    this.isAsync = facts.isAsync ?? false;
    this.isText = facts.isText ?? false;
    this.setsLayout = facts.setsLayout ?? false;
    this.layouts = facts.layouts;
    this.endsInside = facts.endsInside;
  }

  get starts(): Definition[] {
    this.#starts ??= this.facts.starts?.().map((start) => start[DEFINITION]) ?? [];
    return this.#starts;
  }

  get reachable(): ViewTable {
    if (!this.#reachable) {
      const reaches = this.facts.reaches?.() ?? [];
      this.#reachable = Array.isArray(reaches) ? new ViewTable(() => reaches) : reaches[DEFINITION];
    }
    return this.#reachable;
  }

  placesFor(name: string, pageFolder: string): string[] {
    return placesFor(name, this.name, pageFolder, this.root);
  }

  /** The view that this one means by the name, if there is one. */
  lookUp(name: string, pageFolder: string): Definition | undefined {
    let known = this.#found.get(pageFolder);
    let view = known?.get(name);
    if (view) return view;
    view = this.reachable.first(this.placesFor(name, pageFolder));
    if (!known) {
      known = new Map();
      this.#found.set(pageFolder, known);
    }
    if (view && known.size < 256 && name.length < 256) known.set(name, view);
    return view;
  }

  /** The view that this one means by a name, or the imported view itself. */
  resolve(role: string, reference: unknown, pageFolder: string): Definition {
    if (typeof reference !== "string") return definitionOf(role, reference);
    const view = this.lookUp(reference, pageFolder);
    if (!view) throw new ViewNotFoundError(role, reference, this.root, this.placesFor(reference, pageFolder));
    return view;
  }
}

export function definitionOf(role: string, view: unknown): Definition {
  const definition = (view as Partial<Defined> | null | undefined)?.[DEFINITION];
  if (definition && "body" in definition) return definition;
  throw new RenderError(
    `A ${role} must be a name or an imported view, but it is ${view === null ? "null" : typeof view}.`,
  );
}

/** A literal name in a template. It remembers where it last led, and gives the model its type. */
export class Link<Model> {
  declare readonly takes?: (model: Model) => void;
  readonly name: string;
  pageFolder: string | undefined;
  target: Definition | undefined;

  constructor(name: string) {
    this.name = name;
  }
}

export function link<Model>(name: string): Link<Model> {
  return new Link(name);
}

import type { Untyped } from "../base/types.ts";
import type { Writer } from "../writers/writer.ts";
import type { Finder } from "./finder.ts";
import type { Layouts } from "./layouts.ts";
import { folderOf, viewKey } from "./lookup.ts";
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
  /** Set for an XML view. */
  xml?: "xml" | "svg";
  /** Set for a layout that is written in XML, though it is not named so. */
  wrapsXml?: boolean;
  /** Set for a view with `@props`: whether it may pass attributes on. */
  component?: "plain" | "withRest";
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
  declare readonly name: string;
  declare readonly folder: string;
  declare readonly root: string;
  declare readonly body: Body;
  declare readonly facts: ViewFacts;
  // Copied from `facts` because every render reads them, and V8 reads objects with differing keys slowly.
  declare readonly isAsync: boolean;
  declare readonly isText: boolean;
  declare readonly setsLayout: boolean;
  declare readonly layouts: Layouts | undefined;
  declare readonly endsInside: string | undefined;
  #starts: Definition[] | undefined;
  finder: Finder | undefined;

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
}

/** The `"_Row"` of `Html.Partial("_Row")`. It remembers the view that it last led to, and gives the model its type. */
export class ViewLink<Model> {
  declare readonly takes?: (model: Model) => void;
  readonly name: string;
  pageFolder: string | undefined;
  target: Definition | undefined;

  constructor(name: string) {
    this.name = name;
  }
}

export function link<Model>(name: string): ViewLink<Model> {
  return new ViewLink(name);
}

// Finding the view that a name means. A view that names no other leaves all this out of its bundle.
import { RenderError, ViewNotFoundError } from "../base/errors.ts";
import { DEFINITION, type Defined, type Definition, ViewTable } from "./definition.ts";
import { placesFor } from "./lookup.ts";

/** Limits the count and length of remembered names, so that names from users cannot fill the memory. */
const MOST_REMEMBERED = 256;

/** The views that one view can reach, by the names that it would use. */
export class Finder {
  readonly #view: Definition;
  readonly #reachable: ViewTable;
  /** By the page's folder, then by name. Misses are kept too, since most names of templates match no view. */
  readonly #found = new Map<string, Map<string, Definition | undefined>>();

  constructor(view: Definition) {
    const reaches = view.facts.reaches?.() ?? [];
    this.#view = view;
    this.#reachable = Array.isArray(reaches) ? new ViewTable(() => reaches) : reaches[DEFINITION];
  }

  placesFor(name: string, pageFolder: string): string[] {
    return placesFor(name, this.#view.name, pageFolder, this.#view.root);
  }

  /** The view that the name means, if there is one. */
  lookUp(name: string, pageFolder: string): Definition | undefined {
    let known = this.#found.get(pageFolder);
    let view = known?.get(name);
    if (view || known?.has(name)) return view;
    view = this.#reachable.first(this.placesFor(name, pageFolder));
    if (!known) {
      known = new Map();
      this.#found.set(pageFolder, known);
    }
    if (known.size < MOST_REMEMBERED && name.length < MOST_REMEMBERED) known.set(name, view);
    return view;
  }

  /** The view that a name means, or the imported view itself. */
  resolve(role: string, reference: unknown, pageFolder: string): Definition {
    if (typeof reference !== "string") return definitionOf(role, reference);
    const view = this.lookUp(reference, pageFolder);
    if (!view) throw new ViewNotFoundError(role, reference, this.#view.root, this.placesFor(reference, pageFolder));
    return view;
  }
}

/** Made on first use, when every module has loaded. */
export function finderOf(view: Definition): Finder {
  view.finder ??= new Finder(view);
  return view.finder;
}

function definitionOf(role: string, view: unknown): Definition {
  const definition = (view as Partial<Defined> | null | undefined)?.[DEFINITION];
  if (definition && "body" in definition) return definition;
  throw new RenderError(
    `A ${role} must be a name or an imported view, but it is ${view === null ? "null" : typeof view}.`,
  );
}

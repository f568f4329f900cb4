import { folderOf, isViewStart } from "@razorts/runtime/rules";
import { quote } from "../draft/chunk.ts";
import type { Unit } from "../unit.ts";

function defaultSpecifier(from: string, to: string): string {
  const up = "../".repeat(folderOf(from).split("/").length - 1);
  return `${up || "./"}${to}.view.js`;
}

/** The other views that a module imports. */
export class ViewImports {
  readonly #unit: Unit;
  readonly #bySpecifier = new Map<string, string>();
  /** The module's own view. */
  readonly self: string;

  constructor(unit: Unit) {
    this.#unit = unit;
    this.self = unit.names.view;
  }

  #import(specifier: string, stem: string): string {
    const name = this.#bySpecifier.get(specifier) ?? this.#unit.names.fresh(`_${stem.replace(/\W+/g, "_")}`);
    this.#bySpecifier.set(specifier, name);
    return name;
  }

  specifierOf(view: string): string {
    const { name, options } = this.#unit;
    return options.links?.view(view) ?? defaultSpecifier(name, view);
  }

  nameOf(view: string): string {
    return view === this.#unit.name ? this.self : this.#import(this.specifierOf(view), view);
  }

  list(views: Iterable<string>): string {
    return `[${[...views].map((view) => this.nameOf(view)).join(", ")}]`;
  }

  /** The module that lists every view, or else all of them one by one. */
  everyView(): string {
    const { links, folder } = this.#unit.options;
    if (links?.index !== undefined) return this.#import(links.index, "views");
    return this.list((folder?.all() ?? []).filter((view) => !isViewStart(view)));
  }

  print(): string {
    return [...this.#bySpecifier].map(([specifier, name]) => `import ${name} from ${quote(specifier)};\n`).join("");
  }
}

// Which tags are components, for one view.
import { type ViewKind, viewKindOf } from "@razorts/parser";
import { importedComponents } from "@razorts/parser/components";
import { folderOf, foldersAround, viewKey } from "@razorts/runtime/rules";
import type { TemplateFile, ViewFolder } from "./types.ts";

/** A view of the folder, or else a name that `@import component` brings in. */
export type ComponentTarget = { view: string } | { view?: undefined };

const TAG = /^[A-Z][\w-]*(?:\.[\w-]+)*$/;
const IMPORTED_TAG = /^[A-Z][\w$]*(?:\.[A-Za-z_$][\w$]*)*$/;

/** The caller's own folder, then `Components/` and `Shared/` in it and in each one above. */
function foldersFor(caller: string): string[] {
  const beside = foldersAround(caller).flatMap((folder) => [`${folder}Shared/`, `${folder}Components/`]);
  return [folderOf(caller), ...beside.reverse()];
}

export class ComponentTags {
  readonly #caller: string;
  readonly #folder: ViewFolder | undefined;
  readonly #imported: ReadonlySet<string>;
  readonly #endings: string[];
  readonly #found = new Map<string, ComponentTarget | undefined>();

  constructor(caller: string, text: string, folder?: ViewFolder, viewImports: readonly TemplateFile[] = []) {
    const kind: ViewKind = viewKindOf(caller);
    this.#caller = caller;
    this.#folder = folder;
    this.#imported = new Set([text, ...viewImports.map((file) => file.text)].flatMap(importedComponents));
    // Many XML languages have elements such as `<Title>`, which a site's own components must not take over.
    this.#endings = kind === "xml" ? [".xml"] : kind === "svg" ? [".svg", ""] : ["", ".svg"];
  }

  find(tag: string | undefined): ComponentTarget | undefined {
    if (tag === undefined || !TAG.test(tag)) return undefined;
    if (!this.#found.has(tag)) this.#found.set(tag, this.#lookUp(tag));
    return this.#found.get(tag);
  }

  #lookUp(tag: string): ComponentTarget | undefined {
    const parts = tag.split(".");
    if (IMPORTED_TAG.test(tag) && this.#imported.has(parts[0] as string)) return {};
    for (const folder of foldersFor(this.#caller)) {
      for (const ending of this.#endings) {
        const view = this.#folder?.find(folder + parts.join("/") + ending);
        const hasSameCase = view?.slice(folderOf(view).length, view.length - ending.length) === parts.at(-1);
        if (view !== undefined && hasSameCase && this.#folder?.isComponent(view)) return { view };
      }
    }
    return undefined;
  }

  /** Whether the project has any, be they out of this view's reach. */
  get areInUse(): boolean {
    return this.#imported.size > 0 || (this.#folder?.components().length ?? 0) > 0;
  }

  /** The shortest tag for each component that this view can reach. */
  all(): string[] {
    const folders = foldersFor(this.#caller).sort((a, b) => b.length - a.length);
    const own = (this.#folder?.components() ?? []).flatMap((view) => {
      const paths = folders.flatMap((folder) =>
        viewKey(view).startsWith(viewKey(folder)) ? view.slice(folder.length) : [],
      );
      const tags = paths.map((path) =>
        path
          .replace(/\.(?:xml|svg)$/i, "")
          .replace(/^.(?=.*\/)/, (first) => first.toUpperCase())
          .replaceAll("/", "."),
      );
      return tags.find((tag) => this.find(tag)?.view === view) ?? [];
    });
    return [...new Set([...this.#imported, ...own])].filter((tag) => TAG.test(tag));
  }
}

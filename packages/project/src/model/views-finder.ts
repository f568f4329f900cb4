import { basename, dirname, join, relative } from "node:path";
import { displayPath, isFolder, realPath, withForwardSlashes } from "../files/paths.ts";
import { findTemplates, TEMPLATE_EXTENSION } from "./find-templates.ts";
import { gatherViews, type ProjectViews, unreadTemplate } from "./read-views.ts";
import {
  entriesOf,
  type FolderInRoot,
  holdsViews,
  locateFolder,
  type RootSearch,
  type ViewsRoot,
} from "./views-root.ts";

/** Enters only folders that hold views, and no links to folders, which could loop. */
function findLooseTemplates(folder: string, prefix = ""): string[] {
  return entriesOf(folder).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.name.startsWith(".") || entry.name === "node_modules") return [];
    if (entry.isDirectory()) return holdsViews(path) ? findLooseTemplates(path, `${prefix}${entry.name}/`) : [];
    return TEMPLATE_EXTENSION.test(entry.name) && !isFolder(path) ? [prefix + entry.name] : [];
  });
}

/** Finds and lists views folders. It remembers its answers, so make a new one when templates have come or gone. */
export class ViewsFinder {
  readonly #search: RootSearch;
  readonly #located = new Map<string, FolderInRoot>();

  constructor(search: RootSearch) {
    this.#search = search;
  }

  locate(folder: string): FolderInRoot {
    const found = this.#located.get(folder) ?? locateFolder(folder, this.#search);
    this.#located.set(folder, found);
    return found;
  }

  /** The file's path in this views folder. Undefined if it belongs to another, even to one inside this. */
  pathIn(root: ViewsRoot, file: string): string | undefined {
    const found = this.locate(dirname(file));
    const isSame = found.root.path === root.path || realPath(found.root.path) === realPath(root.path);
    return isSame ? withForwardSlashes(relative(found.root.path, join(found.path, basename(file)))) : undefined;
  }

  /** It reads no template, since an import needs few of them. So every `text` is empty. */
  list(root: ViewsRoot): ProjectViews {
    const relativePaths = root.isLoose
      ? findLooseTemplates(root.path).sort()
      : findTemplates(realPath(root.path), () => {}).map(({ relativePath }) => relativePath);
    const show = (path: string) => displayPath(this.#search.cwd, path);
    const templates = relativePaths.flatMap((relativePath) => {
      const path = join(root.path, relativePath);
      if (this.pathIn(root, path) === undefined) return [];
      return unreadTemplate(root.path, { relativePath, realPath: realPath(path) }, show(path));
    });
    return gatherViews(root.path, show(root.path), templates, []);
  }
}

// Lists a views folder without reading it, since an import needs few of its templates.
import { dirname, join } from "node:path";
import { findTemplates, TEMPLATE_EXTENSION } from "../project/find-templates.ts";
import { displayPath, isFolder, realPath } from "../project/paths.ts";
import { gatherViews, type Template, unreadTemplate, type Views } from "../project/read-views.ts";
import { entriesOf, holdsViews, type ViewsRoot } from "./views-root.ts";

export interface ListedTemplate extends Template {
  /** Below the views folder, whatever links it goes through. It is the module's identity. */
  path: string;
}

export interface Listing extends Views {
  byName: Map<string, ListedTemplate>;
}

/** Enters only folders that hold views, and no links to folders, which could loop. */
function findLooseTemplates(folder: string, prefix = ""): string[] {
  return entriesOf(folder).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.name.startsWith(".") || entry.name === "node_modules") return [];
    if (entry.isDirectory()) return holdsViews(path) ? findLooseTemplates(path, `${prefix}${entry.name}/`) : [];
    return TEMPLATE_EXTENSION.test(entry.name) && !isFolder(path) ? [prefix + entry.name] : [];
  });
}

/** `owns` says whether a folder's templates belong to this root, and not to one inside it. Every `text` is empty. */
export function listViews(root: ViewsRoot, cwd: string, owns: (folder: string) => boolean): Listing {
  const relativePaths = root.isLoose
    ? findLooseTemplates(root.path).sort()
    : findTemplates(realPath(root.path), () => {}).map(({ relativePath }) => relativePath);

  const templates = relativePaths.flatMap((relativePath): ListedTemplate[] => {
    const path = join(root.path, relativePath);
    if (!owns(dirname(path))) return [];
    return [{ ...unreadTemplate(root.path, { relativePath, realPath: realPath(path) }, displayPath(cwd, path)), path }];
  });
  return gatherViews(root.path, displayPath(cwd, root.path), templates, []);
}

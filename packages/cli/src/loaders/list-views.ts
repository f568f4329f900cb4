// Lists a views folder without reading it, since an import needs few of its templates.
import { basename, dirname, join } from "node:path";
import { projectProblems } from "@razorts/parser";
import { about } from "../project/failure.ts";
import { findTemplates, TEMPLATE_EXTENSION } from "../project/find-templates.ts";
import { displayPath, isFolder, realPath } from "../project/paths.ts";
import { isViewImports, type Template, type Views } from "../project/read-views.ts";
import { entriesOf, holdsViews, type ViewsRoot } from "./views-root.ts";

export interface ListedTemplate extends Template {
  /** Below the views folder, whatever links it goes through. It is the module's identity. */
  path: string;
}

export interface Listing extends Views {
  byName: Map<string, ListedTemplate>;
}

export function viewNameOf(relativePath: string): string {
  return relativePath.normalize().replaceAll("\\", "/").replace(TEMPLATE_EXTENSION, "");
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
  const rootName = basename(root.path).normalize();
  const relativePaths = root.isLoose
    ? findLooseTemplates(root.path).sort()
    : findTemplates(realPath(root.path), () => {}).map(({ relativePath }) => relativePath);

  const byName = new Map<string, ListedTemplate>();
  for (const relativePath of relativePaths) {
    const path = join(root.path, relativePath);
    if (!owns(dirname(path))) continue;
    const name = viewNameOf(relativePath);
    const shownAs = displayPath(cwd, path);
    const file = `${rootName}/${name}.tshtml`;
    const namesake = byName.get(name.toLowerCase());
    if (namesake) namesake.faults.push(about(shownAs, projectProblems.sameViewName(namesake.shownAs)));
    else byName.set(name.toLowerCase(), { name, file, shownAs, path, realPath: realPath(path), text: "", faults: [] });
  }
  const templates = [...byName.values()];
  const moduleNames = templates.map(({ name }) => name).filter((name) => !isViewImports(name));
  const shownAs = displayPath(cwd, root.path);
  return { rootName, realPath: realPath(root.path), shownAs, templates, moduleNames, byName, findings: [] };
}

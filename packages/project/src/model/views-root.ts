// Which views folder a template belongs to, for the loaders and the language server. The answer depends on the file
// alone, never on who imports it, so that a view has one name however it is reached.
import { type Dirent, existsSync, readdirSync } from "node:fs";
import { basename, dirname, join, relative, sep } from "node:path";
import { Failure } from "../files/failure.ts";
import { contains, realPath } from "../files/paths.ts";
import { TEMPLATE_EXTENSION } from "./find-templates.ts";
import { nearestPackageJson, resolveSettings } from "./settings.ts";

export interface RootSearch {
  /** Diagnostics name files from here. */
  cwd: string;
  /** An absolute path, which goes before package.json's setting. */
  views?: string | undefined;
  /** Passes over a package.json that cannot be read, instead of throwing a Failure. */
  isLenient?: boolean | undefined;
}

export interface ViewsRoot {
  path: string;
  /** True for a folder that merely holds templates. It may be a whole project, so it is never searched in full. */
  isLoose: boolean;
}

export interface FolderInRoot {
  root: ViewsRoot;
  /** The folder that was asked about, as a path below the root. */
  path: string;
}

export function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

/** Whether the folder, or `Shared` in it, has a template of its own. */
export function holdsViews(folder: string): boolean {
  const names = entriesOf(folder).map(({ name }) => name);
  return names.some(
    (name) => TEMPLATE_EXTENSION.test(name) || (/^shared$/i.test(name) && holdsViews(join(folder, name))),
  );
}

/** The folder and its parents, as far as its package's own folder. */
function foldersUpToPackage(folder: string): string[] {
  const parent = dirname(folder);
  const isLast = parent === folder || basename(parent) === "node_modules" || existsSync(join(folder, "package.json"));
  return isLast ? [folder] : [folder, ...foldersUpToPackage(parent)];
}

/** The folder that `razorts build` would compile in this folder's package. */
function packageViews(folder: string, { cwd, isLenient }: RootSearch): string | undefined {
  try {
    const packageJson = nearestPackageJson(folder, cwd);
    return packageJson && resolveSettings({}, packageJson.folder).views;
  } catch (error) {
    if (isLenient && error instanceof Failure) return undefined;
    throw error;
  }
}

function inRoot(root: string | undefined, folder: string): FolderInRoot | undefined {
  if (root === undefined) return undefined;
  const route = [relative(root, folder), relative(realPath(root), realPath(folder))].find(
    (route) => contains(root, join(root, route)) && !route.split(sep).includes("node_modules"),
  );
  return route === undefined ? undefined : { root: { path: root, isLoose: false }, path: join(root, route) };
}

function findRoot(folder: string, search: RootSearch): FolderInRoot {
  const configured = inRoot(search.views, folder) ?? inRoot(packageViews(folder, search), folder);
  if (configured) return configured;

  const folders = foldersUpToPackage(folder);
  const named = folders.find((path) => /^views$/i.test(basename(path)));
  if (named) return { root: { path: named, isLoose: false }, path: folder };
  const outermost = folders.find(
    (_, index) => index + 1 === folders.length || !holdsViews(folders[index + 1] as string),
  );
  return { root: { path: outermost as string, isLoose: true }, path: folder };
}

/**
 * Links above the root are followed, as Node does. Those below it are not, since they give a view its name: with
 * `Views/Theme` linked to `lib/theme`, the view is still `Theme/Card`.
 */
export function locateFolder(folder: string, search: RootSearch): FolderInRoot {
  const { root, path } = findRoot(folder, search);
  const real = root.isLoose ? realPath(root.path) : join(realPath(dirname(root.path)), basename(root.path));
  const moved = join(real, relative(root.path, path));
  return moved === folder ? { root: { ...root, path: real }, path: moved } : locateFolder(moved, search);
}

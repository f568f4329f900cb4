// Which views folder an imported template belongs to. The answer depends on the file alone, never on who imports it,
// so that a view is one module however it is reached.
import { type Dirent, existsSync, readdirSync } from "node:fs";
import { basename, dirname, join, relative, sep } from "node:path";
import { TEMPLATE_EXTENSION } from "../project/find-templates.ts";
import { contains, realPath } from "../project/paths.ts";
import { nearestPackageJson, resolveSettings } from "../project/settings.ts";

export interface ViewsRoot {
  path: string;
  /** True for a folder that merely holds templates. It may be a whole project, so it is never searched in full. */
  isLoose: boolean;
}

export interface Location {
  root: ViewsRoot;
  /** The file or folder that was asked about, as a path below the root. */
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
function packageViews(folder: string, cwd: string): string | undefined {
  const packageJson = nearestPackageJson(folder, cwd);
  return packageJson && resolveSettings({}, packageJson.folder).views;
}

function within(root: string, folder: string): Location | undefined {
  const route = [relative(root, folder), relative(realPath(root), realPath(folder))].find(
    (route) => contains(root, join(root, route)) && !route.split(sep).includes("node_modules"),
  );
  return route === undefined ? undefined : { root: { path: root, isLoose: false }, path: join(root, route) };
}

function findRoot(folder: string, cwd: string, given: string | undefined): Location {
  const configured = given === undefined ? undefined : within(given, folder);
  if (configured) return configured;
  const saved = packageViews(folder, cwd);
  const ofPackage = saved === undefined ? undefined : within(saved, folder);
  if (ofPackage) return ofPackage;

  const folders = foldersUpToPackage(folder);
  const named = folders.find((path) => /^views$/i.test(basename(path)));
  if (named) return { root: { path: named, isLoose: false }, path: folder };
  const outermost = folders.find(
    (_, index) => index + 1 === folders.length || !holdsViews(folders[index + 1] as string),
  );
  return { root: { path: outermost as string, isLoose: true }, path: folder };
}

/** Links above the root are followed, as Node does. Those below it are not, since they give a view its name. */
export function locateFolder(folder: string, cwd: string, given: string | undefined): Location {
  const { root, path } = findRoot(folder, cwd, given);
  const real = root.isLoose ? realPath(root.path) : join(realPath(dirname(root.path)), basename(root.path));
  const moved = join(real, relative(root.path, path));
  return moved === folder ? { root: { ...root, path: real }, path: moved } : locateFolder(moved, cwd, given);
}

import { dirname, join } from "node:path";
import { resolveSettings, type Settings, settingsOf, ViewsFinder, type ViewsRoot } from "@razorts/project";
import {
  findingsOf,
  foldersUpFrom,
  isFolder,
  packageFolderOf,
  realPath,
  withForwardSlashes,
} from "@razorts/project/files";

/** Paths are spelt as the editor and TypeScript spell them: with forward slashes, and with no link followed. */
export interface ProjectSettings extends Pick<Settings, "views" | "out" | "emit" | "importExtension"> {
  /** The folder that holds the project's own source files. */
  home: string;
  /** Whether `views` is the folder that `razorts build` uses. */
  isBuilt: boolean;
  isLoose: ViewsRoot["isLoose"];
}

/** A package.json that is being edited must not take the editor's features away. */
function settingsOfPackage(home: string): ProjectSettings {
  let settings: Settings;
  try {
    settings = resolveSettings({}, home);
  } catch (error) {
    findingsOf(error);
    settings = settingsOf(undefined, {}, home);
  }
  const { emit, importExtension } = settings;
  const [views, out] = [withForwardSlashes(settings.views), withForwardSlashes(settings.out)];
  return { home, views, out, emit, importExtension, isBuilt: true, isLoose: false };
}

/** Undefined unless the file's package has a views folder where `razorts build` looks for one. */
export function settingsOfScript(path: string): ProjectSettings | undefined {
  const home = packageFolderOf(dirname(path));
  const settings = home === undefined ? undefined : settingsOfPackage(home);
  return settings && isFolder(settings.views) ? settings : undefined;
}

export function settingsOfTemplate(path: string): ProjectSettings {
  const folder = dirname(path);
  const home = packageFolderOf(folder);
  const { root } = new ViewsFinder({ cwd: folder, isLenient: true }).locate(folder);
  const isRoot = (other: string) => realPath(other) === realPath(root.path);
  const built = settingsOfPackage(home ?? folder);
  if (home !== undefined && isRoot(built.views)) return built;

  const views = foldersUpFrom(folder).find(isRoot) ?? withForwardSlashes(root.path);
  const out = withForwardSlashes(join(dirname(views), "generated"));
  const { isLoose } = root;
  return { ...built, views, out, home: home ?? (isLoose ? views : dirname(views)), isBuilt: false, isLoose };
}

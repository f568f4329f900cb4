// Finds the views folder that a file belongs to.
import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { findingsOf } from "@razorts/cli/src/project/failure.ts";
import { contains, isFolder, withForwardSlashes } from "@razorts/cli/src/project/paths.ts";
import { resolveSettings, type Settings } from "@razorts/cli/src/project/settings.ts";
import { foldersUpFrom } from "./paths.ts";

const SIGNS_OF_A_ROOT = ["_ViewImports.tshtml", "_ViewStart.tshtml", "Shared/_Layout.tshtml"];

export interface Layout extends Pick<Settings, "views" | "out" | "emit" | "importExtension"> {
  /** The folder that holds the project's own source files. */
  home: string;
}

function packageFolderOf(path: string): string | undefined {
  return foldersUpFrom(dirname(path)).find((folder) => existsSync(join(folder, "package.json")));
}

/** A package.json that is being edited must not take the editor's features away. */
function layoutOfPackage(home: string): Layout {
  let settings: Omit<Layout, "home">;
  try {
    settings = resolveSettings({}, home);
  } catch (error) {
    findingsOf(error);
    settings = { views: join(home, "views"), out: join(home, "generated"), emit: "ts", importExtension: "js" };
  }
  const { views, out, emit, importExtension } = settings;
  return { home, views: withForwardSlashes(views), out: withForwardSlashes(out), emit, importExtension };
}

/** Undefined unless the file's package has a views folder where `razorts build` looks for one. */
export function layoutOfScript(path: string): Layout | undefined {
  const home = packageFolderOf(path);
  const layout = home === undefined ? undefined : layoutOfPackage(home);
  return layout && isFolder(layout.views) ? layout : undefined;
}

/** A views folder that only a command line names is told by its name, or else by what is in it. */
export function layoutOfTemplate(path: string): Layout {
  const home = packageFolderOf(path);
  const configured = layoutOfPackage(home ?? dirname(path));
  if (home !== undefined && contains(configured.views, path)) return configured;

  const folders = foldersUpFrom(dirname(path)).filter((folder) => home === undefined || contains(home, folder));
  const named = folders.find((folder) => /^views$/i.test(basename(folder)));
  const marked = folders.findLast((folder) => SIGNS_OF_A_ROOT.some((sign) => existsSync(join(folder, sign))));
  const views = named ?? marked ?? dirname(path);
  const out = withForwardSlashes(join(dirname(views), "generated"));
  return { ...configured, views, out, home: home ?? (named ? dirname(named) : views) };
}

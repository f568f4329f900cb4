// Imported .tshtml files. It is an entry of its own, since only a server that imports one needs the compiler.
import { writeSync } from "node:fs";
import type { ResolveHook } from "node:module";
import { relative } from "node:path";
import { pathToFileURL } from "node:url";
import { isError } from "@razorts/diagnostics";
import { formatFindings } from "@razorts/diagnostics/format";
import { escapeForNode, initialize, resolve, ViewLoader } from "@razorts/loaders/templates";
import { noticeOf } from "@razorts/overlay";
import { inlineMapComment, viewNameOf } from "@razorts/project";
import { contains, realPath } from "@razorts/project/files";
import type { Setup } from "../link/messages.ts";
import { ownRequire } from "../link/own-files.ts";
import { type Loaded, outlineOf } from "./loaded.ts";

export interface Templates {
  resolve: ResolveHook;
  /** `version` is the query of the module's URL. */
  load(path: string, version: string): { source: string; template: Loaded["template"] };
}

const STANDARD_ERROR = 2;

/** Stands for a view with a mistake, so that the server can start and show it. */
function placeholder(name: string): string {
  return `import * as razor from "razorts/runtime";
const view = razor._view({ name: ${JSON.stringify(name)} }, () => { throw new Error("This view has a mistake."); });
export const { render } = view;
export default view;`;
}

export function createTemplates({ cwd, views, isViewsGiven }: Setup): Templates {
  initialize({ runtimeUrl: pathToFileURL(ownRequire.resolve("#runtime")).href });
  const loader = new ViewLoader({ cwd, views: isViewsGiven ? views : undefined, escapePath: escapeForNode });
  const outlines = new Map<string, string>();
  let lastVersion = "";

  return {
    resolve,
    load(path, version) {
      if (version && version !== lastVersion) {
        lastVersion = version;
        loader.forgetFolders();
        outlines.clear();
      }
      const folder = loader.identify(path).root.path;
      const outline = outlines.get(folder) ?? outlineOf(folder);
      outlines.set(folder, outline);
      const { code, map, findings } = loader.load(path);
      // The command itself reports on the views folder.
      if (findings.length > 0 && !contains(realPath(views), realPath(folder))) {
        writeSync(STANDARD_ERROR, `${formatFindings(findings)}\n\n`);
      }
      const mistakes = findings.filter(isError).map(noticeOf);
      const sound = map ? code + inlineMapComment(map) : code;
      const source = mistakes.length > 0 ? placeholder(viewNameOf(relative(folder, path))) : sound;
      return { source, template: { folder, outline, mistakes } };
    },
  };
}

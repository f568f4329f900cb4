// Resolves the modules that exist only after a build or an install.
import { posix } from "node:path";
import { fileURLToPath } from "node:url";
import { withForwardSlashes } from "@razorts/project/files";
import ts from "typescript";
import type { ViewSet } from "../views/view-set.ts";

const RUNTIME = "razorts/runtime";

/** The build puts the runtime's source beside the server, for projects that have not installed razorts yet. */
const CARRIED_RUNTIME = withForwardSlashes(fileURLToPath(new URL("./runtime/", import.meta.url)));

/** Learnt as they are resolved, since razorts may be a link to a clone of any name. */
const runtimeFolders = new Set([CARRIED_RUNTIME]);

export function isRuntimeFile(fileName: string): boolean {
  return [...runtimeFolders].some((folder) => fileName.startsWith(folder));
}

/** What stands for the output file at this path. */
function standIn(views: ViewSet, path: string): string | undefined {
  const { out } = views.settings;
  if (path !== out && !path.startsWith(`${out}/`)) return undefined;
  const file = path.slice(out.length + 1).replace(/(?:\.d)?\.[jt]s$/, "");
  if (file === "index" || file === "") return views.index.fileName;
  return file.endsWith(".view") ? views.named(file.slice(0, -".view".length))?.fileName : undefined;
}

export function resolveWithoutBuild(host: ts.LanguageServiceHost, views: ViewSet): void {
  const resolve = host.resolveModuleNameLiterals?.bind(host);
  host.resolveModuleNameLiterals = (literals, importer, ...rest) =>
    (resolve?.(literals, importer, ...rest) ?? []).map((result, index) => {
      const specifier = literals[index]?.text ?? "";
      const found = result.resolvedModule?.resolvedFileName;
      if (specifier === RUNTIME && found) runtimeFolders.add(`${posix.dirname(found)}/`);
      const written = specifier.startsWith(".") ? posix.join(posix.dirname(importer), specifier) : specifier;
      const resolvedFileName =
        specifier === RUNTIME && found === undefined ? `${CARRIED_RUNTIME}index.ts` : standIn(views, found ?? written);
      return resolvedFileName ? { resolvedModule: { resolvedFileName, extension: ts.Extension.Ts } } : result;
    });
}

// Finds the file that an import means to TypeScript, where Node would find another or none.
import { statSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, isAbsolute, join, resolve } from "node:path";
import { tsSettingsFor } from "./tsconfig.ts";

export const TYPESCRIPT: RegExp = /\.(?:[cm]?ts|tsx)$/;
export const TEMPLATE: RegExp = /\.tshtml$/i;

const EXTENSIONS = [".ts", ".tsx", ".js", ".json"];

export function isInstalled(path: string): boolean {
  return /[\\/]node_modules[\\/]/.test(path);
}

function isFile(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    return false;
  }
}

/** The TypeScript file that compiles to this JavaScript file. */
export function typeScriptFor(path: string): string | undefined {
  if (!/\.[cm]?jsx?$/.test(path) || isInstalled(path)) return undefined;
  return ["ts", "tsx"].map((ending) => path.replace(/jsx?$/, ending)).find(isFile);
}

function complete(path: string, isFolder: boolean): string | undefined {
  const indexes = EXTENSIONS.map((extension) => join(path, `index${extension}`));
  if (isFolder) return indexes.find(isFile);
  return typeScriptFor(path) ?? [path, ...EXTENSIONS.map((extension) => path + extension), ...indexes].find(isFile);
}

/** Undefined leaves the import to Node. JavaScript gets only `x.ts` for a missing `x.js`, as it must also run without us. */
export function findSource(specifier: string, importer: string): string | undefined {
  if (isInstalled(importer) || isBuiltin(specifier)) return undefined;
  const isPath = /^\.\.?(?:\/|$)/.test(specifier) || isAbsolute(specifier);
  const path = resolve(dirname(importer), specifier);
  const isTyped = TYPESCRIPT.test(importer) || TEMPLATE.test(importer) || importer.endsWith(".view.js");
  if (!isTyped) return isPath && !isFile(path) ? typeScriptFor(path) : undefined;

  for (const candidate of isPath ? [path] : tsSettingsFor(importer).aliases(specifier)) {
    const found = isInstalled(candidate) ? undefined : complete(resolve(candidate), /(?:^|\/)\.{0,2}$/.test(specifier));
    if (found && !/\.d\.[cm]?ts$/.test(found)) return found;
  }
  return undefined;
}

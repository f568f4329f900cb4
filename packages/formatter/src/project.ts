// Formatting for our own tools, which follow the project's Prettier where it has one.
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import type * as PrettierModule from "prettier";
import { format } from "./format.ts";
import plugin from "./index.ts";
import { DEFAULT_STYLE } from "./print/printer.ts";

export type Prettier = typeof PrettierModule;

/** The one that this file's project has installed. Prettier 2 cannot run the plugin. */
export async function findPrettier(file: string): Promise<Prettier | undefined> {
  let path: string;
  try {
    path = createRequire(file).resolve("prettier");
  } catch {
    return undefined;
  }
  const prettier: Prettier = (await import(pathToFileURL(path).href)).default;
  return Number.parseInt(prettier.version, 10) >= 3 ? prettier : undefined;
}

function nearestIgnoreFile(file: string): string | undefined {
  const folder = dirname(file);
  const path = join(folder, ".prettierignore");
  return existsSync(path) ? path : folder === file ? undefined : nearestIgnoreFile(folder);
}

/** Follows the project's config and `.prettierignore`. `defaults` count only where there is no config. */
export async function formatFile(
  prettier: Prettier,
  text: string,
  file: string,
  defaults: PrettierModule.Options = {},
): Promise<string> {
  const ignorePath = nearestIgnoreFile(file);
  if (ignorePath && (await prettier.getFileInfo(file, { ignorePath, resolveConfig: false })).ignored) return text;
  const config = await prettier.resolveConfig(file, { editorconfig: true, useCache: false });
  const options = config && Object.keys(config).length > 0 ? config : defaults;
  return prettier.format(text, { ...options, filepath: file, parser: "tshtml", plugins: [plugin] });
}

/** Lays out the markup in Prettier's default style, and leaves the code as it is. This needs no Prettier. */
export function formatMarkup(text: string, file: string): Promise<string> {
  const style = { ...DEFAULT_STYLE, formatsScripts: false, toDoc: async () => undefined };
  return format(text, { file, isStrict: false, isPreformatted: () => false }, style);
}

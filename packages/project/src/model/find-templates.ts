import { type Dirent, readdirSync, realpathSync, type Stats, statSync } from "node:fs";
import { join, sep } from "node:path";
import { contains } from "../files/paths.ts";

export const TEMPLATE_EXTENSION: RegExp = /\.tshtml$/i;

/** What macOS and Emacs leave beside a file, and the folders of tools. */
export const IGNORED: RegExp = /^(\._|\.#|\.tshtml$|\.git$|\.razorts-|node_modules$)/i;

export interface TemplatePath {
  /** Below the views folder, with forward slashes. */
  relativePath: string;
  /** Absolute, with every link followed. */
  realPath: string;
}

/** Finds the templates below a real path, in the same order on every system. It follows links, except into a loop. */
export function findTemplates(root: string, onError: (relativePath: string, error: unknown) => void): TemplatePath[] {
  const found: TemplatePath[] = [];

  function visit(relativePath: string, path: string, entry: Dirent | Stats, parents: string[]): void {
    const isTemplate = TEMPLATE_EXTENSION.test(relativePath);
    try {
      if (entry.isSymbolicLink()) {
        const target = realpathSync(path);
        if (!parents.some((parent) => contains(target, parent))) visit(relativePath, target, statSync(target), parents);
      } else if (entry.isDirectory()) {
        const children = readdirSync(path, { withFileTypes: true }).filter(({ name }) => !IGNORED.test(name));
        const prefix = relativePath && `${relativePath}/`;
        const folder = join(path, sep);
        const chain = [...parents, path];
        for (const child of children) visit(prefix + child.name, folder + child.name, child, chain);
      } else if (isTemplate && entry.isFile()) {
        found.push({ relativePath, realPath: path });
      }
    } catch (error) {
      // A broken link is our concern only if it is named like a template.
      if (isTemplate || !entry.isSymbolicLink()) onError(relativePath, error);
    }
  }

  visit("", root, statSync(root), []);
  return found.sort((a, b) => (a.relativePath < b.relativePath ? -1 : 1));
}

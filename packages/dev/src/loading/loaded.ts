// What the server has loaded, and so depends on.

import type { Notice } from "@razorts/overlay";
import { isComponent } from "@razorts/parser/components";
import { isViewImports, readViews, type Template } from "@razorts/project";
import { digest, FileMemo, findingsOf } from "@razorts/project/files";

export interface Loaded {
  path: string;
  /** Taken before the file was read. */
  stamp: string;
  /** For a template: its views folder and that folder's outline, and its mistakes. */
  template?: { folder: string; outline: string; mistakes: Notice[] };
}

/** Added to a module's URL, with a number, to load it again. */
export const VERSION_QUERY = "?razorts=";

const memos = new Map<string, FileMemo<Template>>();

/** A digest of all that an imported template's module takes from the other templates in its folder. */
export function outlineOf(folder: string): string {
  const memo = memos.get(folder) ?? new FileMemo();
  memos.set(folder, memo);
  try {
    const { templates } = readViews({ views: folder, cwd: folder }, memo);
    return digest(
      JSON.stringify(templates.map(({ name, text }) => [name, isViewImports(name) ? text : isComponent(text)])),
    );
  } catch (error) {
    return JSON.stringify(findingsOf(error));
  }
}

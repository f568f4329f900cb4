import { existsSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";

export function withForwardSlashes(path: string): string {
  return sep === "/" ? path : path.replaceAll(sep, "/");
}

/** Resolves a path that a user typed. Backslashes separate folders on every system, unless they are part of a real name. */
export function resolveTyped(base: string, typed: string): string {
  const throughLastBackslash = /^.*\\[^/]*/s.exec(typed)?.[0];
  const isLiteral = throughLastBackslash === undefined || existsSync(resolve(base, throughLastBackslash));
  const path = isLiteral ? typed : typed.replaceAll("\\", "/");
  // An accent may be one character or two, and most file systems tell them apart.
  const spellings = [path, path.normalize("NFC"), path.normalize("NFD")].map((spelling) => resolve(base, spelling));
  return spellings.find(existsSync) ?? resolve(base, path);
}

/** True for the folder itself too. */
export function contains(folder: string, path: string): boolean {
  const route = relative(folder, path);
  return route !== ".." && !route.startsWith(`..${sep}`) && !isAbsolute(route);
}

/** The folder and those above it, nearest first. */
export function foldersUpFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersUpFrom(dirname(folder))];
}

/** The nearest folder with a package.json, from this one upwards. */
export function packageFolderOf(folder: string): string | undefined {
  return foldersUpFrom(folder).find((each) => existsSync(join(each, "package.json")));
}

/** How a diagnostic names a path. */
export function displayPath(cwd: string, path: string): string {
  return withForwardSlashes(contains(cwd, path) ? relative(cwd, path) || "." : path);
}

/** Follows the links in as much of the path as exists. */
export function realPath(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    const parent = dirname(path);
    return parent === path ? path : join(realPath(parent), basename(path));
  }
}

export function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: URL parsers drop tabs and line breaks
const SPECIAL_IN_URLS = /[%#?\x00-\x1f]/g;

/** Specifiers are URLs. This escapes only what it must, since tsc and bundlers do not undo escapes. */
export function escapeForUrl(path: string): string {
  return path.replace(SPECIAL_IN_URLS, encodeURIComponent);
}

export function relativeUrl(fromFolder: string, to: string): string {
  return escapeForUrl(withForwardSlashes(relative(fromFolder, to)));
}

/** Makes a relative URL into a specifier that is not taken for a package's name. */
export function asSpecifier(url: string): string {
  return /^\.\.?(\/|$)/.test(url) ? url : `./${url}`;
}

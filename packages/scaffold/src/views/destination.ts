// Where a scaffolded view goes, and putting it there.

import { lstatSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative } from "node:path";
import { viewKindOf } from "@razorts/codegen";
import { about, projectProblems } from "@razorts/diagnostics";
import { IGNORED, isViewImports, type ProjectViews, type Settings, TEMPLATE_EXTENSION } from "@razorts/project";
import {
  contains,
  displayPath,
  errorCode,
  isFolder,
  makeFolder,
  realPath,
  resolveTyped,
  toFailure,
  UsageFailure,
  withForwardSlashes,
} from "@razorts/project/files";
import { isViewStart } from "@razorts/runtime/rules";

export interface Destination {
  /** `Albums/Edit`. */
  name: string;
  path: string;
  shownAs: string;
  exists: boolean;
}

/** The user may give the view's name, or its file's path as the shell completes it. */
function viewName(typed: string, { views, cwd }: Settings): string {
  const path = resolveTyped(cwd, typed.replace(/^~\//, ""));
  const isPath = contains(views, path) && path !== views;
  const name = isPath ? withForwardSlashes(relative(views, path)) : typed.replaceAll("\\", "/");
  return name.replace(TEMPLATE_EXTENSION, "").normalize();
}

function objectionTo(name: string): string | undefined {
  const parts = name.split("/");
  if (isAbsolute(name) || parts.includes("..")) return "it leads outside the views folder";
  if (parts.some((part) => part === "" || part === "." || part === "~")) return "a part of it is no name";
  if (/[<>:"|?*#%\p{Cc}]/u.test(name)) return "it has a character that some systems or imports refuse";
  if (parts.some((part) => IGNORED.test(part))) return "a build ignores such files";
  if (isViewStart(name) || isViewImports(name)) return "that file applies to other views";
  if (viewKindOf(name) === "text") return "that would be a text view, which encodes nothing";
  return viewKindOf(name) === "html" ? undefined : "that would be an XML view";
}

/** Keeps to the spelling of the folders and the file that are there already, since view names ignore case. */
function existingSpelling(root: string, file: string): string {
  return file.split("/").reduce((folder, part) => {
    const names = isFolder(folder) ? readdirSync(folder) : [];
    const similar = names.find((name) => name.normalize().toLowerCase() === part.toLowerCase());
    return join(folder, names.includes(part) ? part : (similar ?? part));
  }, root);
}

function reporting<T>(shownAs: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (errorCode(error) === "EEXIST" && (error as NodeJS.ErrnoException).syscall === "open") {
      throw new UsageFailure(about(shownAs, projectProblems.viewExists()));
    }
    throw toFailure(error, shownAs, projectProblems.cannotScaffold);
  }
}

/** Throws a Failure. */
export function findDestination(
  typed: string,
  views: ProjectViews,
  settings: Settings,
  mayReplace: boolean,
): Destination {
  const name = viewName(typed, settings);
  const refuse = (reason: string) => new UsageFailure(about(views.shownAs, projectProblems.badViewName(typed, reason)));
  const objection = objectionTo(name);
  if (objection) throw refuse(objection);

  const existing = views.byName.get(name.toLowerCase());
  const path = reporting(views.shownAs, () => existingSpelling(settings.views, `${existing?.name ?? name}.tshtml`));
  if (!contains(views.realPath, realPath(path))) throw refuse("a link leads it outside the views folder");
  const shownAs = displayPath(settings.cwd, path);
  const exists = reporting(shownAs, () => lstatSync(path, { throwIfNoEntry: false }) !== undefined);
  if (exists ? !mayReplace : existing) throw new UsageFailure(about(shownAs, projectProblems.viewExists()));
  return { name, path, shownAs, exists };
}

/** A view that is replaced stays whole if the writing fails. Throws a Failure. */
export function writeView({ path, shownAs, exists }: Destination, text: string): void {
  const draft = exists ? join(dirname(path), `.razorts-${process.pid}-${basename(path).slice(0, 40)}`) : path;
  reporting(shownAs, () => {
    makeFolder(dirname(path));
    try {
      writeFileSync(draft, text, { flag: "wx" });
      if (exists) renameSync(draft, path);
    } catch (error) {
      if (errorCode(error) !== "EEXIST") rmSync(draft, { force: true });
      throw error;
    }
  });
}

import { basename, sep } from "node:path";
import { about, type Finding, projectProblems } from "@razorts/diagnostics";
import { foldersAround, isViewStart } from "@razorts/runtime/rules";
import { findingsOf, systemReason, UsageFailure } from "../files/failure.ts";
import type { FileMemo } from "../files/file-memo.ts";
import { displayPath, isFolder, realPath } from "../files/paths.ts";
import { readText } from "../files/read-text.ts";
import { findTemplates, TEMPLATE_EXTENSION, type TemplatePath } from "./find-templates.ts";
import type { Settings } from "./settings.ts";

const TEMPLATE_LIMIT_IN_MEGABYTES = 8;

export interface Template {
  /** `Home/Index`. */
  name: string;
  /** As the compiler knows it, the same wherever the project is: `Views/Home/Index.tshtml`. */
  file: string;
  /** As the user is told of it. */
  shownAs: string;
  /** Absolute and below the views folder, whatever links it goes through. */
  path: string;
  realPath: string;
  /** Empty if the file could not be read. */
  text: string;
  /** Why the file cannot be compiled, if it cannot. */
  faults: Finding[];
}

export interface ProjectViews {
  /** The folder's own name. */
  rootName: string;
  realPath: string;
  shownAs: string;
  /** Sorted, with `_ViewStart` and `_ViewImports` files. */
  templates: Template[];
  /** The templates that become modules: all but `_ViewImports`. */
  moduleNames: string[];
  /** By name in lower case. */
  byName: Map<string, Template>;
  /** What is wrong with the folder itself. */
  findings: Finding[];
}

export function isViewImports(name: string): boolean {
  return /(^|\/)_ViewImports$/i.test(name);
}

/** The views that the index lists. */
export function listedNames({ moduleNames }: ProjectViews): string[] {
  return moduleNames.filter((name) => !isViewStart(name));
}

/** Reads every template, without loading the compiler. Throws a UsageFailure if there is no such folder. */
export function readViews(
  { views: path, cwd }: Pick<Settings, "views" | "cwd">,
  memo?: FileMemo<Template>,
): ProjectViews {
  const shownAs = displayPath(cwd, path);
  if (!isFolder(path)) throw new UsageFailure(about(shownAs, projectProblems.noViewsFolder()));
  const show = (relativePath: string) => (shownAs === "." ? relativePath : `${shownAs}/${relativePath}`);

  const findings: Finding[] = [];
  const templates = findTemplates(realPath(path), (relativePath, error) => {
    findings.push(about(show(relativePath), projectProblems.unreadable(systemReason(error))));
  }).map((found) => {
    const shownAs = show(found.relativePath);
    const read = () => withText(unreadTemplate(path, found, shownAs));
    return memo ? memo.get(shownAs, found.realPath, read, ({ faults }) => faults.length === 0) : read();
  });
  memo?.prune();
  if (templates.length + findings.length === 0) findings.push(about(shownAs, projectProblems.noTemplates()));
  return gatherViews(path, shownAs, templates, findings);
}

/** Indexes templates by name. If two differ only in case, the first is kept, with a fault that names both. */
export function gatherViews(
  path: string,
  shownAs: string,
  templates: readonly Template[],
  findings: Finding[],
): ProjectViews {
  const byName = new Map<string, Template>();
  for (const template of templates) {
    const key = template.name.toLowerCase();
    const other = byName.get(key);
    const clash = other && about(template.shownAs, projectProblems.sameViewName(other.shownAs));
    byName.set(key, clash ? { ...other, faults: [...other.faults, clash] } : template);
  }
  const distinct = [...byName.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
  const moduleNames = distinct.map(({ name }) => name).filter((name) => !isViewImports(name));
  const rootName = rootNameOf(path);
  return { rootName, realPath: realPath(path), shownAs, templates: distinct, moduleNames, byName, findings };
}

function rootNameOf(viewsFolder: string): string {
  return basename(viewsFolder).normalize();
}

/** macOS may store accents decomposed, and archives from Windows may unpack with backslashes in their names. */
export function viewNameOf(relativePath: string): string {
  return relativePath.normalize().replaceAll("\\", "/").replace(TEMPLATE_EXTENSION, "");
}

export function unreadTemplate(viewsFolder: string, found: TemplatePath, shownAs: string): Template {
  const name = viewNameOf(found.relativePath);
  const file = `${rootNameOf(viewsFolder)}/${name}.tshtml`;
  const path = `${viewsFolder}${sep}${found.relativePath.replaceAll("/", sep)}`;
  const faults = /(^|\/)\.{0,2}\//.test(name) ? [about(shownAs, projectProblems.unusableFileName())] : [];
  return { name, file, shownAs, path, realPath: found.realPath, text: "", faults };
}

/** Throws a Failure. */
export function readTemplateText(path: string, shownAs: string): string {
  return readText(path, shownAs, TEMPLATE_LIMIT_IN_MEGABYTES);
}

/** Reads the text into the template, or else adds the reason to its faults. */
export function withText(template: Template): Template {
  try {
    template.text = readTemplateText(template.realPath, template.shownAs);
  } catch (error) {
    template.faults.push(...findingsOf(error));
  }
  return template;
}

/** The `_ViewImports` files that apply to a view, outermost first. */
export function viewImportsOf(views: ProjectViews, name: string): Template[] {
  if (isViewImports(name)) return [];
  return foldersAround(name).flatMap((folder) => views.byName.get(`${folder.toLowerCase()}_viewimports`) ?? []);
}

export function templateOfFile(views: ProjectViews, file: string): Template | undefined {
  const name = file.slice(views.rootName.length + 1).replace(TEMPLATE_EXTENSION, "");
  return views.byName.get(name.toLowerCase());
}

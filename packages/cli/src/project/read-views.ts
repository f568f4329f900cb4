import { basename } from "node:path";
import { projectProblems } from "@razorts/parser";
import { about, type Finding, findingsOf, systemReason, UsageFailure } from "./failure.ts";
import type { FileMemo } from "./file-memo.ts";
import { findTemplates, TEMPLATE_EXTENSION, type TemplatePath } from "./find-templates.ts";
import { displayPath, isFolder, realPath } from "./paths.ts";
import { readText } from "./read-text.ts";
import type { Settings } from "./settings.ts";

const TEMPLATE_LIMIT_IN_MEGABYTES = 8;

export interface Template {
  /** `Home/Index`. */
  name: string;
  /** As the compiler knows it, the same wherever the project is: `Views/Home/Index.tshtml`. */
  file: string;
  /** As the user is told of it. */
  shownAs: string;
  realPath: string;
  /** Empty if the file could not be read. */
  text: string;
  /** Why the file cannot be compiled, if it cannot. */
  faults: Finding[];
}

export interface Views {
  /** The folder's own name. */
  rootName: string;
  realPath: string;
  shownAs: string;
  /** Sorted, with `_ViewStart` and `_ViewImports` files. */
  templates: Template[];
  /** The templates that become modules: all but `_ViewImports`. */
  moduleNames: string[];
  /** By name in lower case. */
  byName: ReadonlyMap<string, Template>;
  /** What is wrong with the folder itself. */
  findings: Finding[];
}

export function isViewImports(name: string): boolean {
  return /(^|\/)_ViewImports$/i.test(name);
}

export function isViewStart(name: string): boolean {
  return /(^|\/)_ViewStart$/i.test(name);
}

/** Reads every template, without loading the compiler. Throws a UsageFailure if there is no such folder. */
export function readViews({ views: path, cwd }: Pick<Settings, "views" | "cwd">, memo?: FileMemo<Template>): Views {
  const shownAs = displayPath(cwd, path);
  if (!isFolder(path)) throw new UsageFailure(about(shownAs, projectProblems.noViewsFolder()));
  const show = (relativePath: string) => (shownAs === "." ? relativePath : `${shownAs}/${relativePath}`);
  const rootName = basename(path).normalize();
  const root = realPath(path);

  const findings: Finding[] = [];
  const templates = findTemplates(root, (relativePath, error) => {
    findings.push(about(show(relativePath), projectProblems.unreadable(systemReason(error))));
  }).map((found) => {
    const shownAs = show(found.relativePath);
    const read = () => readTemplate(found, rootName, shownAs);
    return memo ? memo.get(shownAs, found.realPath, read, ({ faults }) => faults.length === 0) : read();
  });
  memo?.prune();
  if (templates.length + findings.length === 0) findings.push(about(shownAs, projectProblems.noTemplates()));

  const byName = new Map<string, Template>();
  for (const template of templates) {
    const key = template.name.toLowerCase();
    const other = byName.get(key);
    const clash = other && about(template.shownAs, projectProblems.sameViewName(other.shownAs));
    byName.set(key, clash ? { ...other, faults: [...other.faults, clash] } : template);
  }
  const distinct = [...byName.values()].sort((a, b) => (a.name < b.name ? -1 : 1));
  const moduleNames = distinct.map(({ name }) => name).filter((name) => !isViewImports(name));
  return { rootName, realPath: root, shownAs, templates: distinct, moduleNames, byName, findings };
}

function readTemplate({ relativePath, realPath }: TemplatePath, rootName: string, shownAs: string): Template {
  // macOS may store accents decomposed, and archives from Windows may unpack with backslashes in their names.
  const path = relativePath.normalize().replaceAll("\\", "/");
  const name = path.replace(TEMPLATE_EXTENSION, "");
  const template: Template = { name, file: `${rootName}/${name}.tshtml`, shownAs, realPath, text: "", faults: [] };
  if (/(^|\/)\.{0,2}\//.test(path)) template.faults.push(about(shownAs, projectProblems.unusableFileName()));
  try {
    template.text = readText(realPath, shownAs, TEMPLATE_LIMIT_IN_MEGABYTES);
  } catch (error) {
    template.faults.push(...findingsOf(error));
  }
  return template;
}

/** The `_ViewImports` files that apply to a view, outermost first. */
export function viewImportsOf(views: Views, name: string): Template[] {
  if (isViewImports(name)) return [];
  let folder = "";
  return name.split("/").flatMap((segment) => {
    const imports = views.byName.get(`${folder}_viewimports`);
    folder += `${segment.toLowerCase()}/`;
    return imports ?? [];
  });
}

export function templateOfFile(views: Views, file: string): Template | undefined {
  return views.byName.get(
    file
      .slice(views.rootName.length + 1)
      .replace(TEMPLATE_EXTENSION, "")
      .toLowerCase(),
  );
}

import { posix } from "node:path";
import { about, projectProblems } from "@razorts/diagnostics";
import { isViewImports, type ProjectViews, TEMPLATE_EXTENSION, type Template } from "@razorts/project";
import { realPath, resolveTyped, UsageFailure } from "@razorts/project/files";
import { isViewStart } from "@razorts/runtime/rules";

const MOST_SUGGESTIONS = 3;

/** Takes a view's name in any of the spellings that a template may use, or its file's path as a shell completes it. */
export function findPage(views: ProjectViews, typed: string, cwd: string): Template {
  const name = typed
    .normalize()
    .replaceAll("\\", "/")
    .replace(TEMPLATE_EXTENSION, "")
    .replace(/^[~.]?\//, "");
  const tried = [name];
  if (name.toLowerCase().startsWith(`${views.rootName.toLowerCase()}/`))
    tried.push(name.slice(views.rootName.length + 1));
  if (!/[\\/]/.test(typed)) tried.push(`Shared/${name}`);

  const pages = views.templates.filter((template) => !isViewImports(template.name) && !isViewStart(template.name));
  const path = realPath(resolveTyped(cwd, typed));
  const page = [
    ...tried.map((candidate) => views.byName.get(candidate.toLowerCase())),
    pages.find((template) => template.realPath === path),
  ].find((template) => template && pages.includes(template));
  if (page) return page;

  const baseName = (other: string) => posix.basename(other).toLowerCase();
  const similar = pages.map((template) => template.name).filter((other) => baseName(other) === baseName(name));
  const places = tried.map((candidate) => `${views.shownAs}/${candidate}.tshtml`);
  const problem = projectProblems.noSuchView(typed, places, similar.slice(0, MOST_SUGGESTIONS));
  throw new UsageFailure(...views.findings, about(views.shownAs, problem));
}

import { randomUUID } from "node:crypto";
import { register } from "node:module";
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { compileView, createViewFolder, type ViewResult } from "@razorts/codegen";
import type { Diagnostic } from "@razorts/diagnostics";
import type { Finding } from "../project/failure.ts";
import { isViewImports, type Template, type Views, viewImportsOf } from "../project/read-views.ts";
import { templateFindings, viewOptions } from "../project/view-options.ts";
import type { HookData } from "./module-hooks.ts";

export interface MemoryModule extends Pick<ViewResult, "code" | "map"> {
  template: Template;
}

export interface MemoryBuild {
  pageUrl: string;
  /** By URL. */
  modules: Map<string, MemoryModule>;
  findings: Finding[];
}

/** Compiles a page and what it can reach, so that a mistake in an unrelated view is no obstacle. */
export function compileInMemory(views: Views, page: Template): MemoryBuild {
  const folder = createViewFolder(views.moduleNames);
  const run = randomUUID();
  const reached = new Set<Template>();
  const modules = new Map<string, MemoryModule>();
  const diagnostics: Diagnostic[] = [];

  // A module takes its template's URL, so its imports are found from where they were written.
  const urlOf = ({ realPath, name }: Template) => `${pathToFileURL(realPath)}?${new URLSearchParams({ name, run })}`;
  function reach(name: string): string {
    const template = views.byName.get(name.toLowerCase()) as Template;
    for (const needed of [...viewImportsOf(views, name), template]) reached.add(needed);
    return urlOf(template);
  }

  const pageUrl = reach(page.name);
  for (const template of reached) {
    if (template.faults.length > 0) continue;
    const options = viewOptions(views, template, folder, { moduleFolder: dirname(template.realPath), view: reach });
    const { code, map, diagnostics: found } = compileView(template.text, { ...options, emit: "js" });
    diagnostics.push(...found);
    if (!isViewImports(template.name)) modules.set(urlOf(template), { template, code, map });
  }
  const faults = [...reached].flatMap((template) => template.faults);
  return { pageUrl, modules, findings: [...faults, ...templateFindings(views, diagnostics)] };
}

export async function importPage({
  pageUrl,
  modules,
}: MemoryBuild): Promise<{ renderAsync(model: unknown): Promise<string> }> {
  const data: HookData = {
    modules: new Map([...modules].map(([url, { code }]) => [url, code])),
    runtimeUrl: import.meta.resolve("#runtime"),
  };
  register(import.meta.resolve("#module-hooks"), { data });
  return (await import(pageUrl)).default;
}

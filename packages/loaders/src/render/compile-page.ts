import { distinct, type Finding } from "@razorts/diagnostics";
import { folderOfViews, type ProjectViews, type Template } from "@razorts/project";
import { compileTemplate, type TemplateModule } from "../compile/compile-template.ts";
import { escapeForNode } from "../node/specifiers.ts";

export interface CompiledPage {
  views: ProjectViews;
  page: Template;
  modules: Map<Template, TemplateModule>;
  findings: Finding[];
}

/** Compiles a page and what it can reach, so that a mistake in an unrelated view is no obstacle. */
export function compilePage(views: ProjectViews, page: Template): CompiledPage {
  const folder = folderOfViews(views);
  const reached = new Set([page]);
  const modules = new Map<Template, TemplateModule>();
  for (const template of reached) {
    if (template.faults.length > 0) continue;
    const module = compileTemplate(template, views, folder, escapeForNode);
    modules.set(template, module);
    for (const imported of module.imports) reached.add(imported);
  }
  const faults = [...reached].flatMap((template) => template.faults);
  const findings = distinct([...faults, ...[...modules.values()].flatMap((module) => module.findings)]);
  return { views, page, modules, findings };
}

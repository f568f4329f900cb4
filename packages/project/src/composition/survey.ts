// Compiles each template as a build does, for its diagnostics and its summary.
import { setImmediate as nextTurn } from "node:timers/promises";
import { compileView, type ViewFolder, type ViewSummary } from "@razorts/codegen";
import type { Diagnostic, Finding } from "@razorts/diagnostics";
import { folderOfViews } from "../model/folder-of-views.ts";
import { type ProjectViews, type Template, viewImportsOf } from "../model/read-views.ts";
import { templateFindings, viewOptions } from "../model/view-options.ts";
import { placeInOutput } from "../output/output-files.ts";

const VIEW_NOT_FOUND = "RZ2014";

export interface SurveyedView {
  template: Template;
  summary: ViewSummary;
}

export interface Survey {
  views: ProjectViews;
  folder: ViewFolder;
  /** By name. One that does not compile, or whose `_ViewImports` does not, is left out: it would give false errors. */
  sound: ReadonlyMap<string, SurveyedView>;
  findings: Finding[];
}

/** `summaries` has the templates that compile. */
export function soundViews(
  views: ProjectViews,
  folder: ViewFolder,
  summaries: ReadonlyMap<Template, ViewSummary>,
): Survey["sound"] {
  const sound = new Map<string, SurveyedView>();
  for (const [template, summary] of summaries) {
    const hasImports = viewImportsOf(views, template.name).every((imports) => summaries.has(imports));
    if (hasImports && folder.find(template.name)) sound.set(template.name, { template, summary });
  }
  return sound;
}

export async function surveyViews(views: ProjectViews, signal: AbortSignal | undefined): Promise<Survey> {
  const folder = folderOfViews(views);
  const diagnostics: Diagnostic[] = [];
  const summaries = new Map<Template, ViewSummary>();
  for (const template of views.templates.filter(({ faults }) => faults.length === 0)) {
    // The views may be meant for a loader. If a template outside the folder has no types, tsc says so.
    const placement = { ...placeInOutput(views.realPath, template.name, "js"), loadsTemplates: true };
    const result = compileView(template.text, viewOptions(views, template, folder, placement));
    if (result.diagnostics.every(({ severity }) => severity !== "error")) summaries.set(template, result.summary);
    for (const found of result.diagnostics) {
      diagnostics.push(found.code === VIEW_NOT_FOUND ? { ...found, severity: "error" } : found);
    }
    await nextTurn(undefined, { signal });
  }
  const sound = soundViews(views, folder, summaries);
  const faults = views.templates.flatMap((template) => template.faults);
  return { views, folder, sound, findings: [...faults, ...templateFindings(views, diagnostics)] };
}

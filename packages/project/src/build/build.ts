import { existsSync } from "node:fs";
import { about, type Diagnostic, distinct, type Finding, isError, projectProblems } from "@razorts/diagnostics";
import { findingsOf, toFailure, UsageFailure } from "../files/failure.ts";
import { displayPath, escapeForUrl, isFolder } from "../files/paths.ts";
import { type ProjectViews, readViews } from "../model/read-views.ts";
import { type BuildOptions, resolveSettings, type Settings } from "../model/settings.ts";
import { templateFindings } from "../model/view-options.ts";
import type { Generated, ProgressListener } from "./generate.ts";
import { type BuildContext, isUpToDate, type Plan, planBuild } from "./plan.ts";
import { clearAbandonedWork } from "./work-folder.ts";

export interface BuildResult {
  /** If one of them is an error, the output is as the last good build left it. */
  diagnostics: Diagnostic[];
}

export interface CheckedViews {
  views: ProjectViews;
  findings: Finding[];
}

export type BuildReport = CheckedViews & Omit<Generated, "diagnostics">;

/** Compiles a folder of views to modules, as `razorts build` does. Bad input gives diagnostics, not a rejection. */
export async function build(options: BuildOptions = {}): Promise<BuildResult> {
  let findings: Finding[];
  try {
    findings = (await buildViews(resolveSettings(options, process.cwd()))).findings;
  } catch (error) {
    findings = findingsOf(error);
  }
  return { diagnostics: findings.map(({ diagnostic }) => diagnostic) };
}

/** Brings the output up to date. Errors in views are findings; whatever else stops the build is thrown as a Failure. */
export async function buildViews(settings: Settings, onProgress?: ProgressListener): Promise<BuildReport> {
  return buildFrom(readViews(settings), settings, { onProgress });
}

/** `buildViews`, for views that are already read. */
export async function buildFrom(views: ProjectViews, settings: Settings, context: BuildContext): Promise<BuildReport> {
  const out = displayPath(settings.cwd, settings.out);
  if (existsSync(settings.out) && !isFolder(settings.out)) {
    throw new UsageFailure(about(out, projectProblems.outputIsTaken()));
  }
  const plan = planBuild(settings, views, context.memory);
  const findings = [
    ...settings.warnings,
    ...plan.scope.warnings,
    ...views.findings,
    ...views.templates.flatMap(({ faults }) => faults),
    ...(settings.emit === "ts" ? escapedNameWarnings(views) : []),
  ];
  try {
    const { diagnostics, ...done } = await carryOut(plan, !findings.some(isError), context);
    return { ...done, views, findings: findings.concat(templateFindings(views, diagnostics)) };
  } catch (error) {
    throw toFailure(error, out, projectProblems.unwritable);
  }
}

/** Builds the very texts that were checked, whatever was saved since. If the check found an error, it builds nothing. */
export async function buildChecked(
  checked: CheckedViews,
  settings: Settings,
  context: BuildContext,
): Promise<BuildReport> {
  const { views, findings } = checked;
  if (findings.some(isError)) return { views, findings, compiled: [], written: 0, removed: 0 };
  const report = await buildFrom(views, settings, context);
  return { ...report, findings: distinct([...findings, ...report.findings]) };
}

async function carryOut(plan: Plan, mayWrite: boolean, context: BuildContext): Promise<Generated> {
  if (mayWrite && isUpToDate(plan) && clearAbandonedWork(plan.out).length === 0) {
    const diagnostics = plan.jobs.flatMap(({ reusable }) => reusable?.warnings ?? []);
    return { diagnostics, compiled: [], written: 0, removed: 0 };
  }
  const { generate } = await import("./generate.ts");
  return generate(plan, mayWrite, context);
}

function escapedNameWarnings({ templates }: ProjectViews): Finding[] {
  const escaped = templates.filter(({ name }) => escapeForUrl(name) !== name);
  return escaped.map(({ shownAs }) => about(shownAs, projectProblems.nameNeedsEscaping()));
}

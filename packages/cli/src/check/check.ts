import { type Finding, findingsOf } from "../project/failure.ts";
import { readViews, type Views } from "../project/read-views.ts";
import type { Settings } from "../project/settings.ts";
import { checkComposition } from "./composition.ts";
import { Scratch } from "./scratch.ts";
import { surveyViews } from "./survey.ts";
import { findTypeErrors } from "./type-errors.ts";
import { findTypeScript } from "./typescript.ts";

export interface CheckReport {
  views: Views;
  /** What a build would say of the templates, and what only a check finds. */
  findings: Finding[];
  typeScriptVersion: string;
  /** How many errors TypeScript found in files that no view depends on. They are not among the findings. */
  unrelatedErrors: number;
}

/**
 * Checks a views folder. It needs no build and leaves nothing behind: its temporary files have names that start with
 * `.razorts-check`. Throws a UsageFailure if there is no views folder or no TypeScript, and an AbortError on an abort.
 */
export async function checkViews(settings: Settings, signal?: AbortSignal): Promise<CheckReport> {
  const views = readViews(settings);
  const ended = new AbortController();
  const stopsTsc = signal ? AbortSignal.any([signal, ended.signal]) : ended.signal;
  const typescript = findTypeScript([views.realPath, settings.cwd], stopsTsc);
  const survey = await surveyViews(views, signal);
  const composition = checkComposition(survey);
  const scratch = new Scratch(settings.cwd, () => ended.abort());
  const types = await findTypeErrors({ settings, survey, composition, typescript, scratch, signal })
    .catch((error) => ({ inViews: [], elsewhere: findingsOf(error), unrelatedErrors: 0 }))
    .finally(() => scratch.remove());
  const inViews = distinct([...survey.findings, ...composition.findings, ...types.inViews]).sort(byPlace);
  return {
    views,
    findings: [...settings.warnings, ...views.findings, ...inViews, ...distinct(types.elsewhere)],
    typeScriptVersion: typescript.version,
    unrelatedErrors: types.unrelatedErrors,
  };
}

/** A `_ViewImports` file is checked as a part of each view below it, and a layout for each page inside it. */
export function distinct(findings: readonly Finding[]): Finding[] {
  const byKey = new Map<string, Finding>();
  for (const finding of findings) {
    const { file, start, code, message } = finding.diagnostic;
    const key = JSON.stringify([file, start, code, message]);
    if (!byKey.has(key)) byKey.set(key, finding);
  }
  return [...byKey.values()];
}

function byPlace({ diagnostic: a }: Finding, { diagnostic: b }: Finding): number {
  return a.file === b.file ? a.start - b.start : a.file < b.file ? -1 : 1;
}

import { distinct, type Finding } from "@razorts/diagnostics";
import { checkComposition, type ProjectViews, readViews, type Settings, surveyViews } from "@razorts/project";
import { findingsOf } from "@razorts/project/files";
import { type TscContext, withTsc } from "./context.ts";
import { findTypeErrors } from "./type-errors.ts";

export interface CheckReport {
  views: ProjectViews;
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
  return withTsc(settings, readViews(settings), (tsc) => checkWith(tsc, signal), signal);
}

async function checkWith(tsc: TscContext, signal: AbortSignal | undefined): Promise<CheckReport> {
  const { settings, views, typescript } = tsc;
  const survey = await surveyViews(views, signal);
  const composition = checkComposition(survey);
  const types = await findTypeErrors({ ...tsc, survey, composition, signal }).catch((error) => ({
    inViews: [],
    elsewhere: findingsOf(error),
    unrelatedErrors: 0,
  }));
  const inViews = distinct([...survey.findings, ...composition.findings, ...types.inViews]).sort(byPosition);
  return {
    views,
    findings: [...settings.warnings, ...views.findings, ...inViews, ...distinct(types.elsewhere)],
    typeScriptVersion: typescript.version,
    unrelatedErrors: types.unrelatedErrors,
  };
}

function byPosition({ diagnostic: a }: Finding, { diagnostic: b }: Finding): number {
  return a.file === b.file ? a.start - b.start : a.file < b.file ? -1 : 1;
}

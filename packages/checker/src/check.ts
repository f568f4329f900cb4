import { distinct, type Finding } from "@razorts/diagnostics";
import { checkComposition, type ProjectViews, readViews, type Settings, surveyViews } from "@razorts/project";
import { findingsOf } from "@razorts/project/files";
import { type TscContext, withTsc } from "./context.ts";
import { findTypeErrors, type TypeErrors } from "./type-errors.ts";
import { settleUndeclaredNames } from "./undeclared-names.ts";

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
  const types = await findTypeErrors({ ...tsc, survey, composition, signal }).catch(
    (error): TypeErrors => ({
      inViews: [],
      elsewhere: findingsOf(error),
      unrelatedErrors: 0,
    }),
  );
  const found = distinct([...survey.findings, ...composition.findings, ...types.inViews]);
  const inViews = (types.wantsDom === undefined ? found : settleNames(found, types.wantsDom)).sort(byPosition);
  return {
    views,
    findings: [...settings.warnings, ...views.findings, ...inViews, ...distinct(types.elsewhere)],
    typeScriptVersion: typescript.version,
    unrelatedErrors: types.unrelatedErrors,
  };
}

function settleNames(findings: readonly Finding[], wantsDom: boolean): Finding[] {
  const byFile = new Map<string, Finding[]>();
  for (const finding of findings)
    byFile.set(finding.diagnostic.file, [...(byFile.get(finding.diagnostic.file) ?? []), finding]);
  return [...byFile.values()].flatMap((inFile) => {
    const source = inFile.find((finding) => finding.source)?.source;
    const diagnostics = inFile.map(({ diagnostic }) => diagnostic);
    if (!source) return inFile;
    return settleUndeclaredNames(diagnostics, source.text, wantsDom).map((diagnostic) => ({ diagnostic, source }));
  });
}

function byPosition({ diagnostic: a }: Finding, { diagnostic: b }: Finding): number {
  return a.file === b.file ? a.start - b.start : a.file < b.file ? -1 : 1;
}

// Decides which errors outside the templates concern the views.
import { basename } from "node:path";
import { about, type Finding, type Problem, within } from "@razorts/diagnostics";
import { isGenerated, nearestPackageJson } from "@razorts/project";
import { contains, displayPath, readIfPresent, realPath } from "@razorts/project/files";
import type { CheckContext, TscContext } from "./context.ts";
import { withShortPaths } from "./messages.ts";
import type { WrittenModules } from "./modules.ts";
import { spanOf, type TscError, type TscOutput } from "./tsc-output.ts";
import type { TsProject } from "./tsconfig.ts";

export const DECLARES_FOR_ALL: RegExp = /\bdeclare\s+(?:global\b|module\s*["'])/;

/** A name or module that is not found has the type `any`, which hides mistakes wherever it goes. */
const UNRESOLVED = /^TS(?:2304|2305|2307|2503|2552|2614|2664|2694|2724|2834|2835|2882|7016)$/;
const STALE_FIX =
  "This file uses the generated modules, which are out of date. If the error stays after a build, mend it.";

interface Surroundings {
  project: TsProject;
  modules: WrittenModules;
  output: { folder: string; isCurrent: boolean };
  configName: string;
}

/** An error in no file, or in the check's own tsconfig, is one of the settings. */
export function userFinding(
  context: TscContext,
  error: TscError,
  configName: string,
  more: Partial<Problem> = {},
): Finding {
  const { path, code } = error;
  const message = withShortPaths(context, error.message);
  const problem: Problem = { severity: "error", code, message, fix: "", ...more };
  if (!path || basename(path).startsWith(".razorts-check")) return about(configName, problem);
  const text = readIfPresent(path) ?? "";
  const { start, end } = spanOf(error, text);
  return within(displayPath(realPath(context.settings.cwd), path), text, problem, start, end - start);
}

function closure(starts: Iterable<string>, edges: ReadonlyMap<string, readonly string[]>): Set<string> {
  const reached = new Set(starts);
  for (const file of reached) for (const next of edges.get(file) ?? []) reached.add(next);
  return reached;
}

function reversed(edges: ReadonlyMap<string, readonly string[]>): Map<string, string[]> {
  const result = new Map<string, string[]>();
  for (const [from, targets] of edges) {
    for (const target of targets) result.get(target)?.push(from) ?? result.set(target, [from]);
  }
  return result;
}

/** Tells an import of output that is not built yet, also through an alias in `paths` or package.json's `imports`. */
function importsOutput({ settings }: CheckContext, { project, output }: Surroundings): (error: TscError) => boolean {
  const namesOutput = (path: string) => path.split(/["/]/).includes(basename(output.folder));
  const imports = nearestPackageJson(project.folder, settings.cwd)?.fields.imports ?? {};
  const aliases = Object.entries({ ...project.options.paths, ...imports })
    .filter(([, target]) => namesOutput(JSON.stringify(target)))
    .map(([alias]) => alias.replace(/\*.*/, ""))
    .filter(Boolean);
  return ({ code, message }) => {
    const specifier = /^TS(?:2307|2882)$/.test(code) ? /'(.*?)'/.exec(message)?.[1] : undefined;
    return specifier !== undefined && (namesOutput(specifier) || aliases.some((alias) => specifier.startsWith(alias)));
  };
}

/**
 * An error counts when a view's types may depend on it. Were one that only stale output causes to count too,
 * `build --check` could never replace that output.
 */
export function judgeUserErrors(
  context: CheckContext,
  { errors, importers }: TscOutput,
  surroundings: Surroundings,
): { findings: Finding[]; unrelatedErrors: number } {
  const { project, modules, output, configName } = surroundings;
  const generated = new Set(
    [...importers.keys()].filter(
      (file) =>
        contains(output.folder, file) && !contains(modules.folder, file) && isGenerated(file, readIfPresent(file)),
    ),
  );
  const lacksOutput = new Set(output.isCurrent ? [] : errors.filter(importsOutput(context, surroundings)));
  const seesStaleOutput = closure(
    output.isCurrent ? [] : [...generated, ...[...lacksOutput].map(({ path }) => path ?? "")],
    importers,
  );
  const declarations = project.files.filter((file) => /\.d\.[cm]?ts$/.test(file) && !generated.has(file));
  const usedByViews = closure([...modules.paths, ...declarations], reversed(importers));

  const findings: Finding[] = [];
  let unrelatedErrors = 0;
  for (const error of errors) {
    const { path, code } = error;
    if (path && (generated.has(path) || lacksOutput.has(error) || /[\\/]node_modules[\\/]/.test(path))) continue;
    const isUnresolved = UNRESOLVED.test(code);
    const isDoubtful = path !== undefined && seesStaleOutput.has(path) && !isUnresolved;
    const isSetting = !path || !importers.has(path);
    if (isSetting || usedByViews.has(path) || (isUnresolved && DECLARES_FOR_ALL.test(`${readIfPresent(path)}`))) {
      findings.push(userFinding(context, error, configName, isDoubtful ? { severity: "warning", fix: STALE_FIX } : {}));
    } else if (!isDoubtful) unrelatedErrors++;
  }
  return { findings, unrelatedErrors };
}

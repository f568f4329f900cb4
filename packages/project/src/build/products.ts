import { setImmediate as nextTurn } from "node:timers/promises";
import { compileIndex, compileView, type ViewFolder, type ViewSummary } from "@razorts/codegen";
import type { Diagnostic } from "@razorts/diagnostics";
import { folderOfViews } from "../model/folder-of-views.ts";
import { digestAnswers, recordQuestions } from "../model/folder-questions.ts";
import { isViewImports, listedNames, type Template } from "../model/read-views.ts";
import { viewOptions } from "../model/view-options.ts";
import type { ManifestEntry } from "../output/manifest.ts";
import { indexFiles, MODULE_PACKAGE_JSON, type OutputFiles, placeInOutput, viewFiles } from "../output/output-files.ts";
import { findMistakesBetween } from "./between-views.ts";
import type { BuildContext, Job, Plan } from "./plan.ts";

const LONGEST_TURN_MS = 50;

/** An entry whose files are not written yet. Its `warnings` may hold errors. */
export interface UnwrittenEntry extends Omit<ManifestEntry, "files"> {
  contents: OutputFiles;
}

/**
 * Gives `take` each job's result: the last build's entry or an unwritten product where one still holds, and otherwise
 * a new product. Returns the names of the templates that it compiled, and what is wrong with them or between them.
 */
export async function forEachResult(
  plan: Plan,
  { memory, onProgress, signal }: BuildContext,
  take: (key: string, result: ManifestEntry | UnwrittenEntry) => void,
): Promise<{ compiled: string[]; diagnostics: Diagnostic[] }> {
  const folder = folderOfViews(plan.views);
  const hasSameAnswers = ({ questions, answers }: ManifestEntry | UnwrittenEntry) =>
    digestAnswers(folder, questions) === answers;
  const compiled: string[] = [];
  const diagnostics: Diagnostic[] = [];
  const summaries = new Map<Template, ViewSummary>();
  let turnStart = performance.now();

  for (const [done, job] of plan.jobs.entries()) {
    const { key, template, input, reusable } = job;
    if (template && template.faults.length > 0) continue;
    const unwritten = memory?.unwritten.get(key);
    let result: ManifestEntry | UnwrittenEntry;
    if (reusable && (plan.names === plan.previous.names || hasSameAnswers(reusable))) result = reusable;
    else if (unwritten?.input === input && hasSameAnswers(unwritten)) result = unwritten;
    else {
      result = produce(plan, job, folder);
      if (template) compiled.push(template.name);
    }
    if (template && result.summary) summaries.set(template, result.summary);
    // The index comes last. Its entry keeps what is wrong between views, for a build that finds nothing to do.
    if (!template) result = { ...result, warnings: findMistakesBetween(plan.views, folder, summaries) };
    take(key, result);
    diagnostics.push(...result.warnings);

    // Let the caller's timers, its signal and the lock's heartbeat run.
    if (performance.now() - turnStart > LONGEST_TURN_MS) {
      onProgress?.(done, plan.views.templates.length);
      await nextTurn();
      signal?.throwIfAborted();
      turnStart = performance.now();
    }
  }
  return { compiled, diagnostics };
}

function produce(plan: Plan, { template, input }: Job, folder: ViewFolder): UnwrittenEntry {
  const asked = new Set<string>();
  const made = template ? compileTemplate(plan, template, recordQuestions(folder, asked)) : listViews(plan);
  const questions = [...asked].sort();
  return { input, questions, answers: digestAnswers(folder, questions), ...made };
}

type Made = Pick<UnwrittenEntry, "contents" | "warnings" | "summary">;

function compileTemplate({ settings, views, out }: Plan, template: Template, folder: ViewFolder): Made {
  const { name, text } = template;
  const options = viewOptions(views, template, folder, placeInOutput(out, name, settings.importExtension));
  const result = compileView(text, { ...options, emit: settings.emit });
  return {
    contents: isViewImports(name) ? {} : viewFiles(name, result, settings.emit),
    warnings: result.diagnostics,
    summary: result.diagnostics.some(({ severity }) => severity === "error") ? undefined : result.summary,
  };
}

function listViews({ settings: { emit, importExtension }, views, out, scope }: Plan): Made {
  const contents = indexFiles(
    compileIndex(listedNames(views), { specifierOf: placeInOutput(out, "index", importExtension).view, emit }),
    emit,
  );
  if (scope.needsPackageJson) contents["package.json"] = MODULE_PACKAGE_JSON;
  return { contents, warnings: [] };
}

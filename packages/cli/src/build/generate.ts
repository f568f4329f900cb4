// The only part of a build that needs the compiler. It is loaded when there is something to compile.
import { setImmediate as nextTurn } from "node:timers/promises";
import { compileIndex, compileView, createViewFolder, type ViewFolder } from "@razorts/codegen";
import type { Diagnostic } from "@razorts/parser";
import { isViewImports, isViewStart, type Template } from "../project/read-views.ts";
import { viewOptions } from "../project/view-options.ts";
import { digestAnswers, recordQuestions } from "./folder-questions.ts";
import type { Entry } from "./manifest.ts";
import { indexFiles, MODULE_PACKAGE_JSON, type OutputFiles, placeInOutput, viewFiles } from "./output-files.ts";
import type { Plan } from "./plan.ts";
import { type Changes, Transaction } from "./transaction.ts";

export type ProgressListener = (done: number, total: number) => void;

const LONGEST_TURN_MS = 50;

export interface Generated extends Changes {
  diagnostics: Diagnostic[];
  /** The names of the templates that were compiled. */
  compiled: string[];
}

interface Product {
  files: OutputFiles;
  diagnostics: Diagnostic[];
}

/** Compiles what is out of date. The output changes only if `mayWrite` and there is no error. */
export async function generate(
  plan: Plan,
  workFolder: string,
  mayWrite: boolean,
  onProgress?: ProgressListener,
): Promise<Generated> {
  const folder = createViewFolder(plan.views.moduleNames);
  const transaction = new Transaction(plan, workFolder);
  const entries = new Map<string, Entry>();
  const result: Generated = { diagnostics: [], compiled: [], written: 0, removed: 0 };
  const stillHolds = ({ questions, answers }: Entry) =>
    plan.names === plan.previous.names || digestAnswers(folder, questions) === answers;
  let isSound = mayWrite;
  let turnStart = performance.now();

  for (const [done, { key, template, input, reusable }] of plan.jobs.entries()) {
    if (template && template.faults.length > 0) continue;
    let entry = reusable;
    if (!entry || !stillHolds(entry)) {
      const asked = new Set<string>();
      const { files, diagnostics } = template
        ? viewProduct(plan, template, recordQuestions(folder, asked))
        : indexProduct(plan);
      if (template) result.compiled.push(template.name);
      isSound &&= !diagnostics.some(({ severity }) => severity === "error");
      const staged = isSound ? Object.entries(files).map(([path, text]) => [path, transaction.stage(path, text)]) : [];
      const questions = [...asked].sort();
      const answers = digestAnswers(folder, questions);
      entry = { input, questions, answers, files: Object.fromEntries(staged), warnings: diagnostics };
    }
    entries.set(key, entry);
    result.diagnostics.push(...entry.warnings);

    // Let the caller's timers and the lock's heartbeat run.
    if (performance.now() - turnStart > LONGEST_TURN_MS) {
      onProgress?.(done, plan.views.templates.length);
      await nextTurn();
      turnStart = performance.now();
    }
  }
  return isSound ? { ...result, ...transaction.commit(plan.names, entries) } : result;
}

function viewProduct({ settings, views, out }: Plan, template: Template, folder: ViewFolder): Product {
  const { name, text } = template;
  const options = viewOptions(views, template, folder, placeInOutput(out, name, settings.importExtension));
  const result = compileView(text, { ...options, emit: settings.emit });
  return { files: isViewImports(name) ? {} : viewFiles(name, result, settings.emit), diagnostics: result.diagnostics };
}

function indexProduct({ settings: { emit, importExtension }, views, out, scope }: Plan): Product {
  const names = views.moduleNames.filter((name) => !isViewStart(name));
  const files = indexFiles(
    compileIndex(names, { specifierOf: placeInOutput(out, "index", importExtension).view, emit }),
    emit,
  );
  if (scope.needsPackageJson) files["package.json"] = MODULE_PACKAGE_JSON;
  return { files, diagnostics: [] };
}

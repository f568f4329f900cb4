// The only part of a build that needs the compiler. It is loaded when there is something to compile.
import type { Diagnostic } from "@razorts/diagnostics";
import { type ManifestEntry, readManifestText } from "../output/manifest.ts";
import type { BuildMemory } from "./memory.ts";
import { type BuildContext, type Plan, planBuild } from "./plan.ts";
import { forEachResult, type UnwrittenEntry } from "./products.ts";
import { type Changes, Transaction } from "./transaction.ts";
import { claimWorkFolder } from "./work-folder.ts";

export type ProgressListener = (done: number, total: number) => void;

export interface Generated extends Changes {
  diagnostics: Diagnostic[];
  /** The names of the templates that were compiled. */
  compiled: string[];
}

/** Compiles what is out of date. The output changes only if `mayWrite` and there is no error. */
export async function generate(plan: Plan, mayWrite: boolean, context: BuildContext): Promise<Generated> {
  const { memory, signal } = context;
  const ahead = memory && (await compileAhead(plan, context, memory));
  if (ahead && (!mayWrite || hasError(ahead.diagnostics))) return ahead;

  const workFolder = await claimWorkFolder(plan.out, signal);
  try {
    // Another build may have finished in the meantime.
    const isCurrent = readManifestText(plan.out) === plan.previousText;
    const latest = isCurrent ? plan : planBuild(plan.settings, plan.views, memory);
    const done = await compileAndWrite(latest, workFolder.path, mayWrite, context);
    memory?.unwritten.clear();
    return { ...done, compiled: [...(ahead?.compiled ?? []), ...done.compiled] };
  } finally {
    workFolder.release();
  }
}

/** Keeps the products in memory, so that while a view stays broken no other is compiled twice and the disk is left alone. */
async function compileAhead(plan: Plan, context: BuildContext, memory: BuildMemory): Promise<Generated> {
  const unwritten = new Map<string, UnwrittenEntry>();
  const done = await forEachResult(plan, context, (key, result) => {
    if ("contents" in result) unwritten.set(key, result);
  });
  memory.unwritten = unwritten;
  return { ...done, written: 0, removed: 0 };
}

/** Puts each product on the disk at once, so that a large project is never in memory as a whole. */
async function compileAndWrite(plan: Plan, workFolder: string, mayWrite: boolean, context: BuildContext) {
  const transaction = new Transaction(plan, workFolder);
  const entries = new Map<string, ManifestEntry>();
  let isSound = mayWrite;
  const stage = ({ input, questions, answers, contents, warnings, summary }: UnwrittenEntry): ManifestEntry => {
    const digests = Object.entries(contents).map(([path, text]) => [path, transaction.stage(path, text)]);
    return { input, questions, answers, files: Object.fromEntries(digests), warnings, summary };
  };
  const done = await forEachResult(plan, context, (key, result) => {
    isSound &&= !hasError(result.warnings);
    if (isSound) entries.set(key, "contents" in result ? stage(result) : result);
  });
  isSound &&= !hasError(done.diagnostics);
  return { ...done, ...(isSound ? transaction.commit(plan.names, entries) : { written: 0, removed: 0 }) };
}

function hasError(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(({ severity }) => severity === "error");
}

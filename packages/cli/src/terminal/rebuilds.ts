import { isError, printable } from "@razorts/diagnostics";
import type { Rebuild } from "@razorts/project/watch";
import { printFindings } from "./print-findings.ts";
import { type Progress, startProgress } from "./progress.ts";
import { describeChanges, printFailure, printSuccess } from "./summary.ts";
import { counted, type Terminal } from "./terminal.ts";

const MOST_NAMED = 3;

export interface RebuildPrinter {
  onProgress(done: number, total: number): void;
  onRebuild(rebuild: Rebuild): Promise<void>;
  clear(): void;
}

/** Shows the progress and the result of one build after another. */
export function rebuildPrinter(terminal: Terminal): RebuildPrinter {
  let progress: Progress | undefined;
  const clear = () => {
    progress?.clear();
    progress = undefined;
  };
  return {
    onProgress(done, total) {
      progress ??= startProgress("Compiling views", terminal);
      progress.update(done, total);
    },
    onRebuild(rebuild) {
      clear();
      return printRebuild(rebuild, terminal);
    },
    clear,
  };
}

async function printRebuild({ findings, report, milliseconds }: Rebuild, terminal: Terminal): Promise<void> {
  await printFindings(findings, terminal);
  if (findings.some(isError) || !report) {
    printFailure(terminal, "Build", findings, "Waiting for changes.");
    return;
  }
  const { compiled } = report;
  printSuccess(terminal, findings, {
    verb: "Built",
    subject: compiled.length > MOST_NAMED ? counted(compiled.length, "template") : printable(compiled.join(", ")),
    outcome: describeChanges(report),
    time: `${Math.round(milliseconds)} ms`,
  });
}

import { isError, printable } from "@razorts/diagnostics";
import type { BuildOptions } from "@razorts/project";
import { displayPath } from "@razorts/project/files";
import { type Rebuild, watchViews } from "@razorts/project/watch";
import { printFindings } from "../terminal/print-findings.ts";
import { type Progress, startProgress } from "../terminal/progress.ts";
import { describeChanges, printFailure, printSuccess } from "../terminal/summary.ts";
import { counted, ExitCode, type Terminal } from "../terminal/terminal.ts";

const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const MOST_NAMED = 3;

export async function watchCommand(
  { check: checksTypes, ...build }: BuildOptions & { check?: boolean },
  terminal: Terminal,
): Promise<number> {
  const check = checksTypes ? (await import("@razorts/checker")).checkViews : undefined;
  const controller = new AbortController();
  const stop = () => controller.abort();
  let progress: Progress | undefined;
  let isFirst = true;

  const onProgress = (done: number, total: number) => {
    progress ??= startProgress("Compiling views", terminal);
    progress.update(done, total);
  };
  async function onRebuild(rebuild: Rebuild): Promise<void> {
    progress?.clear();
    progress = undefined;
    await printRebuild(rebuild, terminal);
    const folder = printable(displayPath(terminal.cwd, rebuild.settings.views));
    if (isFirst) terminal.stdout.write(`Watching ${folder} for changes. Press Ctrl-C to stop.\n`);
    isFirst = false;
  }

  // Not `once`: under npm, one Ctrl-C arrives twice.
  for (const name of STOP_SIGNALS) process.on(name, stop);
  try {
    await watchViews({ build, check, cwd: terminal.cwd, signal: controller.signal, onProgress, onRebuild });
    return ExitCode.success;
  } finally {
    progress?.clear();
    for (const name of STOP_SIGNALS) process.off(name, stop);
  }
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

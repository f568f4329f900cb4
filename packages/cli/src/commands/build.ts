import { isError, printable } from "@razorts/diagnostics";
import { type BuildOptions, listedNames, resolveSettings } from "@razorts/project";
import { buildChecked, buildViews } from "@razorts/project/build";
import { displayPath } from "@razorts/project/files";
import { printFindings } from "../terminal/print-findings.ts";
import { startProgress } from "../terminal/progress.ts";
import { describeChanges, printFailure, printSuccess, secondsSince } from "../terminal/summary.ts";
import { counted, ExitCode, type Terminal } from "../terminal/terminal.ts";

export async function buildCommand(
  { check, ...options }: BuildOptions & { check?: boolean },
  terminal: Terminal,
): Promise<number> {
  const started = performance.now();
  const settings = resolveSettings(options, terminal.cwd);
  const progress = startProgress("Compiling views", terminal);
  const build = async () => {
    if (!check) return buildViews(settings, progress.update);
    const { checkViews } = await import("@razorts/checker");
    return buildChecked(await checkViews(settings), settings, { onProgress: progress.update });
  };
  const report = await build().finally(progress.clear);
  const { findings, views } = report;
  await printFindings(findings, terminal);

  if (findings.some(isError)) {
    printFailure(terminal, "Build", findings, "The output was not changed.");
    return ExitCode.failure;
  }
  printSuccess(terminal, findings, {
    verb: "Built",
    subject: `${counted(listedNames(views).length, "view")} into ${printable(displayPath(settings.cwd, settings.out))}`,
    outcome: describeChanges(report),
    time: secondsSince(started),
  });
  return ExitCode.success;
}

import { buildViews } from "../build/build.ts";
import { isError } from "../project/failure.ts";
import { displayPath } from "../project/paths.ts";
import { listedNames } from "../project/read-views.ts";
import { type BuildOptions, resolveSettings } from "../project/settings.ts";
import { printFindings } from "../terminal/print-findings.ts";
import { startProgress } from "../terminal/progress.ts";
import { describeChanges, printFailure, printSuccess, secondsSince } from "../terminal/summary.ts";
import { counted, ExitCode, printable, type Terminal } from "../terminal/terminal.ts";

export async function buildCommand(
  { check, ...options }: BuildOptions & { check?: boolean },
  terminal: Terminal,
): Promise<number> {
  const started = performance.now();
  const settings = resolveSettings(options, terminal.cwd);
  const progress = startProgress("Compiling views", terminal);
  const build = check ? (await import("../check/checked-build.ts")).checkAndBuildViews : buildViews;
  const report = await build(settings, progress.update).finally(progress.clear);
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

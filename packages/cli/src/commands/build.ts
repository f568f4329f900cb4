import { type BuildReport, buildViews } from "../build/build.ts";
import { isError } from "../project/failure.ts";
import { displayPath } from "../project/paths.ts";
import { isViewStart } from "../project/read-views.ts";
import { type BuildOptions, resolveSettings, type Settings } from "../project/settings.ts";
import { printFindings } from "../terminal/print-findings.ts";
import { startProgress } from "../terminal/progress.ts";
import { counted, ExitCode, painter, printable, type Terminal } from "../terminal/terminal.ts";

export async function buildCommand(
  { check, ...options }: BuildOptions & { check?: boolean },
  terminal: Terminal,
): Promise<number> {
  const started = performance.now();
  const settings = resolveSettings(options, terminal.cwd);
  const progress = startProgress("Compiling views", terminal);
  const build = check ? (await import("../check/checked-build.ts")).checkAndBuildViews : buildViews;
  const report = await build(settings, progress.update).finally(progress.clear);
  await printFindings(report.findings, terminal);

  const errors = report.findings.filter(isError).length;
  const warnings = report.findings.length - errors;
  const andWarnings = warnings > 0 ? `, ${counted(warnings, "warning")}` : "";
  if (errors > 0) {
    const failed = painter(terminal.stderr, terminal)("red", "Build failed:");
    terminal.stderr.write(`${failed} ${counted(errors, "error")}${andWarnings}. The output was not changed.\n`);
    return ExitCode.failure;
  }
  const built = painter(terminal.stdout, terminal)("green", "Built");
  const seconds = ((performance.now() - started) / 1000).toFixed(2);
  terminal.stdout.write(`${built} ${describe(report, settings)}${andWarnings} (${seconds} s)\n`);
  return ExitCode.success;
}

function describe({ views, written, removed }: BuildReport, { cwd, out }: Settings): string {
  const count = views.moduleNames.filter((name) => !isViewStart(name)).length;
  const changes = [
    ...(written > 0 ? [`${counted(written, "file")} written`] : []),
    ...(removed > 0 ? [`${counted(removed, "file")} removed`] : []),
  ];
  return `${counted(count, "view")} into ${printable(displayPath(cwd, out))}: ${changes.join(", ") || "up to date"}`;
}

import { checkViews } from "../check/check.ts";
import { isError } from "../project/failure.ts";
import { listedNames } from "../project/read-views.ts";
import { type BuildOptions, resolveSettings } from "../project/settings.ts";
import { printFindings } from "../terminal/print-findings.ts";
import { printFailure, printSuccess, secondsSince } from "../terminal/summary.ts";
import { counted, ExitCode, printable, type Terminal } from "../terminal/terminal.ts";

export async function checkCommand(options: BuildOptions, terminal: Terminal): Promise<number> {
  const started = performance.now();
  const { views, findings, typeScriptVersion, unrelatedErrors } = await checkViews(
    resolveSettings(options, terminal.cwd),
  );
  await printFindings(findings, terminal);

  if (findings.some(isError)) {
    printFailure(terminal, "Check", findings);
    return ExitCode.failure;
  }
  printSuccess(terminal, findings, {
    verb: "Checked",
    subject: `${counted(listedNames(views).length, "view")} with TypeScript ${printable(typeScriptVersion)}`,
    outcome: "no errors",
    time: secondsSince(started),
  });
  if (unrelatedErrors > 0) {
    terminal.stdout.write(
      `Files that no view imports have ${counted(unrelatedErrors, "type error")}. Run tsc for details.\n`,
    );
  }
  return ExitCode.success;
}

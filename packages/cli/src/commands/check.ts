import { checkViews } from "@razorts/checker";
import { isError, printable } from "@razorts/diagnostics";
import { type BuildOptions, listedNames, resolveSettings } from "@razorts/project";
import { printFindings } from "../terminal/print-findings.ts";
import { printFailure, printSuccess, secondsSince } from "../terminal/summary.ts";
import { counted, ExitCode, type Terminal } from "../terminal/terminal.ts";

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

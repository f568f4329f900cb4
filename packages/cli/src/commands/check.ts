import { checkViews } from "../check/check.ts";
import { isError } from "../project/failure.ts";
import { isViewStart } from "../project/read-views.ts";
import { type BuildOptions, resolveSettings } from "../project/settings.ts";
import { printFindings } from "../terminal/print-findings.ts";
import { counted, ExitCode, painter, printable, type Terminal } from "../terminal/terminal.ts";

export async function checkCommand(options: BuildOptions, terminal: Terminal): Promise<number> {
  const started = performance.now();
  const { views, findings, typeScriptVersion, unrelatedErrors } = await checkViews(
    resolveSettings(options, terminal.cwd),
  );
  await printFindings(findings, terminal);

  const errors = findings.filter(isError).length;
  const andWarnings = findings.length > errors ? `, ${counted(findings.length - errors, "warning")}` : "";
  if (errors > 0) {
    const failed = painter(terminal.stderr, terminal)("red", "Check failed:");
    terminal.stderr.write(`${failed} ${counted(errors, "error")}${andWarnings}.\n`);
    return ExitCode.failure;
  }
  const checked = painter(terminal.stdout, terminal)("green", "Checked");
  const count = counted(views.moduleNames.filter((name) => !isViewStart(name)).length, "view");
  const seconds = ((performance.now() - started) / 1000).toFixed(2);
  terminal.stdout.write(
    `${checked} ${count} with TypeScript ${printable(typeScriptVersion)}: no errors${andWarnings} (${seconds} s)\n`,
  );
  if (unrelatedErrors > 0) {
    terminal.stdout.write(
      `Files that no view imports have ${counted(unrelatedErrors, "type error")}. Run tsc for details.\n`,
    );
  }
  return ExitCode.success;
}

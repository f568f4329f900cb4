import { isError } from "../project/failure.ts";
import { displayPath } from "../project/paths.ts";
import type { BuildOptions } from "../project/settings.ts";
import { printFindings } from "../terminal/print-findings.ts";
import { type Progress, startProgress } from "../terminal/progress.ts";
import { counted, ExitCode, painter, printable, type Terminal } from "../terminal/terminal.ts";
import { type Rebuild, watchViews } from "../watch/watch.ts";

const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const MOST_NAMED = 3;

export async function watchCommand(
  { check = false, ...build }: BuildOptions & { check?: boolean },
  terminal: Terminal,
): Promise<number> {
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
  const { stdout, stderr } = terminal;
  await printFindings(findings, terminal);
  const errors = findings.filter(isError).length;
  const warnings = findings.length > errors ? [counted(findings.length - errors, "warning")] : [];
  if (errors > 0 || !report) {
    const counts = [counted(errors, "error"), ...warnings].join(", ");
    stderr.write(`${painter(stderr, terminal)("red", "Build failed:")} ${counts}. Waiting for changes.\n`);
    return;
  }
  const { compiled, written, removed } = report;
  const names = compiled.length > MOST_NAMED ? counted(compiled.length, "template") : printable(compiled.join(", "));
  const files = Object.entries({ written, removed }).flatMap(([verb, count]) =>
    count > 0 ? `${counted(count, "file")} ${verb}` : [],
  );
  const outcome = [...(files.length > 0 ? files : ["up to date"]), ...warnings].join(", ");
  const built = painter(stdout, terminal)("green", "Built");
  stdout.write(`${built}${names && ` ${names}`}: ${outcome} (${Math.round(milliseconds)} ms)\n`);
}

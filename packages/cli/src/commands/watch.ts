import { printable } from "@razorts/diagnostics";
import type { BuildOptions } from "@razorts/project";
import { displayPath } from "@razorts/project/files";
import { type Rebuild, watchViews } from "@razorts/project/watch";
import { rebuildPrinter } from "../terminal/rebuilds.ts";
import { untilStopped } from "../terminal/signals.ts";
import { ExitCode, type Terminal } from "../terminal/terminal.ts";

export async function watchCommand(
  { check: checksTypes, ...build }: BuildOptions & { check?: boolean },
  terminal: Terminal,
): Promise<number> {
  const check = checksTypes ? (await import("@razorts/checker")).checkViews : undefined;
  const { onProgress, ...printer } = rebuildPrinter(terminal);
  let isFirst = true;

  async function onRebuild(rebuild: Rebuild): Promise<void> {
    await printer.onRebuild(rebuild);
    const folder = printable(displayPath(terminal.cwd, rebuild.settings.views));
    if (isFirst) terminal.stdout.write(`Watching ${folder} for changes. Press Ctrl-C to stop.\n`);
    isFirst = false;
  }

  const { cwd } = terminal;
  await untilStopped((signal) => watchViews({ build, check, cwd, signal, onProgress, onRebuild })).finally(
    printer.clear,
  );
  return ExitCode.success;
}

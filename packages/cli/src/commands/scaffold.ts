import { printable } from "@razorts/diagnostics";
import { resolveSettings } from "@razorts/project";
import { fieldPath, type ScaffoldOptions, scaffold } from "@razorts/scaffold";
import type { Kind } from "@razorts/scaffold/kinds";
import { printFindings } from "../terminal/print-findings.ts";
import { ExitCode, painter, type Terminal } from "../terminal/terminal.ts";

export interface ScaffoldCommandOptions extends ScaffoldOptions {
  views?: string | undefined;
}

export async function scaffoldCommand(
  kind: Kind,
  name: string,
  options: ScaffoldCommandOptions,
  terminal: Terminal,
): Promise<number> {
  const settings = resolveSettings({ views: options.views }, terminal.cwd);
  await printFindings(settings.warnings, terminal);
  const { destination, skipped, lacksId } = await scaffold(kind, name, options, settings);

  const paint = painter(terminal.stdout, terminal);
  const say = (verb: string, what: string) => terminal.stdout.write(`${verb} ${printable(what)}\n`);
  say(paint("green", destination.exists ? "Replaced" : "Created"), destination.shownAs);
  for (const { path, reason } of skipped) say(paint("yellow", "Skipped"), `${fieldPath(path)}: ${reason}`);
  if (lacksId) say(paint("yellow", "Note:"), "the model has no id, so no link or form says which record it means");
  return ExitCode.success;
}

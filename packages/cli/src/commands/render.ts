import { isError } from "@razorts/diagnostics";
import { compilePage, findPage, renderPage } from "@razorts/loaders/render";
import { readViews, resolveSettings } from "@razorts/project";
import { asUsageFailure, displayPath, readJson, resolveTyped } from "@razorts/project/files";
import { printFindings } from "../terminal/print-findings.ts";
import { ExitCode, type Terminal } from "../terminal/terminal.ts";

export interface RenderCommandOptions {
  views?: string | undefined;
  model?: string | undefined;
}

export async function renderCommand(name: string, options: RenderCommandOptions, terminal: Terminal): Promise<number> {
  const { cwd } = terminal;
  const settings = resolveSettings({ views: options.views }, cwd);
  const views = readViews(settings);
  const page = findPage(views, name, cwd);
  const model = options.model === undefined ? undefined : readModel(resolveTyped(cwd, options.model), cwd);

  const compiled = compilePage(views, page);
  await printFindings([...settings.warnings, ...compiled.findings], terminal);
  if (compiled.findings.some(isError)) return ExitCode.failure;
  terminal.stdout.write(await renderPage(compiled, model, cwd));
  return ExitCode.success;
}

function readModel(path: string, cwd: string): unknown {
  return asUsageFailure(() => readJson(path, displayPath(cwd, path)).value);
}

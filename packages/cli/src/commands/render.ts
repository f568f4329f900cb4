import { projectProblems } from "@razorts/diagnostics";
import { about, asUsageFailure, Failure, isError } from "../project/failure.ts";
import { displayPath, resolveTyped } from "../project/paths.ts";
import { readJson } from "../project/read-json.ts";
import { readViews, type Template } from "../project/read-views.ts";
import { resolveSettings } from "../project/settings.ts";
import { compileInMemory, importPage } from "../render/compile-in-memory.ts";
import { explainError } from "../render/explain-error.ts";
import { findPage } from "../render/find-page.ts";
import { printFindings } from "../terminal/print-findings.ts";
import { ExitCode, type Terminal } from "../terminal/terminal.ts";

/** Enough to get from deep inside a library back to the template that called it. */
const STACK_FRAMES = 100;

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

  const build = compileInMemory(views, page);
  await printFindings([...settings.warnings, ...build.findings], terminal);
  if (build.findings.some(isError)) return ExitCode.failure;

  try {
    terminal.stdout.write(await supervised(page, async () => (await importPage(build)).renderAsync(model)));
    return ExitCode.success;
  } catch (error) {
    if (error instanceof Failure) throw error;
    throw new Failure(explainError(error, { ...build, views, page, cwd, hasModel: model !== undefined }));
  }
}

function readModel(path: string, cwd: string): unknown {
  return asUsageFailure(() => readJson(path, displayPath(cwd, path)).value);
}

/** Also rejects where Node would end the process: on a stray error, and when nothing is left that could settle `run`. */
async function supervised<T>(page: Template, run: () => Promise<T>): Promise<T> {
  const { stackTraceLimit } = Error;
  let fail: (error: unknown) => void = () => {};
  const onError = (error: unknown) => fail(error);
  const onIdle = () => fail(new Failure(about(page.shownAs, projectProblems.renderNeverEnds())));
  Error.stackTraceLimit = STACK_FRAMES;
  process.on("uncaughtException", onError).on("beforeExit", onIdle);
  try {
    return await new Promise<T>((resolve, reject) => {
      fail = reject;
      run().then(resolve, reject);
    });
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
    process.off("uncaughtException", onError).off("beforeExit", onIdle);
  }
}

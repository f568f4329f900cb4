// What `razorts render` needs: one page, compiled in memory and run in this process.
import { pathToFileURL } from "node:url";
import { about, projectProblems } from "@razorts/diagnostics";
import type { Template } from "@razorts/project";
import { Failure } from "@razorts/project/files";
import { installHooks } from "../node/install-hooks.ts";
import type { CompiledPage } from "./compile-page.ts";
import { explainError } from "./explain-error.ts";

export { compilePage } from "./compile-page.ts";
export { findPage } from "./find-page.ts";

/** Enough to get from deep inside a library back to the template that called it. */
const STACK_FRAMES = 100;

/** Throws a Failure that points at the template's line. Node keeps what it has loaded, so a view is loaded only once. */
export async function renderPage(compiled: CompiledPage, model: unknown, cwd: string): Promise<string> {
  const { page, modules } = compiled;
  installHooks(new Map([...modules].map(([{ path }, { code }]) => [path, code])));
  try {
    return await supervised(page, async () => (await import(pathToFileURL(page.path).href)).default.renderAsync(model));
  } catch (error) {
    throw error instanceof Failure ? error : new Failure(explainError(error, compiled, cwd, model !== undefined));
  }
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

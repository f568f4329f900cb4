// Node's module hooks, for `razorts/register` and `razorts render`. They wait for nothing, so they can run on the main
// thread or on their own.
import { existsSync, writeSync } from "node:fs";
import type { InitializeHook, LoadFnOutput, LoadHook, ResolveFnOutput, ResolveHook } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { type Finding, isError } from "@razorts/diagnostics";
import { formatFindings } from "@razorts/diagnostics/format";
import { inlineMapComment } from "@razorts/project";
import { errorCode, Failure, realPath } from "@razorts/project/files";
import { ViewLoader } from "../compile/view-loader.ts";
import { type InvalidCode, invalidCodeFindings, stripTypes, TYPESCRIPT_URL } from "./imported-code.ts";
import { MISTAKE_CODE } from "./mistake.ts";
import { escapeForNode, orElse, resolveAnySpelling } from "./specifiers.ts";

export interface HookData {
  runtimeUrl: string;
  /**
   * Given by `razorts render`: the code of its views, by path. No program of the user's is running then, so no other
   * tool loads TypeScript, and failures are left for the command to explain.
   */
  precompiled?: Map<string, string> | undefined;
}

/** What the hooks add to an error, for `razorts render` to explain. */
export interface HookFault extends InvalidCode {
  missingImport?: { specifier: string; parentUrl: string };
}

const TEMPLATE_URL = /^file:[^?#]*\.tshtml(?:[?#]|$)/i;
const NODE_CANNOT_STRIP = /^ERR_(UNKNOWN_FILE_EXTENSION|\w+_TYPESCRIPT_SYNTAX)$/;
const STANDARD_ERROR = 2;

const cwd = process.cwd();
const loader = new ViewLoader({ cwd, escapePath: escapeForNode });
/** What views import, directly or not. */
const reachedByViews = new Set<string>();
let data: HookData;

export const initialize: InitializeHook<HookData> = (given) => {
  data = given;
};

/** The error for a mistake in a view. Its stack is left without frames, since they would all be in razorts. */
function mistake(findings: readonly Finding[]): Error {
  const message = formatFindings(findings);
  return Object.assign(new Error(message), { code: MISTAKE_CODE, stack: message });
}

function explained<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    const findings = error instanceof Failure ? error.findings : invalidCodeFindings(error, cwd);
    throw findings.length > 0 ? mistake(findings) : error;
  }
}

function resolveView(url: URL): ResolveFnOutput {
  const file = fileURLToPath(url);
  const path = data.precompiled?.has(file) ? file : explained(() => loader.identify(file)).path;
  return { url: pathToFileURL(path).href + url.search + url.hash, format: "module", shortCircuit: true };
}

function andThen<T>(value: T | Promise<T>, next: (value: T) => T): T | Promise<T> {
  return value instanceof Promise ? value.then(next) : next(value);
}

/** A second try after `error`, since a linked template may use the packages beside its real file. */
function resolveBesideRealFile(error: unknown, ...[specifier, context, nextResolve]: Parameters<ResolveHook>) {
  if (errorCode(error) !== "ERR_MODULE_NOT_FOUND") throw error;
  const { parentURL: parentUrl = "" } = context;
  const fault: HookFault = data.precompiled ? { missingImport: { specifier, parentUrl } } : {};
  const fail = (): never => {
    throw Object.assign(error as Error, fault);
  };
  if (!TEMPLATE_URL.test(parentUrl) || specifier.startsWith(".")) return fail();
  const parentURL = pathToFileURL(realPath(fileURLToPath(parentUrl))).href;
  return orElse(() => nextResolve(specifier, { ...context, parentURL }), fail);
}

export const resolve: ResolveHook = (specifier, context, nextResolve) => {
  const { parentURL: parent = "" } = context;
  // Node would follow a link out of the views folder, where the view has another name.
  if (/^(?:\.{0,2}\/|file:)/.test(specifier) && URL.canParse(specifier, parent || undefined)) {
    const url = new URL(specifier, parent || undefined);
    if (TEMPLATE_URL.test(url.href) && existsSync(url)) return resolveView(url);
  }
  const isInView = TEMPLATE_URL.test(parent);
  const isStandalone = data.precompiled !== undefined;
  if ((isInView || isStandalone) && specifier === "razorts/runtime") {
    return { url: data.runtimeUrl, format: "module", shortCircuit: true };
  }
  const isForView = isInView || isStandalone || reachedByViews.has(parent);
  const resolveAs = (spelling: string) => nextResolve(spelling, context);
  const resolving = orElse(
    () => (isForView ? resolveAnySpelling(specifier, resolveAs) : resolveAs(specifier)),
    (error) => resolveBesideRealFile(error, specifier, context, nextResolve),
  );
  return andThen(resolving, (resolved) => {
    if (TEMPLATE_URL.test(resolved.url)) return resolveView(new URL(resolved.url));
    if (isForView && TYPESCRIPT_URL.test(resolved.url)) reachedByViews.add(resolved.url);
    return resolved;
  });
};

function moduleOf({ code, map }: { code: string; map?: object | undefined }): LoadFnOutput {
  return { format: "module", source: map ? code + inlineMapComment(map) : code, shortCircuit: true };
}

function loadView(url: string): LoadFnOutput {
  const code = data.precompiled?.get(fileURLToPath(url));
  if (code !== undefined) return moduleOf({ code });
  const view = explained(() => loader.load(fileURLToPath(url)));
  if (view.findings.some(isError)) throw mistake(view.findings);
  // The stream of a hooks thread may never be flushed.
  if (view.findings.length > 0) writeSync(STANDARD_ERROR, `${formatFindings(view.findings)}\n\n`);
  return moduleOf(view);
}

export const load: LoadHook = (url, context, nextLoad) => {
  if (TEMPLATE_URL.test(url)) return loadView(url);
  if (!reachedByViews.has(url)) return nextLoad(url, context);
  if (data.precompiled) return moduleOf(stripTypes(fileURLToPath(url)));
  // Another tool may see to the file. Node itself may not: it refuses enums, and reports a mistake with a stack trace.
  const strip = () => moduleOf(explained(() => stripTypes(fileURLToPath(url))));
  const loading = orElse(
    () => nextLoad(url, context),
    (error) => {
      if (!NODE_CANNOT_STRIP.test(errorCode(error) ?? "")) throw error;
      return strip();
    },
  );
  return andThen(loading, (loaded) => (loaded.format === "module-typescript" ? strip() : loaded));
};

// Node's module hooks for `razorts/register`. They wait for nothing, so they serve on the main thread or their own.
import { existsSync, writeSync } from "node:fs";
import type { InitializeHook, LoadFnOutput, LoadHook, ResolveFnOutput, ResolveHook } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { projectProblems } from "@razorts/diagnostics";
import { Failure, type Finding, isError, within } from "../project/failure.ts";
import { displayPath, escapeForUrl } from "../project/paths.ts";
import { describeFindings } from "./describe-finding.ts";
import { type InvalidCode, orElse, resolveAnySpelling, stripTypes, TYPESCRIPT_URL } from "./imported-code.ts";
import { inlineMapComment } from "./inline-map.ts";
import { MISTAKE_CODE } from "./mistake.ts";
import { ViewLoader } from "./view-loader.ts";

export interface NodeHookData {
  runtimeUrl: string;
}

const TEMPLATE_URL = /^file:[^?#]*\.tshtml(?:[?#]|$)/i;
const STANDARD_ERROR = 2;

const cwd = process.cwd();
const loader = new ViewLoader({ cwd, escapePath: escapeForUrl });
/** What views import, directly or not. */
const reachedByViews = new Set<string>();
let runtimeUrl: string;

export const initialize: InitializeHook<NodeHookData> = (data) => {
  runtimeUrl = data.runtimeUrl;
};

/** Its stack has no frames, which would all be ours. */
function mistake(findings: readonly Finding[]): Error {
  const message = describeFindings(findings);
  return Object.assign(new Error(message), { code: MISTAKE_CODE, stack: message });
}

function explained<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    const { invalidCode, message } = error as Error & InvalidCode;
    if (!invalidCode) throw error instanceof Failure ? mistake(error.findings) : error;
    const { path, text, offset } = invalidCode;
    throw mistake([within(displayPath(cwd, path), text, projectProblems.invalidImportedCode(message), offset)]);
  }
}

function resolveView(url: URL): ResolveFnOutput {
  const { path } = explained(() => loader.identify(fileURLToPath(url)));
  return { url: pathToFileURL(path).href + url.search + url.hash, format: "module", shortCircuit: true };
}

function andThen<T>(value: T | Promise<T>, next: (value: T) => T): T | Promise<T> {
  return value instanceof Promise ? value.then(next) : next(value);
}

export const resolve: ResolveHook = (specifier, context, nextResolve) => {
  const { parentURL: parent = "" } = context;
  // Node would follow a link out of the views folder, where the view has another name.
  if (/^(?:\.{0,2}\/|file:)/.test(specifier) && URL.canParse(specifier, parent || undefined)) {
    const url = new URL(specifier, parent || undefined);
    if (TEMPLATE_URL.test(url.href) && existsSync(url)) return resolveView(url);
  }
  const isInView = TEMPLATE_URL.test(parent);
  if (isInView && specifier === "razorts/runtime") return { url: runtimeUrl, format: "module", shortCircuit: true };
  const isForView = isInView || reachedByViews.has(parent);
  const resolveAs = (spelling: string) => nextResolve(spelling, context);
  return andThen(isForView ? resolveAnySpelling(specifier, resolveAs) : resolveAs(specifier), (resolved) => {
    if (TEMPLATE_URL.test(resolved.url)) return resolveView(new URL(resolved.url));
    if (isForView && TYPESCRIPT_URL.test(resolved.url)) reachedByViews.add(resolved.url);
    return resolved;
  });
};

function moduleOf({ code, map }: { code: string; map: object | undefined }): LoadFnOutput {
  return { format: "module", source: map ? code + inlineMapComment(map) : code, shortCircuit: true };
}

function loadView(url: string): LoadFnOutput {
  const view = explained(() => loader.load(fileURLToPath(url)));
  if (view.findings.some(isError)) throw mistake(view.findings);
  // The stream of a hooks thread may never be flushed.
  if (view.findings.length > 0) writeSync(STANDARD_ERROR, `${describeFindings(view.findings)}\n\n`);
  return moduleOf(view);
}

export const load: LoadHook = (url, context, nextLoad) => {
  if (TEMPLATE_URL.test(url)) return loadView(url);
  if (!reachedByViews.has(url)) return nextLoad(url, context);
  return orElse(
    () => nextLoad(url, context),
    (error) => {
      if ((error as NodeJS.ErrnoException).code !== "ERR_UNKNOWN_FILE_EXTENSION") throw error;
      return moduleOf(explained(() => stripTypes(fileURLToPath(url))));
    },
  );
};

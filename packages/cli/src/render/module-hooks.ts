// Node's module hooks for `razorts render`. They serve views that were compiled in memory, and the TypeScript that
// those import. They run on a thread of their own.
import type { InitializeHook, LoadHook, ResolveHook } from "node:module";
import { fileURLToPath } from "node:url";
import { type InvalidCode, resolveAnySpelling, stripTypes, TYPESCRIPT_URL } from "../loaders/imported-code.ts";

export interface HookData {
  /** The compiled views' code, by URL. */
  modules: Map<string, string>;
  runtimeUrl: string;
}

/** What the hooks add to an error, for the command to report. */
export interface HookFault extends InvalidCode {
  missingImport?: { specifier: string; parentUrl: string };
}

const modules = new Map<string, string>();
let runtimeUrl: string;

export const initialize: InitializeHook<HookData> = (data) => {
  for (const [url, code] of data.modules) modules.set(url, code);
  runtimeUrl = data.runtimeUrl;
};

export const resolve: ResolveHook = async (specifier, context, nextResolve) => {
  if (modules.has(specifier)) return { url: specifier, shortCircuit: true };
  if (specifier === "razorts/runtime") return { url: runtimeUrl, shortCircuit: true };
  const { parentURL: parentUrl = "" } = context;
  try {
    return await resolveAnySpelling(specifier, (spelling) => nextResolve(spelling, context));
  } catch (error) {
    const isMissing = (error as NodeJS.ErrnoException).code === "ERR_MODULE_NOT_FOUND";
    throw Object.assign(error as Error, isMissing && ({ missingImport: { specifier, parentUrl } } satisfies HookFault));
  }
};

export const load: LoadHook = async (url, context, nextLoad) => {
  const source = modules.get(url) ?? (TYPESCRIPT_URL.test(url) ? stripTypes(fileURLToPath(url)).code : undefined);
  return source === undefined ? nextLoad(url, context) : { format: "module", source, shortCircuit: true };
};

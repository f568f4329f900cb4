// Node's module hooks for `razorts render`. They serve views that were compiled in memory, and the TypeScript that
// those import. They run on a thread of their own.
import { readFileSync } from "node:fs";
import type { InitializeHook, LoadHook, ResolveHook } from "node:module";
import { fileURLToPath } from "node:url";

export interface HookData {
  /** The compiled views' code, by URL. */
  modules: Map<string, string>;
  runtimeUrl: string;
}

/** What the hooks add to an error, for the command to report. */
export interface HookFault {
  missingImport?: { specifier: string; parentUrl: string };
  invalidCode?: { path: string; text: string; offset: number };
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
    return await nextResolve(specifier, context);
  } catch (error) {
    for (const other of otherSpellings(specifier)) {
      try {
        return await nextResolve(other, context);
      } catch {}
    }
    const isMissing = (error as NodeJS.ErrnoException).code === "ERR_MODULE_NOT_FOUND";
    throw Object.assign(error as Error, isMissing && ({ missingImport: { specifier, parentUrl } } satisfies HookFault));
  }
};

/** TypeScript projects write `./x.js`, or just `./x`, for `./x.ts`. */
function otherSpellings(specifier: string): string[] {
  if (!specifier.startsWith(".")) return [];
  if (/\.m?js$/.test(specifier)) return [specifier.replace(/js$/, "ts")];
  return [".ts", ".js", "/index.ts", "/index.js"].map((ending) => specifier + ending);
}

export const load: LoadHook = async (url, context, nextLoad) => {
  const source = modules.get(url) ?? (/^file:.*\.m?ts$/.test(url) ? await stripTypes(fileURLToPath(url)) : undefined);
  return source === undefined ? nextLoad(url, context) : { format: "module", source, shortCircuit: true };
};

async function stripTypes(path: string): Promise<string> {
  const { transformSync } = await import("oxc-transform");
  const text = readFileSync(path, "utf8");
  const { code, errors } = transformSync(path, text);
  const [first] = errors.filter(({ severity }) => severity === "Error");
  if (!first) return code;
  // oxc counts bytes.
  const offset = Buffer.from(text).toString("utf8", 0, first.labels[0]?.start ?? 0).length;
  throw Object.assign(new Error(first.message), { invalidCode: { path, text, offset } } satisfies HookFault);
}

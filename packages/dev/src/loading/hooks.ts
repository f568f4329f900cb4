// Node's module hooks for the server. They wait for nothing, so they can run on the main thread or on their own.
import type { InitializeHook, LoadHook, ResolveFnOutput, ResolveHook } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { MessagePort } from "node:worker_threads";
import { orElse } from "@razorts/loaders/specifiers";
import type { Setup } from "../link/messages.ts";
import { ownRequire } from "../link/own-files.ts";
import { stampOf } from "../link/stamps.ts";
import { commonJsFacade } from "./commonjs.ts";
import type { Loaded } from "./loaded.ts";
import { findSource, isInstalled, TEMPLATE, TYPESCRIPT, typeScriptFor } from "./sources.ts";
import type { Templates } from "./templates.ts";
import { compileTypeScript, isEsModule, withMap } from "./typescript.ts";

export interface HookData {
  setup: Setup;
  /** Gets a `Loaded` for each file. */
  port: MessagePort;
}

let data: HookData;
let templates: Templates | undefined;

export const initialize: InitializeHook<HookData> = (given) => {
  data = given;
};

function loadTemplates(): Templates {
  templates ??= ownRequire("#dev/templates").createTemplates(data.setup) as Templates;
  return templates;
}

function pathOf(url: string | undefined): string {
  return url?.startsWith("file:") ? fileURLToPath(url) : "";
}

/** On newer versions of Node the hooks hear of `require` too, which commonjs.ts sees to. */
function isRequire({ conditions }: { conditions?: Iterable<string> }): boolean {
  return [...(conditions ?? [])].includes("require");
}

const resolveCode: ResolveHook = (specifier, context, nextResolve) => {
  const importer = pathOf(context.parentURL);
  if (!importer || !data.setup.loadsTypeScript || isRequire(context)) return nextResolve(specifier, context);
  const isUrl = /^(?:\.{0,2}\/|file:)/.test(specifier);
  const url = isUrl ? new URL(specifier, context.parentURL) : undefined;
  const source = findSource(url ? fileURLToPath(url) : specifier, importer);
  return orElse(
    () => nextResolve(source ? pathToFileURL(source).href + (url?.search ?? "") : specifier, context),
    (error) => {
      // The `imports` or `exports` of a package.json may lead to a file that tsc has yet to write.
      const found = typeScriptFor(pathOf((error as { url?: string }).url));
      if (!found) throw error;
      return nextResolve(pathToFileURL(found).href, context);
    },
  );
};

export const resolve: ResolveHook = (specifier, context, nextResolve) => {
  // Its hooks would come before these, and keep to the views as they first were.
  if (specifier === "razorts/register" && !isRequire(context))
    return { url: "data:text/javascript,", shortCircuit: true };
  const next = (name: string, given?: object) => resolveCode(name, { ...context, ...given }, nextResolve);
  const isForTemplate = TEMPLATE.test(specifier.replace(/\?.*/, "")) || TEMPLATE.test(pathOf(context.parentURL));
  return (isForTemplate ? loadTemplates().resolve(specifier, context, next) : next(specifier)) as ResolveFnOutput;
};

export const load: LoadHook = (url, context, nextLoad) => {
  const path = pathOf(url);
  if (!path) return nextLoad(url, context);
  const loaded: Loaded = { path, stamp: isInstalled(path) ? "" : stampOf(path) };
  try {
    if (TEMPLATE.test(path)) {
      const { source, template } = loadTemplates().load(path, new URL(url).search);
      loaded.template = template;
      return { format: "module", source, shortCircuit: true };
    }
    if (!TYPESCRIPT.test(path) || !data.setup.loadsTypeScript) return nextLoad(url, context);
    const isEntry = path === data.setup.entry;
    const source = isEsModule(path, isEntry) ? withMap(compileTypeScript(path)) : commonJsFacade(path, isEntry);
    return { format: "module", source, shortCircuit: true };
  } finally {
    if (!isInstalled(path)) data.port.postMessage(loaded);
  }
};

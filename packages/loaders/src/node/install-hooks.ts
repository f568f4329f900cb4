import nodeModule from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { MessagePort } from "node:worker_threads";
import type { HookData } from "./hooks.ts";

/** Before these releases, hooks on the main thread break CommonJS modules when another tool, such as tsx, has hooks too. */
const FIRST_SOUND_RELEASE: Record<number, string> = { 22: "22.22.3", 23: "24", 24: "24.11.1", 25: "25.1.0" };

function hasSoundHooks(): boolean {
  const { node } = process.versions;
  return node.localeCompare(FIRST_SOUND_RELEASE[Number.parseInt(node, 10)] ?? "0", "en", { numeric: true }) >= 0;
}

/** Registers the hooks of the module at `url`. True if they run on this thread, where they serve `require` too. */
export function registerHooks(url: string, data: object, transferList?: MessagePort[]): boolean {
  const require = nodeModule.createRequire(import.meta.url);
  const { registerHooks } = nodeModule as { registerHooks?: (hooks: object) => void };

  if (registerHooks && hasSoundHooks()) {
    const { initialize, resolve, load } = require(fileURLToPath(url));
    initialize(data);
    registerHooks({ resolve, load });
    return true;
  }
  // Under `--require` this runs on the hooks' thread too, where Node 20 fails on a `transferList`, even an empty one.
  nodeModule.register(url, { data, transferList });
  // `require` would take a template for JavaScript.
  require.extensions[".tshtml"] = (_module, file) => {
    throw new Error(
      `${file} cannot be loaded by require() on this version of Node. Use import(), or set "type": "module" in package.json.`,
    );
  };
  return false;
}

/** From now on the process can import .tshtml files. */
export function installHooks(precompiled?: HookData["precompiled"]): void {
  const require = nodeModule.createRequire(import.meta.url);
  // `--require` runs this on the hooks' thread too, which lacks `import.meta.resolve`.
  const urlOf = (specifier: string) => pathToFileURL(require.resolve(specifier)).href;
  registerHooks(urlOf("#node-hooks"), { runtimeUrl: urlOf("#runtime"), precompiled } satisfies HookData);
}

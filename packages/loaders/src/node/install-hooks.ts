import nodeModule from "node:module";
import { pathToFileURL } from "node:url";
import type { HookData } from "./hooks.ts";

/** Before these releases, hooks on the main thread break CommonJS modules when another tool, such as tsx, has hooks too. */
const FIRST_SOUND_RELEASE: Record<number, string> = { 22: "22.22.3", 23: "24", 24: "24.11.1", 25: "25.1.0" };

function hasSoundHooks(): boolean {
  const { node } = process.versions;
  return node.localeCompare(FIRST_SOUND_RELEASE[Number.parseInt(node, 10)] ?? "0", "en", { numeric: true }) >= 0;
}

/** From now on the process can import .tshtml files. */
export function installHooks(precompiled?: HookData["precompiled"]): void {
  const require = nodeModule.createRequire(import.meta.url);
  // `--require` runs this on the hooks' thread too, which lacks `import.meta.resolve`.
  const urlOf = (specifier: string) => pathToFileURL(require.resolve(specifier)).href;
  const data: HookData = { runtimeUrl: urlOf("#runtime"), precompiled };
  const { registerHooks } = nodeModule as { registerHooks?: (hooks: object) => void };

  if (registerHooks && hasSoundHooks()) {
    const { initialize, resolve, load } = require("#node-hooks");
    initialize(data);
    registerHooks({ resolve, load });
  } else {
    nodeModule.register(urlOf("#node-hooks"), { data });
    // These hooks do not serve `require`, which would take a template for JavaScript.
    require.extensions[".tshtml"] = (_module, file) => {
      throw new Error(
        `${file} cannot be loaded by require() on this version of Node. Use import(), or set "type": "module" in package.json.`,
      );
    };
  }
}

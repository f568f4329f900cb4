// The `razorts/register` entry: `node --import razorts/register` lets a program import .tshtml files.
import { writeSync } from "node:fs";
import nodeModule from "node:module";
import { pathToFileURL } from "node:url";
import { isMainThread } from "node:worker_threads";
import { MISTAKE_CODE } from "./loaders/mistake.ts";
import type { NodeHookData } from "./loaders/node-hooks.ts";

/** Before these releases, hooks on the main thread break CommonJS modules when another tool, such as tsx, has hooks too. */
const FIRST_SOUND_RELEASE: Record<number, string> = { 22: "22.22.3", 23: "24", 24: "24.11.1", 25: "25.1.0" };

function hasSoundHooks(): boolean {
  const { node } = process.versions;
  return node.localeCompare(FIRST_SOUND_RELEASE[Number.parseInt(node, 10)] ?? "0", "en", { numeric: true }) >= 0;
}

const require = nodeModule.createRequire(import.meta.url);
// `--require` runs this on the hooks' thread too, which lacks `import.meta.resolve`.
const urlOf = (specifier: string) => pathToFileURL(require.resolve(specifier)).href;
const data: NodeHookData = { runtimeUrl: urlOf("#runtime") };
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

// Node would print a line of its own source above the diagnostics, and the error's properties below them.
process.on("uncaughtExceptionMonitor", (error: NodeJS.ErrnoException) => {
  const isHandled = process.listenerCount("uncaughtException") > 0 || process.hasUncaughtExceptionCaptureCallback();
  if (error?.code !== MISTAKE_CODE || isHandled || !isMainThread) return;
  writeSync(process.stderr.fd, `${error.message}\n`);
  process.exit(1);
});

import fs from "node:fs";
import Module from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { MessageChannel, receiveMessageOnPort } from "node:worker_threads";
import decorate from "@oxc-project/runtime/helpers/decorate";
import decorateMetadata from "@oxc-project/runtime/helpers/decorateMetadata";
import decorateParam from "@oxc-project/runtime/helpers/decorateParam";
import usingCtx from "@oxc-project/runtime/helpers/usingCtx";
import { registerHooks } from "@razorts/loaders/install-hooks";
import type { Setup } from "../link/messages.ts";
import { ownRequire } from "../link/own-files.ts";
import { stampOf } from "../link/stamps.ts";
import { requireTypeScript } from "./commonjs.ts";
import type { HookData } from "./hooks.ts";
import type { Loaded } from "./loaded.ts";
import { isInstalled } from "./sources.ts";

/** Where hooks have a thread of their own, the imports of a required ES module pass them by, and show only as reads. */
function noteReads(note: (path: string) => void, load: () => void): void {
  const { openSync } = fs;
  fs.openSync = (path, ...rest) => {
    if (path instanceof URL && /\.(?:[cm]?js|json)$/.test(path.pathname)) note(fileURLToPath(path));
    return openSync(path, ...rest);
  };
  try {
    load();
  } finally {
    fs.openSync = openSync;
  }
}

/** Lets the process load TypeScript and templates. The result gives the files loaded since it was last called. */
export function installLoaders(setup: Setup): () => Loaded[] {
  const { port1: inbox, port2: port } = new MessageChannel();
  let required: Loaded[] = [];
  const noteRequired = (path: string) => {
    if (!isInstalled(path)) required.push({ path, stamp: stampOf(path) });
  };

  const hooks = pathToFileURL(ownRequire.resolve("#dev/hooks")).href;
  const areOnThisThread = registerHooks(hooks, { setup, port } satisfies HookData, [port]);
  if (setup.loadsTypeScript) {
    requireTypeScript();
    // What oxc's output calls, by this name.
    const value = { decorate, decorateMetadata, decorateParam, usingCtx };
    Object.defineProperty(globalThis, "babelHelpers", { value, configurable: true, writable: true });
  }

  const prototype = Module.prototype as unknown as { load(path: string): void };
  const { load } = prototype;
  prototype.load = function (path) {
    noteRequired(path);
    if (areOnThisThread || isInstalled(path)) load.call(this, path);
    else noteReads(noteRequired, () => load.call(this, path));
  };

  return () => {
    const all = required;
    required = [];
    for (let got = receiveMessageOnPort(inbox); got; got = receiveMessageOnPort(inbox)) all.push(got.message);
    return all;
  };
}

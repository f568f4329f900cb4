// The `razorts/register` entry: `node --import razorts/register` lets a program import .tshtml files.
import { writeSync } from "node:fs";
import { isMainThread } from "node:worker_threads";
import { installHooks } from "./node/install-hooks.ts";
import { MISTAKE_CODE } from "./node/mistake.ts";

installHooks();

// Node would print a line of its own source above the diagnostics, and the error's properties below them.
process.on("uncaughtExceptionMonitor", (error: NodeJS.ErrnoException) => {
  const isHandled = process.listenerCount("uncaughtException") > 0 || process.hasUncaughtExceptionCaptureCallback();
  if (error?.code !== MISTAKE_CODE || isHandled || !isMainThread) return;
  writeSync(process.stderr.fd, `${error.message}\n`);
  process.exit(1);
});

const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const PARENT_CHECK_MS = 500;

/** For a command that runs until Ctrl-C. The reason for the abort is the signal's name. */
export async function untilStopped(work: (signal: AbortSignal) => Promise<void>): Promise<void> {
  const controller = new AbortController();
  const stop = (name: NodeJS.Signals) => controller.abort(name);
  // Not `once`: under npm, one Ctrl-C arrives twice.
  for (const name of STOP_SIGNALS) process.on(name, stop);
  try {
    await work(controller.signal);
  } finally {
    for (const name of STOP_SIGNALS) process.off(name, stop);
  }
}

/** A package manager that is killed passes nothing on. A shell, though, may end and leave us running on purpose. */
export function stopWithScriptRunner({ npm_lifecycle_script: script = "" }: NodeJS.ProcessEnv): void {
  if (!/\brazorts\b/.test(script)) return;
  const { ppid, pid } = process;
  setInterval(() => process.ppid !== ppid && process.kill(pid, "SIGTERM"), PARENT_CHECK_MS).unref();
}

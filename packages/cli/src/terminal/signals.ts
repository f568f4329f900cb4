const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const PARENT_CHECK_MS = 500;

/** For a command that runs until Ctrl-C. The reason for the abort is the signal's name. */
export async function untilStopped(work: (signal: AbortSignal) => Promise<void>): Promise<void> {
  const controller = new AbortController();
  const stop = (name: NodeJS.Signals) => controller.abort(name);
  // Not `once`: under npm, one Ctrl-C arrives twice.
  for (const name of STOP_SIGNALS) process.on(name, stop);

  // A package manager that is killed passes nothing on. A shell, though, may well end and leave us running on purpose.
  const { ppid } = process;
  const isScript = /\brazorts\b/.test(process.env.npm_lifecycle_script ?? "");
  const timer = isScript ? setInterval(() => process.ppid !== ppid && stop("SIGTERM"), PARENT_CHECK_MS) : undefined;
  try {
    await work(controller.signal);
  } finally {
    clearInterval(timer);
    for (const name of STOP_SIGNALS) process.off(name, stop);
  }
}

import { setTimeout as sleep } from "node:timers/promises";

const PATIENCE_MS = 30_000;

/** Waits for something that another process or a watcher brings about. */
export async function until(holds: () => unknown, describe: () => string = () => String(holds)): Promise<void> {
  const deadline = Date.now() + PATIENCE_MS;
  while (!holds()) {
    if (Date.now() > deadline) throw new Error(`This never came about: ${describe()}`);
    await sleep(10);
  }
}

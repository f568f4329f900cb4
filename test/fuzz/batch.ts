import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";

const HANG_MS = 30_000;
const WORKER = fileURLToPath(new URL("worker.ts", import.meta.url));

export interface Batch {
  outcomes: { refused: number; compiled: number; rendered: number };
  findings: { fault: string; file?: string; source?: string }[];
}

/** Examines `count` inputs in a child process. Its crash or its silence is a finding about the input that it had. */
export async function runBatch(seed: number, count: number): Promise<Batch> {
  // Without `eval`, the few host objects in the sandbox lead nowhere.
  const flags = [
    "--disallow-code-generation-from-strings",
    "--max-old-space-size=1024",
    "--import",
    import.meta.resolve("tsx"),
  ];
  const child = spawn(process.execPath, [...flags, WORKER, `${seed}`, `${count}`], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  const closed = once(child, "close");
  // It starts with the first input, since a busy machine may take as long to load the compiler.
  let watchdog: NodeJS.Timeout | undefined;
  const batch: Batch = { outcomes: { refused: 0, compiled: 0, rendered: 0 }, findings: [] };
  let current: object | undefined;
  for await (const line of createInterface(child.stdout)) {
    watchdog = watchdog?.refresh() ?? setTimeout(() => child.kill("SIGKILL"), HANG_MS);
    const { input, outcome, finding } = JSON.parse(line);
    current = input ?? current;
    if (outcome) batch.outcomes[outcome]++;
    if (finding) batch.findings.push(finding);
  }
  const [code, signal] = await closed;
  clearTimeout(watchdog);
  if (code !== 0)
    batch.findings.push({ fault: child.killed ? "a hang" : `a crash with ${signal ?? code}`, ...current });
  return batch;
}

// A build prepares its files in a folder of its own inside the output folder. That folder is also its lock:
// it announces itself, then looks for others, so two builds never both go ahead.
import { readdirSync, rmdirSync, rmSync, statSync, utimesSync } from "node:fs";
import { hostname } from "node:os";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { digest } from "../files/digest.ts";
import { errorCode } from "../files/failure.ts";
import { makeFolder } from "../files/make-folder.ts";
import { contains } from "../files/paths.ts";

const WORK_FOLDER = /^\.razorts-work\.(.+)\.(\d+)\.\w+$/;
const HEARTBEAT_MS = 1000;
/** For owners whose process we cannot see: another machine's, or one whose id has been reused. */
const ABANDONED_AFTER_MS = 30_000;

export interface WorkFolder {
  path: string;
  release(): void;
}

/** Waits until no other build is writing to `out`. */
export async function claimWorkFolder(out: string, signal?: AbortSignal): Promise<WorkFolder> {
  const name = `.razorts-work.${thisHost()}.${process.pid}.${Math.random().toString(36).slice(2)}`;
  const path = join(out, name);
  const firstCreated = makeFolder(path) ?? path;
  while (clearAbandonedWork(out).some((other) => other !== name)) {
    rmSync(path, { recursive: true, force: true });
    await sleep(20 + Math.random() * 80, undefined, { signal });
    makeFolder(path);
  }
  const heartbeat = setInterval(() => attempt(() => utimesSync(path, new Date(), new Date())), HEARTBEAT_MS).unref();
  return {
    path,
    release() {
      clearInterval(heartbeat);
      attempt(() => rmSync(path, { recursive: true, force: true }));
      // A first build that failed leaves no empty output folder.
      removeEmptyFolders(out, (folder) => contains(firstCreated, folder));
    },
  };
}

/** Removes what killed builds left behind. Returns the names of the work folders that are still in use. */
export function clearAbandonedWork(out: string): string[] {
  return readdirSync(out).filter((name) => {
    const [, host, pid] = WORK_FOLDER.exec(name) ?? [];
    if (host === undefined) return false;
    const path = join(out, name);
    const lastSign = statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
    const isDead = host === thisHost() && !isRunning(Number(pid));
    if (!isDead && Math.abs(Date.now() - lastSign) < ABANDONED_AFTER_MS) return true;
    attempt(() => rmSync(path, { recursive: true, force: true }));
    return false;
  });
}

/** Removes the folder if it is empty, then its parent likewise, for as long as `mayRemove` agrees. */
export function removeEmptyFolders(folder: string, mayRemove: (folder: string) => boolean): void {
  if (mayRemove(folder) && attempt(() => rmdirSync(folder))) removeEmptyFolders(dirname(folder), mayRemove);
}

function thisHost(): string {
  return digest(hostname()).slice(0, 8);
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === "EPERM";
  }
}

/** For tidying up, which must never fail a build. */
function attempt(action: () => void): boolean {
  try {
    action();
    return true;
  } catch {
    return false;
  }
}

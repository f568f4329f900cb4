// The user's server, with every process that it starts.
import { type ChildProcess, spawn } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";

const GRACE_SECONDS = 2;
const HAS_GROUPS = process.platform !== "win32";

/** Waits for its input to close, which happens even if we are killed, and then clears up after us. */
const GUARD = `read _; rm -rf "$1"; kill -TERM -$0 && sleep ${GRACE_SECONDS} && kill -KILL -$0`;

export interface Exit {
  code: number | null;
  signal: NodeJS.Signals | null;
}

export class ServerProcess {
  readonly exited: Promise<Exit>;
  readonly #child: ChildProcess;
  readonly #guard: ChildProcess | undefined;
  #hasExited = false;
  #stopping: Promise<void> | undefined;

  /** `scratch` is our own temporary folder. */
  constructor(args: readonly string[], cwd: string, env: NodeJS.ProcessEnv, scratch: string) {
    // On Windows a process that is not detached ends with its parent.
    this.#child = spawn(process.execPath, args, { cwd, env, stdio: "inherit", detached: HAS_GROUPS });
    this.exited = new Promise<Exit>((resolve) => {
      this.#child.on("exit", (code, signal) => resolve({ code, signal }));
      this.#child.on("error", () => resolve({ code: 1, signal: null }));
    }).finally(() => {
      this.#hasExited = true;
    });
    const { pid } = this.#child;
    if (!HAS_GROUPS || pid === undefined) return;
    this.#guard = spawn("/bin/sh", ["-c", GUARD, String(pid), scratch], {
      stdio: ["pipe", "ignore", "ignore"],
      detached: true,
    });
    this.#guard.on("error", () => {});
  }

  /** Gives the processes a moment to tidy up, and then kills them. */
  stop(signal: NodeJS.Signals): Promise<void> {
    this.#stopping ??= this.#stop(signal);
    return this.#stopping;
  }

  async #stop(signal: NodeJS.Signals): Promise<void> {
    this.#signal(signal);
    const end = Date.now() + GRACE_SECONDS * 1000;
    while ((!this.#hasExited || this.#signal(0)) && Date.now() < end) await sleep(5);
    this.#signal("SIGKILL");
    await this.exited;
    this.#guard?.kill("SIGKILL");
  }

  /** False if no process is left. */
  #signal(signal: NodeJS.Signals | 0): boolean {
    const { pid } = this.#child;
    if (pid === undefined) return false;
    if (HAS_GROUPS) {
      try {
        return process.kill(-pid, signal);
      } catch {
        return false;
      }
    }
    if (signal !== 0 && !this.#hasExited) {
      spawn("taskkill", ["/pid", String(pid), "/t", "/f"], { stdio: "ignore" }).on("error", () => this.#child.kill());
    }
    return !this.#hasExited;
  }
}

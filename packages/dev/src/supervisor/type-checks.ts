import { type ChildProcess, fork } from "node:child_process";
import { constants, setPriority } from "node:os";
import { type Finding, SourceFile } from "@razorts/diagnostics";
import type { Settings } from "@razorts/project";
import { ownRequire } from "../link/own-files.ts";
import type { CheckAnswer } from "./check-process.ts";

/** The page reloads first, and a run of saves gets one check. */
const DELAY_MS = 400;

export interface TypeCheck {
  ran: boolean;
  findings: Finding[];
}

/** Checks types in the background. Only the latest check counts. */
export class TypeChecks {
  readonly #onChecked: (check: TypeCheck) => void;
  readonly #running = new Map<ChildProcess, Promise<unknown>>();
  #timer: NodeJS.Timeout | undefined;

  constructor(onChecked: (check: TypeCheck) => void) {
    this.#onChecked = onChecked;
  }

  schedule(settings: Settings): void {
    void this.cancel();
    this.#timer = setTimeout(() => this.#run(settings), DELAY_MS);
  }

  /** Resolves when the processes have ended. */
  async cancel(): Promise<void> {
    clearTimeout(this.#timer);
    for (const child of this.#running.keys()) {
      child.removeAllListeners("message");
      // One that is still loading has made no files yet, and one that has tidies up on this signal.
      child.kill();
    }
    await Promise.all(this.#running.values());
  }

  #run(settings: Settings): void {
    const child = fork(ownRequire.resolve("#dev/check"), {
      execArgv: [],
      stdio: ["ignore", "ignore", "inherit", "ipc"],
    });
    const ended = new Promise((resolve) => child.on("exit", resolve).on("error", resolve));
    this.#running.set(
      child,
      ended.then(() => this.#running.delete(child)),
    );
    try {
      if (child.pid) setPriority(child.pid, constants.priority.PRIORITY_LOW);
    } catch {
      // It only runs less politely.
    }
    child.once("message", ({ ran, findings }: CheckAnswer) => {
      child.disconnect();
      const sourceOf = (file: string, text?: string) => (text === undefined ? undefined : new SourceFile(file, text));
      this.#onChecked({
        ran,
        findings: findings.map(({ diagnostic, text }) => ({ diagnostic, source: sourceOf(diagnostic.file, text) })),
      });
    });
    child.send({ ...settings, warnings: [] });
  }
}

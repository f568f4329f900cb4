// TypeScript finds packages, `imports` and `${configDir}` from where a file lies, so a check writes inside the project.
import { mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { typeProblems } from "@razorts/diagnostics";
import { displayPath, toFailure } from "@razorts/project/files";

/** The dot keeps these files out of every tsconfig's `include`. */
const PREFIX = ".razorts-check-";
const ABANDONED_AFTER_MS = 60 * 60_000;
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** The temporary files of one check. They go even when the process is interrupted. */
export class TempFiles {
  readonly #cwd: string;
  readonly #stopReaders: () => void;
  readonly #name = PREFIX + Math.random().toString(36).slice(2);
  readonly #paths = new Set<string>();

  /** `stopReaders` is called before the files go. */
  constructor(cwd: string, stopReaders: () => void) {
    this.#cwd = cwd;
    this.#stopReaders = stopReaders;
    process.on("exit", this.remove);
    for (const signal of SIGNALS) process.on(signal, this.#onSignal);
  }

  /** A path in the folder that is this check's own. */
  claim(folder: string, extension = ""): string {
    const path = join(folder, this.#name + extension);
    if (!this.#paths.has(path)) removeAbandoned(folder);
    this.#paths.add(path);
    return path;
  }

  /** Writes a tsconfig of this check's own in the folder, and gives its path. */
  writeConfig(folder: string, config: object): string {
    const path = this.claim(folder, ".json");
    this.write(path, JSON.stringify(config));
    return path;
  }

  write(path: string, text: string): void {
    try {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, text);
    } catch (error) {
      const folder = displayPath(this.#cwd, path.slice(0, path.indexOf(this.#name)));
      throw toFailure(error, folder, typeProblems.cannotWriteForCheck);
    }
  }

  readonly remove = (): void => {
    process.off("exit", this.remove);
    for (const signal of SIGNALS) process.off(signal, this.#onSignal);
    this.#stopReaders();
    for (const path of this.#paths) discard(path);
  };

  readonly #onSignal = (signal: NodeJS.Signals): void => {
    // Another listener decides whether the process ends, and if it does, "exit" follows.
    if (process.listenerCount(signal) > 1) return;
    this.remove();
    process.kill(process.pid, signal);
  };
}

/** What a killed check left behind. */
function removeAbandoned(folder: string): void {
  try {
    for (const name of readdirSync(folder).filter((entry) => entry.startsWith(PREFIX))) {
      if (Date.now() - statSync(join(folder, name)).mtimeMs > ABANDONED_AFTER_MS) discard(join(folder, name));
    }
  } catch {}
}

/** Tidying up must never fail a check. */
function discard(path: string): void {
  try {
    rmSync(path, { recursive: true, force: true, maxRetries: 3 });
  } catch {}
}

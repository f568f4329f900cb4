import type { Stats } from "node:fs";
import { basename, join, relative } from "node:path";
import { contains, realPath } from "@razorts/project/files";
import { type StopWatching, watchFiles } from "@razorts/project/watch-files";
import { isSource } from "./paths.ts";

/** Leaves the system's watches to others, should the project's folder turn out to be a whole home directory. */
const MOST_FOLDERS = 4000;

/** Watches the disk for an editor that does not. */
export class FolderWatcher {
  readonly #watching = new Map<string, Promise<StopWatching>>();
  readonly #trees: string[] = [];
  readonly #entered = new Set<string>();
  readonly #onChange: () => void;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  /** Watches a folder's own entries or, as a tree, all below it but dot folders and the insides of packages. */
  add(path: string, extent: "entries" | "tree"): void {
    const folder = realPath(path);
    const covers = (tree: string) => contains(tree, folder) && !/(^|[\\/])\./.test(relative(tree, folder));
    if (this.#trees.some(covers)) return;
    this.#start(folder, extent === "tree" ? Number.POSITIVE_INFINITY : 0);
    if (extent === "entries") return;
    this.#trees.push(folder);
    // An install adds or replaces an entry here.
    this.#start(join(folder, "node_modules"), 0);
  }

  #start(folder: string, depth: number): void {
    const key = `${depth} ${folder}`;
    if (this.#watching.has(key)) return;
    const skips = (path: string, stats?: Stats) =>
      basename(path).startsWith(".") || (depth > 0 && stats !== undefined && !this.#mayEnter(path));
    // A folder that cannot be watched only costs its refreshes.
    const listeners = { onChange: this.#onChange, onError() {} };
    const started = watchFiles(folder, listeners, { counts: isSource, skips, depth, followSymlinks: false });
    // A file may have changed between the project's reading it and the start of the watch.
    this.#watching.set(key, started.finally(this.#onChange));
  }

  #mayEnter(folder: string): boolean {
    if (this.#entered.size < MOST_FOLDERS) this.#entered.add(folder);
    return this.#entered.has(folder);
  }

  close(): void {
    for (const started of this.#watching.values()) void started.then((stop) => stop());
    this.#watching.clear();
    this.#trees.length = 0;
    this.#entered.clear();
  }
}

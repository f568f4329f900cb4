import { type FSWatcher, readdirSync, watch } from "node:fs";
import { basename, join } from "node:path";
import { isFolder } from "@razorts/cli/src/project/paths.ts";

/** Leaves the system's watches to others, should the project's folder turn out to be a whole home directory. */
const MOST_FOLDERS = 4000;

/** Watches the disk for an editor that does not. */
export class FolderWatcher {
  readonly #watchers = new Map<string, FSWatcher>();
  readonly #onChange: (path: string) => void;

  constructor(onChange: (path: string) => void) {
    this.#onChange = onChange;
  }

  /** The folder's own entries. False if it is watched already, or cannot be. */
  add(folder: string): boolean {
    if (this.#watchers.has(folder) || this.#watchers.size >= MOST_FOLDERS) return false;
    try {
      const watcher = watch(folder, { persistent: false }, (event, name) => this.#notice(event, folder, name ?? ""));
      this.#watchers.set(
        folder,
        watcher.on("error", () => this.#remove(folder)),
      );
      return true;
    } catch {
      return false;
    }
  }

  addTree(folder: string): void {
    if (!this.add(folder) || basename(folder) === "node_modules") return;
    try {
      for (const entry of readdirSync(folder, { withFileTypes: true })) {
        if (entry.isDirectory() && !entry.name.startsWith(".")) this.addTree(join(folder, entry.name));
      }
    } catch {
      this.#remove(folder);
    }
  }

  #notice(event: string, folder: string, name: string): void {
    if (name.startsWith(".")) return;
    const path = join(folder, name);
    if (event === "rename") {
      // A folder that was replaced, as by a checkout, needs new watches.
      if (this.#watchers.has(path)) this.#remove(path);
      if (basename(folder) !== "node_modules" && isFolder(path)) this.addTree(path);
    }
    this.#onChange(path);
  }

  #remove(folder: string): void {
    for (const [path, watcher] of this.#watchers) {
      if (path !== folder && !path.startsWith(join(folder, "/"))) continue;
      watcher.close();
      this.#watchers.delete(path);
    }
  }

  close(): void {
    for (const watcher of this.#watchers.values()) watcher.close();
    this.#watchers.clear();
  }
}

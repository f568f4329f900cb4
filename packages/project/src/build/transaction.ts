import { lstatSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { about, projectProblems } from "@razorts/diagnostics";
import { digest } from "../files/digest.ts";
import { UsageFailure } from "../files/failure.ts";
import { makeFolder } from "../files/make-folder.ts";
import { contains, displayPath } from "../files/paths.ts";
import { readIfPresent } from "../files/read-text.ts";
import { filesOf, formatManifest, MANIFEST_FILE, type Manifest } from "../output/manifest.ts";
import { isGenerated } from "../output/output-files.ts";
import type { Plan } from "./plan.ts";
import { removeEmptyFolders } from "./work-folder.ts";

export interface Changes {
  written: number;
  removed: number;
}

/** Changes the output folder only at `commit`, and then only by renaming whole files into place. */
export class Transaction {
  readonly #plan: Plan;
  readonly #workFolder: string;
  readonly #owned: Map<string, string>;
  readonly #moves: { from: string; to: string }[] = [];

  constructor(plan: Plan, workFolder: string) {
    this.#plan = plan;
    this.#workFolder = workFolder;
    this.#owned = filesOf(plan.previous);
  }

  /** Returns the content's digest. Throws a UsageFailure rather than replace a file of the user's. */
  stage(path: string, content: string): string {
    const to = join(this.#plan.out, path);
    const existing = lstatSync(to, { throwIfNoEntry: false });
    if (existing) {
      const current = readIfPresent(to);
      if (current === content) return digest(content);
      if (existing.isDirectory() || !(this.#owned.has(path) || isGenerated(path, current))) throw this.#taken(to);
    }
    this.#moves.push({ from: this.#writeAside(String(this.#moves.length), content), to });
    return digest(content);
  }

  commit(names: string, entries: Manifest["entries"]): Changes {
    const final: Manifest = { names, entries, orphans: new Map() };
    const current = filesOf(final);
    const orphans = new Map([...this.#owned].filter(([path]) => !current.has(path)));
    const manifestPath = join(this.#plan.out, MANIFEST_FILE);

    // All that needs room on the disk comes first, so that a full one leaves the last output whole.
    const finalText = formatManifest(final);
    const finalManifest = finalText === this.#plan.previousText ? undefined : this.#writeAside("final", finalText);
    const interim = orphans.size > 0 ? this.#writeAside("interim", formatManifest({ ...final, orphans })) : undefined;
    for (const folder of new Set(this.#moves.map(({ to }) => dirname(to)))) makeFolder(folder);

    // The manifest claims files before they appear, so the build after a killed one knows what to mend or remove.
    const firstManifest = interim ?? finalManifest;
    if (firstManifest) renameSync(firstManifest, manifestPath);
    for (const { from, to } of this.#moves) renameSync(from, to);
    const removed = this.#removeOrphans(orphans, current);
    if (interim && finalManifest) renameSync(finalManifest, manifestPath);
    return { written: this.#moves.length, removed };
  }

  #removeOrphans(orphans: Map<string, string>, current: Map<string, string>): number {
    const { out, views } = this.#plan;
    const respelt = new Map([...current.keys()].map((path) => [path.toLowerCase(), path]));
    const identity = (path: string) => statSync(join(out, path), { bigint: true, throwIfNoEntry: false })?.ino;
    const isViewsFolder = (folder: string) => contains(views.realPath, folder) && contains(out, views.realPath);
    let removed = 0;
    for (const [path, written] of orphans) {
      const content = readIfPresent(join(out, path));
      const isOurs = content !== undefined && (digest(content) === written || isGenerated(path, content));
      const twin = respelt.get(path.toLowerCase());
      if (isOurs && twin && identity(twin) === identity(path)) {
        // Where the system ignores case, the old spelling of a renamed view is the new file.
        renameSync(join(out, path), join(out, twin));
      } else if (isOurs) {
        rmSync(join(out, path), { force: true });
        removed++;
      }
      removeEmptyFolders(dirname(join(out, path)), (folder) => folder !== out && !isViewsFolder(folder));
    }
    return removed;
  }

  #writeAside(name: string, content: string): string {
    const path = join(this.#workFolder, name);
    writeFileSync(path, content);
    return path;
  }

  #taken(path: string): UsageFailure {
    return new UsageFailure(about(displayPath(this.#plan.settings.cwd, path), projectProblems.outputIsTaken()));
  }
}

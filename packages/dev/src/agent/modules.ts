// Keeps the modules of the running server in step with their files.
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { types } from "node:util";
import type { Notice } from "@razorts/overlay";
import { contains, realPath } from "@razorts/project/files";
import { replaceView, retireView, usesList } from "@razorts/runtime/dev";
import type { Setup, State, Trouble } from "../link/messages.ts";
import { ownRequire } from "../link/own-files.ts";
import { stampOf } from "../link/stamps.ts";
import { type Loaded, outlineOf, VERSION_QUERY } from "../loading/loaded.ts";
import { TEMPLATE } from "../loading/sources.ts";
import { describeError } from "./describe-error.ts";

type View = Parameters<typeof retireView>[0] & { name?: string };

/** `outdated` is a file whose change only a restart can bring in. */
export type Outcome = "unchanged" | "swapped" | { outdated: string };

export class Modules {
  /** The names of the views that were rendered as the server started. What it made of them cannot be swapped. */
  readonly renderedAtStart: Set<string> = new Set();
  readonly #setup: Setup;
  readonly #out: string;
  readonly #takeLoaded: () => Loaded[];
  readonly #loaded = new Map<string, Loaded>();
  /** By path: the view that the program has, into which every later version moves. */
  readonly #originals = new Map<string, View | undefined>();
  /** The last swap, if it failed. */
  #failed: { paths: string[]; notice: Notice; at: number } | undefined;
  #version = 0;

  constructor(setup: Setup, takeLoaded: () => Loaded[]) {
    this.#setup = setup;
    this.#out = realPath(setup.out);
    this.#takeLoaded = takeLoaded;
    for (const path of setup.configuration) this.#loaded.set(path, { path, stamp: stampOf(path) });
  }

  get trouble(): Trouble | undefined {
    const mistakes = [...this.#loaded.values()].flatMap(({ template }) => template?.mistakes ?? []);
    if (mistakes.length > 0) return { title: "A view has a mistake", notices: mistakes };
    return this.#failed && { title: "A view failed to load", notices: [this.#failed.notice] };
  }

  stamps(): [string, string][] {
    this.#noteLoaded();
    return [...this.#loaded.values()].map(({ path, stamp }) => [path, stamp]);
  }

  /** Swaps in the views that have changed. */
  async catchUp({ lastSaved }: State): Promise<Outcome> {
    // It may be the file that a view could not import.
    if (this.#failed && lastSaved && lastSaved.at > this.#failed.at) return { outdated: lastSaved.path };
    this.#noteLoaded();
    const changed = this.#changedFiles();
    const code = changed.find((path) => !this.#isSwappable(path));
    if (code) return { outdated: code };
    if (changed.length === 0) return "unchanged";

    await this.findOriginals();
    // When views come or go, those that remain must forget where names led.
    const others = changed.some((path) => this.#isIndex(path)) ? [...this.#originals] : [];
    const remembering = others.flatMap(([path, view]) => (view && usesList(view) ? path : []));
    const paths = [...new Set([...changed, ...remembering, ...(this.#failed?.paths ?? [])])];
    const unswappable = paths.find((path) => {
      const name = this.#originals.get(path)?.name;
      return !this.#originals.has(path) || (name !== undefined && this.renderedAtStart.has(name));
    });
    if (unswappable) return { outdated: unswappable };
    try {
      await this.#swap(paths);
      this.#failed = undefined;
    } catch (error) {
      // Node never tries a module again once it has failed, so the cause may be gone by now.
      if (this.#failed) return { outdated: changed[0] as string };
      this.#failed = { paths, at: Date.now(), notice: describeError(error, this.#setup.cwd) };
      console.error(this.#failed.notice.message);
    }
    // The new versions may have brought in views that were not loaded before.
    await this.findOriginals();
    return "swapped";
  }

  /** Do this early: once a file is gone, its module can no longer be asked for. */
  async findOriginals(): Promise<void> {
    this.#noteLoaded();
    const unknown = this.#swappable().filter((path) => !this.#originals.has(path));
    await Promise.allSettled(
      unknown.map(async (path) => {
        const module = commonJsModule(path)?.exports ?? (await import(pathToFileURL(path).href));
        this.#originals.set(path, module.default);
      }),
    );
  }

  #noteLoaded(swapped: readonly string[] = []): void {
    for (const loaded of this.#takeLoaded()) {
      // The program may have loaded the same file twice, and the first copy is the one that goes out of date first.
      const known = this.#loaded.get(loaded.path);
      // Tools write a module, load it and remove it at once. Vite does so with its configuration.
      if (!known && !this.#isSwappable(loaded.path) && stampOf(loaded.path) === "") continue;
      const isNews = !known || swapped.includes(loaded.path) || known.stamp === loaded.stamp;
      if (isNews) this.#loaded.set(loaded.path, { ...known, ...loaded });
    }
  }

  #changedFiles(): string[] {
    const outlines = new Map<string, string>();
    const outline = (folder: string) => outlines.get(folder) ?? outlines.set(folder, outlineOf(folder)).get(folder);
    const hasChanged = ({ path, stamp, template }: Loaded) =>
      stamp !== stampOf(path) || (template !== undefined && template.outline !== outline(template.folder));
    return [...this.#loaded.values()].filter(hasChanged).map(({ path }) => path);
  }

  #swappable(): string[] {
    return [...this.#loaded.keys()].filter((path) => this.#isSwappable(path));
  }

  #isIndex(path: string): boolean {
    return /[\\/]index\.[jt]s$/.test(path) && dirname(path) === this.#out;
  }

  #isSwappable(path: string): boolean {
    return TEMPLATE.test(path) || this.#isIndex(path) || (/\.view\.[jt]s$/.test(path) && contains(this.#out, path));
  }

  /** Nothing changes until every module has loaded, so no request sees half of a swap. */
  async #swap(paths: readonly string[]): Promise<void> {
    const query = VERSION_QUERY + ++this.#version;
    for (const path of paths) this.#loaded.set(path, { path, stamp: stampOf(path) });
    const isGone = (path: string) => this.#loaded.get(path)?.stamp === "";
    const loads = await Promise.allSettled(paths.map((path) => (isGone(path) ? undefined : loadAgain(path, query))));
    this.#noteLoaded(paths);
    const versions = loads.map((load) => {
      if (load.status === "rejected") throw load.reason;
      return load.value;
    });
    for (const [index, path] of paths.entries()) {
      const [old, next] = [this.#originals.get(path), versions[index]];
      if (old && next) replaceView(old, next);
      else if (old && !this.#isIndex(path)) retireView(old);
    }
  }
}

function commonJsModule(path: string): NodeJS.Module | undefined {
  const module = ownRequire.cache[path];
  return module?.loaded && !types.isModuleNamespaceObject(module.exports) ? module : undefined;
}

/** The new module imports the other views by their usual names, and so gets the originals. */
async function loadAgain(path: string, query: string): Promise<View | undefined> {
  const original = commonJsModule(path);
  if (!original) return (await import(pathToFileURL(path).href + query)).default;
  delete ownRequire.cache[path];
  try {
    return ownRequire(path).default;
  } finally {
    ownRequire.cache[path] = original;
  }
}

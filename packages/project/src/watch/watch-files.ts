import type { Stats } from "node:fs";
import { basename, dirname, normalize, relative } from "node:path";
import { type ChokidarOptions, watch } from "chokidar";
import { contains, realPath } from "../files/paths.ts";
import { IGNORED, TEMPLATE_EXTENSION } from "../model/find-templates.ts";

const CODE = /\.[cm]?[jt]sx?$|\.json$/;
const GENERATED = /\.view\.(d\.)?[jt]s$/;
const GENERATED_AT_TOP = /^(index\.(d\.)?[jt]s|package\.json)$/;

export interface Listeners {
  onChange(path: string): void;
  onError(error: unknown): void;
}

export interface FilesToWatch extends Pick<ChokidarOptions, "followSymlinks" | "depth"> {
  /** Whether a change to this file or folder is worth telling. */
  counts(path: string): boolean;
  /** Leaves out a path below the root, with all that is in it. It is asked with no `stats` first. */
  skips(path: string, stats?: Stats): boolean;
}

export type StopWatching = () => Promise<void>;

/** Only templates count, so a build never triggers itself, wherever its output is. */
export function watchTemplates(views: string, listeners: Listeners): Promise<StopWatching> {
  const isLoop = (path: string) => contains(realPath(path), realPath(dirname(path)));
  return watchFiles(views, listeners, {
    counts: (path) => TEMPLATE_EXTENSION.test(path),
    skips: (path, stats) => stats !== undefined && isLoop(path),
  });
}

/** The project's own code and configuration, which the types in views depend on. */
export function watchCode(project: string, out: string, listeners: Listeners): Promise<StopWatching> {
  const isGenerated = (path: string) =>
    contains(out, path) && (GENERATED.test(path) || (out !== project && GENERATED_AT_TOP.test(relative(out, path))));
  return watchFiles(project, listeners, {
    counts: (path) => CODE.test(path) && !isGenerated(path),
    skips: (path) => basename(path).startsWith("."),
    followSymlinks: false,
  });
}

/** Resolves once every folder is watched. It never enters `node_modules` or `.git`, unless that is the root. */
export async function watchFiles(
  root: string,
  { onChange, onError }: Listeners,
  { counts, skips, ...options }: FilesToWatch,
): Promise<StopWatching> {
  const ignored = (given: string, stats?: Stats) => {
    const path = normalize(given);
    if (path === root) return false;
    return IGNORED.test(basename(path)) || (stats?.isFile() ? !counts(path) : skips(path, stats));
  };
  const watcher = watch(root, { ...options, ignored, ignoreInitial: true, ignorePermissionErrors: true });
  watcher.on("error", onError).on("all", (_event, path) => {
    if (counts(path)) onChange(path);
  });
  await new Promise<void>((resolve) => watcher.once("ready", resolve));
  return () => watcher.close();
}

import type { Stats } from "node:fs";
import { basename, dirname, normalize, relative } from "node:path";
import { type ChokidarOptions, watch } from "chokidar";
import { IGNORED, TEMPLATE_EXTENSION } from "../project/find-templates.ts";
import { contains, realPath } from "../project/paths.ts";

const CODE = /\.[cm]?[jt]sx?$|\.json$/;
const GENERATED = /\.view\.(d\.)?[jt]s$/;
const GENERATED_AT_TOP = /^(index\.(d\.)?[jt]s|package\.json)$/;

export interface Listeners {
  onChange(): void;
  onError(error: unknown): void;
}

export type StopWatching = () => Promise<void>;

/** Only templates count, so a build never triggers itself, wherever its output is. */
export function watchTemplates(views: string, listeners: Listeners): Promise<StopWatching> {
  const leadsBackUp = (path: string) => contains(realPath(path), realPath(dirname(path)));
  return watchFiles(views, (path) => TEMPLATE_EXTENSION.test(path), listeners, {
    ignored: (path, stats) => stats?.isFile() === false && path !== views && leadsBackUp(path),
  });
}

/** The project's own code and configuration, which the types in views depend on. */
export function watchCode(project: string, out: string, listeners: Listeners): Promise<StopWatching> {
  const isGenerated = (path: string) =>
    contains(out, path) && (GENERATED.test(path) || (out !== project && GENERATED_AT_TOP.test(relative(out, path))));
  return watchFiles(project, (path) => CODE.test(path) && !isGenerated(path), listeners, {
    ignored: (path) => path !== project && basename(path).startsWith("."),
    followSymlinks: false,
  });
}

async function watchFiles(
  root: string,
  counts: (path: string) => boolean,
  { onChange, onError }: Listeners,
  options: Pick<ChokidarOptions, "followSymlinks"> & { ignored(path: string, stats?: Stats): boolean },
): Promise<StopWatching> {
  const ignored = (given: string, stats?: Stats) => {
    const path = normalize(given);
    if (path !== root && IGNORED.test(basename(path))) return true;
    return stats?.isFile() ? !counts(path) : options.ignored(path, stats);
  };
  const watcher = watch(root, { ...options, ignored, ignoreInitial: true, ignorePermissionErrors: true });
  watcher.on("error", onError).on("all", (_event, path) => {
    if (counts(path)) onChange();
  });
  await new Promise<void>((resolve) => watcher.once("ready", resolve));
  return () => watcher.close();
}

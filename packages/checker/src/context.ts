import type { Composition, ProjectViews, Settings, Survey } from "@razorts/project";
import { TempFiles } from "./temp-files.ts";
import { findTypeScript, type Tsc } from "./typescript.ts";

/** What it takes to run the project's own `tsc` on files of ours. */
export interface TscContext {
  settings: Settings;
  views: ProjectViews;
  typescript: Tsc;
  tempFiles: TempFiles;
}

/** What each part of a type check works with. */
export interface CheckContext extends TscContext {
  survey: Survey;
  composition: Composition;
  signal: AbortSignal | undefined;
}

/** Afterwards no `tsc` is left running and no temporary file stays. Throws a UsageFailure if there is no TypeScript. */
export async function withTsc<T>(
  settings: Settings,
  views: ProjectViews,
  work: (context: TscContext) => Promise<T>,
  signal?: AbortSignal,
): Promise<T> {
  const ended = new AbortController();
  const stopsTsc = signal ? AbortSignal.any([signal, ended.signal]) : ended.signal;
  const typescript = findTypeScript([views.realPath, settings.cwd], stopsTsc);
  const tempFiles = new TempFiles(settings.cwd, () => ended.abort());
  return work({ settings, views, typescript, tempFiles }).finally(tempFiles.remove);
}

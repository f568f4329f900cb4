import { type BuildReport, buildViews } from "../build/build.ts";
import type { ProgressListener } from "../build/generate.ts";
import { isError } from "../project/failure.ts";
import type { Settings } from "../project/settings.ts";
import { checkViews, distinct } from "./check.ts";

/** `buildViews`, after a check. If the check finds an error, the output stays as it is. */
export async function checkAndBuildViews(
  settings: Settings,
  onProgress?: ProgressListener,
  signal?: AbortSignal,
): Promise<BuildReport> {
  const { views, findings } = await checkViews(settings, signal);
  if (findings.some(isError)) return { views, findings, compiled: [], written: 0, removed: 0 };
  const report = await buildViews(settings, onProgress);
  return { ...report, findings: distinct([...findings, ...report.findings]) };
}

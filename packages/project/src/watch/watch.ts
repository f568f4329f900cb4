import { about, type Finding, projectProblems } from "@razorts/diagnostics";
import { errorCode, findingsOf, UsageFailure } from "../files/failure.ts";
import { displayPath, isFolder } from "../files/paths.ts";
import { type BuildOptions, nearestPackageJson, resolveSettings, type Settings } from "../model/settings.ts";
import { Debouncer } from "./debouncer.ts";
import { Rebuilder, type RebuilderOptions, type RebuildReport } from "./rebuilder.ts";
import { type StopWatching, watchCode, watchTemplates } from "./watch-files.ts";

export { writePlaceholders } from "../build/placeholders.ts";
export { warmCompiler } from "./warm-compiler.ts";
export { Debouncer, Rebuilder, type RebuilderOptions };

// Some changes give no event: those on a network drive, to a broken link's target, to the output or to package.json.
// A sweep finds them, and waits long enough to use about a hundredth of a core.
const SHORTEST_SWEEP_MS = 2000;
const LONGEST_SWEEP_MS = 20_000;
const REST_PER_WORK = 100;

const LIMITS = ["ENOSPC", "EMFILE", "ENFILE"];

export interface Rebuild {
  settings: Settings;
  findings: Finding[];
  /** Undefined when the build could not run to its end. */
  report: RebuildReport | undefined;
  milliseconds: number;
}

export interface WatchOptions extends RebuilderOptions {
  build: BuildOptions;
  cwd: string;
  /** Hears of the first build, and of each later one that did something or has other findings. */
  onRebuild(rebuild: Rebuild): void | Promise<void>;
  /** A fixed time between sweeps. */
  sweepMs?: number | undefined;
}

/** Keeps the output up to date until `signal` aborts. Only wrong usage at the start ends it sooner, as a UsageFailure. */
export async function watchViews(options: WatchOptions): Promise<void> {
  const { build, cwd, signal, onRebuild } = options;
  const debouncer = new Debouncer();
  const rebuilder = new Rebuilder(options);
  let settings = resolveSettings(build, cwd);
  let watchers = await startWatchers(settings, options, debouncer, rebuilder);
  let lastFindings: string | undefined;
  let sweepMs = SHORTEST_SWEEP_MS;

  async function buildOnce(): Promise<Pick<Rebuild, "findings" | "report">> {
    try {
      const before = settings;
      settings = resolveSettings(build, cwd);
      // While `Views` is away the default is `views`, but it is `Views` that will come back.
      const isRespelt = settings.views.toLowerCase() === before.views.toLowerCase();
      if (isRespelt && !isFolder(settings.views)) settings.views = before.views;
      if (JSON.stringify(settings) !== JSON.stringify(before)) rebuilder.forgetCheck();
      if (settings.views !== before.views || settings.out !== before.out) {
        await watchers.stop();
        watchers = await startWatchers(settings, options, debouncer, rebuilder);
      }
      const report = await rebuilder.build(settings);
      return { report, findings: [...watchers.warnings, ...report.findings] };
    } catch (error) {
      if (error instanceof UsageFailure && lastFindings === undefined) throw error;
      return { report: undefined, findings: findingsOf(error) };
    }
  }

  signal.addEventListener("abort", debouncer.notify);
  try {
    while (!signal.aborted) {
      const started = performance.now();
      const { findings, report } = await buildOnce();
      const milliseconds = performance.now() - started;
      const said = JSON.stringify(findings.map(({ diagnostic }) => diagnostic));
      if (said !== lastFindings || didSomething(report)) await onRebuild({ settings, findings, report, milliseconds });
      else sweepMs = Math.min(Math.max(milliseconds * REST_PER_WORK, SHORTEST_SWEEP_MS), LONGEST_SWEEP_MS);
      lastFindings = said;
      await debouncer.wait(options.sweepMs ?? sweepMs);
    }
  } catch (error) {
    if (!signal.aborted) throw error;
  } finally {
    signal.removeEventListener("abort", debouncer.notify);
    await watchers.stop();
  }
}

function didSomething(report: RebuildReport | undefined): boolean {
  return report !== undefined && (report.checked || report.compiled.length + report.written + report.removed > 0);
}

async function startWatchers(
  { views, out, cwd }: Settings,
  { check }: WatchOptions,
  debouncer: Debouncer,
  rebuilder: Rebuilder,
) {
  const warnings: Finding[] = [];
  const onError = (error: unknown) => {
    // Any other error is about one path, and the build reports it if it matters.
    const code = errorCode(error) ?? "";
    if (LIMITS.includes(code)) warnings[0] ??= about(displayPath(cwd, views), projectProblems.watchLimitReached(code));
  };
  const starting: Promise<StopWatching>[] = [watchTemplates(views, { onChange: debouncer.notify, onError })];
  if (check) {
    const onChange = () => {
      rebuilder.forgetCheck();
      debouncer.notify();
    };
    starting.push(watchCode(nearestPackageJson(cwd, cwd)?.folder ?? cwd, out, { onChange, onError }));
  }
  const stops = await Promise.all(starting);
  return { warnings, stop: () => Promise.all(stops.map((stop) => stop())) };
}

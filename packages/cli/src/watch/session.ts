import { type BuildReport, buildFrom } from "../build/build.ts";
import type { ProgressListener } from "../build/generate.ts";
import { BuildMemory } from "../build/memory.ts";
import type { CheckReport } from "../check/check.ts";
import { isError } from "../project/failure.ts";
import { readViews, type Views } from "../project/read-views.ts";
import type { Settings } from "../project/settings.ts";

export interface SessionOptions {
  check: boolean;
  signal: AbortSignal;
  onProgress?: ProgressListener | undefined;
}

export interface SessionReport extends BuildReport {
  /** Whether the types were checked anew. */
  checked: boolean;
}

/** Builds again and again. Each build looks at the whole folder, so none depends on being told what changed. */
export class Session {
  readonly #options: SessionOptions;
  readonly #memory = new BuildMemory();
  #lastCheck: Promise<CheckReport> | undefined;
  #checkedViews: Views | undefined;

  constructor(options: SessionOptions) {
    this.#options = options;
  }

  /** Something other than a template has changed, so the next build checks the types again. */
  forgetCheck(): void {
    this.#checkedViews = undefined;
  }

  /** Like `buildViews`, it throws a Failure for what is not an error in a view. */
  async build(settings: Settings): Promise<SessionReport> {
    const { check, signal, onProgress } = this.#options;
    const context = { memory: this.#memory, signal, onProgress };
    const current = readViews(settings, this.#memory.templates);
    if (!check) return { ...(await buildFrom(current, settings, context)), checked: false };

    const { checkViews, distinct } = await import("../check/check.ts");
    const checked = !this.#checkedViews || !areSame(this.#checkedViews, current);
    if (checked || !this.#lastCheck) {
      this.#checkedViews = current;
      this.#lastCheck = checkViews(settings, signal);
    }
    // The very texts that were checked are built, whatever was saved in the meantime.
    const { views, findings } = await this.#lastCheck;
    if (checked && !areSame(views, current)) this.forgetCheck();
    if (findings.some(isError)) return { views, findings, checked, compiled: [], written: 0, removed: 0 };
    const report = await buildFrom(views, settings, context);
    return { ...report, findings: distinct([...findings, ...report.findings]), checked };
  }
}

function areSame(a: Views, b: Views): boolean {
  const faultsOf = ({ findings, templates }: Views) =>
    JSON.stringify([...findings, ...templates.flatMap(({ faults }) => faults)].map(({ diagnostic }) => diagnostic));
  return (
    a.templates.length === b.templates.length &&
    a.templates.every(({ shownAs, realPath, text }, index) => {
      const other = b.templates[index];
      return other?.shownAs === shownAs && other.realPath === realPath && other.text === text;
    }) &&
    faultsOf(a) === faultsOf(b)
  );
}

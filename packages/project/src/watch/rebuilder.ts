import { type BuildReport, buildChecked, buildFrom, type CheckedViews } from "../build/build.ts";
import type { ProgressListener } from "../build/generate.ts";
import { BuildMemory } from "../build/memory.ts";
import { type ProjectViews, readViews } from "../model/read-views.ts";
import type { Settings } from "../model/settings.ts";

export interface RebuilderOptions {
  /** Checks the types before each build. */
  check?: ((settings: Settings, signal: AbortSignal) => Promise<CheckedViews>) | undefined;
  signal: AbortSignal;
  /** After an edit to a `_ViewImports`, compiles only the views whose code changes. The others keep their source maps. */
  sparesMaps?: boolean | undefined;
  onProgress?: ProgressListener | undefined;
}

export interface RebuildReport extends BuildReport {
  /** Whether the types were checked anew. */
  checked: boolean;
}

/** Builds again and again. Each build looks at the whole folder, so none depends on being told what changed. */
export class Rebuilder {
  readonly #options: RebuilderOptions;
  readonly #memory = new BuildMemory();
  #lastCheck: Promise<CheckedViews> | undefined;
  #checkedViews: ProjectViews | undefined;
  #lastViews: ProjectViews | undefined;

  constructor(options: RebuilderOptions) {
    this.#options = options;
    if (options.sparesMaps) this.#memory.codeInputs = new Map();
  }

  /** Something other than a template has changed, so the next build checks the types again. */
  forgetCheck(): void {
    this.#checkedViews = undefined;
  }

  /** Whether the templates are as the last build that ran to its end found them. It is much quicker than a build. */
  hasSeen(settings: Settings): boolean {
    const last = this.#lastViews;
    this.#lastViews = undefined;
    const isSame = last !== undefined && areSame(last, readViews(settings, this.#memory.templates));
    if (isSame) this.#lastViews = last;
    return isSame;
  }

  /** Like `buildViews`, it throws a Failure for what is not an error in a view. */
  async build(settings: Settings): Promise<RebuildReport> {
    this.#lastViews = undefined;
    const report = await this.#build(settings);
    this.#lastViews = report.views;
    return report;
  }

  async #build(settings: Settings): Promise<RebuildReport> {
    const { check, signal, onProgress } = this.#options;
    const context = { memory: this.#memory, signal, onProgress };
    const current = readViews(settings, this.#memory.templates);
    if (!check) return { ...(await buildFrom(current, settings, context)), checked: false };

    const checked = !this.#checkedViews || !areSame(this.#checkedViews, current);
    if (checked || !this.#lastCheck) {
      this.#checkedViews = current;
      this.#lastCheck = check(settings, signal);
    }
    const last = await this.#lastCheck;
    // A template that was saved just as the check began needs another.
    if (checked && !areSame(last.views, current)) this.forgetCheck();
    return { ...(await buildChecked(last, settings, context)), checked };
  }
}

function areSame(a: ProjectViews, b: ProjectViews): boolean {
  const faultsOf = ({ findings, templates }: ProjectViews) =>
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

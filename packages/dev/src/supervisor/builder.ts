// Keeps the generated modules up to date.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { type Finding, isError } from "@razorts/diagnostics";
import { type BuildOptions, MANIFEST_FILE, resolveSettings, type Settings } from "@razorts/project";
import { findingsOf, isFolder, UsageFailure } from "@razorts/project/files";
import { type Rebuild, Rebuilder, type RebuilderOptions, writePlaceholders } from "@razorts/project/watch";

export interface BuilderOptions extends Pick<RebuilderOptions, "signal" | "onProgress"> {
  build: BuildOptions;
  cwd: string;
  /** Given for a server that imports templates. Unless the project has an output too, the build goes here. */
  scratch: string | undefined;
}

export class Builder {
  settings: Settings;
  findings: Finding[] = [];
  readonly #options: BuilderOptions;
  readonly #rebuilder: Rebuilder;
  #isFirst = true;
  #removePlaceholders: (() => void) | undefined;

  /** Throws a UsageFailure. */
  constructor(options: BuilderOptions) {
    this.#options = options;
    this.#rebuilder = new Rebuilder({ signal: options.signal, onProgress: options.onProgress, sparesMaps: true });
    this.settings = resolveSettings(options.build, options.cwd);
  }

  /** A server that imports templates may keep them anywhere. */
  get hasViewsFolder(): boolean {
    return this.#options.scratch === undefined || isFolder(this.settings.views);
  }

  /** Builds if a template or a setting has changed. A `sweep` looks at the output too. Undefined if nothing is new. */
  async update(sweep: boolean): Promise<Rebuild | undefined> {
    const started = performance.now();
    const before = JSON.stringify(this.findings.map(({ diagnostic }) => diagnostic));
    const isFirst = this.#isFirst;
    let report: Rebuild["report"];
    let hasChanged = true;
    this.#isFirst = false;
    try {
      const settings = resolveSettings(this.#options.build, this.#options.cwd);
      const isSame = JSON.stringify(settings) === JSON.stringify(this.settings);
      this.settings = settings;
      if (!this.hasViewsFolder) return undefined;
      hasChanged = !isSame || !this.#rebuilder.hasSeen(settings);
      if (!hasChanged && !sweep) return undefined;
      report = await this.#build(settings, isFirst);
      this.findings = report.findings;
    } catch (error) {
      if (error instanceof UsageFailure && isFirst) throw error;
      this.findings = findingsOf(error);
    }
    const isNews = report && (hasChanged || report.written + report.removed > 0);
    if (!isNews && JSON.stringify(this.findings.map(({ diagnostic }) => diagnostic)) === before) return undefined;
    return { settings: this.settings, findings: this.findings, report, milliseconds: performance.now() - started };
  }

  close(): void {
    this.#removePlaceholders?.();
  }

  async #build(settings: Settings, isFirst: boolean): Promise<NonNullable<Rebuild["report"]>> {
    const { scratch } = this.#options;
    const hasOutput = existsSync(join(settings.out, MANIFEST_FILE));
    if (scratch && !hasOutput) return this.#rebuilder.build({ ...settings, out: scratch, emit: "js" });
    const report = await this.#rebuilder.build(settings);
    if (!report.findings.some(isError)) this.#removePlaceholders = undefined;
    // With no modules to import, the server could not start and show the mistake.
    else if (isFirst && !hasOutput) this.#removePlaceholders = await writePlaceholders(report.views, settings);
    return report;
  }
}

// `razorts dev`: builds the views, runs the server, and tells it and the open pages of each change.
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { about, type Finding, isError, projectProblems } from "@razorts/diagnostics";
import { noticeOf } from "@razorts/overlay";
import { type BuildOptions, nearestPackageJson } from "@razorts/project";
import { displayPath, resolveTyped, UsageFailure } from "@razorts/project/files";
import { Debouncer, type Rebuild, type RebuilderOptions, warmCompiler } from "@razorts/project/watch";
import { watchCode, watchTemplates } from "@razorts/project/watch-files";
import { inTurn } from "../link/in-turn.ts";
import type { State } from "../link/messages.ts";
import { ownRequire } from "../link/own-files.ts";
import { Builder } from "./builder.ts";
import { type NodeFlags, readNodeFlags } from "./node-flags.ts";
import { Server } from "./server.ts";
import type { Exit } from "./server-process.ts";
import { type TypeCheck, TypeChecks } from "./type-checks.ts";

export type { Exit, TypeCheck };

export interface DevOptions extends Pick<RebuilderOptions, "signal" | "onProgress"> {
  entry: string;
  nodeFlags: string[];
  args: string[];
  build: BuildOptions;
  checksTypes: boolean;
  cwd: string;
  env: NodeJS.ProcessEnv;
  onRebuild(rebuild: Rebuild): void | Promise<void>;
  /** `file` is the one whose change causes a restart. There is none at first, nor when the server has hung. */
  onStart(file: string | undefined): void;
  onExit(exit: Exit): void;
  /** The findings leave out what the build has reported. */
  onChecked(check: TypeCheck): void;
}

/** Sweeps find what gives no event: files outside the project, `.env`, a network drive. */
const SHORTEST_SWEEP_MS = 1000;
const REST_PER_WORK = 50;
/** The watcher drops a change that closely follows another to the same file. */
const SECOND_LOOK_MS = 100;
const HUNG_AFTER_MS = 10_000;

/** Runs until `signal` aborts, and passes its reason, the name of a signal, to the server. Throws a UsageFailure. */
export async function develop(options: DevOptions): Promise<void> {
  const entry = findEntry(options);
  const folder = mkdtempSync(join(tmpdir(), "razorts-dev-"));
  try {
    await new Session(options, entry, folder).run();
  } catch (error) {
    if (!options.signal.aborted) throw error;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** As Node does, it takes `server` for `server.js`, and a folder for its main file. */
function findEntry({ entry, cwd }: DevOptions): string {
  const path = resolveTyped(cwd, entry);
  for (const candidate of [path, `${path}.ts`, join(path, "index.ts")]) {
    try {
      return ownRequire.resolve(candidate);
    } catch {}
  }
  throw new UsageFailure(about(displayPath(cwd, path), projectProblems.noEntry()));
}

class Session {
  readonly #options: DevOptions;
  readonly #project: string;
  readonly #flags: NodeFlags;
  readonly #builder: Builder;
  readonly #server: Server;
  readonly #checks = new TypeChecks((check) => this.#onChecked(check));
  readonly #debouncer = new Debouncer();
  readonly #look = inTurn(() => this.#lookAtFiles());
  readonly #state: State = { version: Date.now(), isRestarting: false, trouble: undefined, typeErrors: [] };
  /** The code that was saved since the last look. */
  readonly #saved = new Set<string>();
  #sweeps = false;
  #restarting: Promise<void> | undefined;
  #hungTimer: NodeJS.Timeout | undefined;

  constructor(options: DevOptions, entry: string, folder: string) {
    const { cwd, env, nodeFlags, args, build } = options;
    this.#options = options;
    this.#project = nearestPackageJson(cwd, cwd)?.folder ?? cwd;
    const flags = readNodeFlags(nodeFlags, env, cwd, this.#project);
    this.#flags = flags;
    this.#builder = new Builder({ ...options, scratch: flags.importsTemplates ? join(folder, "out") : undefined });
    this.#server = new Server({
      args: [...nodeFlags, entry, ...args],
      env,
      folder,
      setup: () => ({
        cwd,
        entry,
        views: this.#builder.settings.views,
        isViewsGiven: build.views !== undefined,
        out: this.#builder.settings.out,
        loadsTypeScript: !flags.hasTypeScriptLoader,
        configuration: flags.configuration,
      }),
      // A failure shows in the main loop, which looks again.
      look: () => this.#look().catch(this.#debouncer.notify),
      onSwapped: () => this.#announce(),
      onOutdated: (path) => this.#restart(path),
      onExit: (exit) => {
        options.onExit(exit);
        this.#announce();
        this.#debouncer.notify();
      },
    });
  }

  async run(): Promise<void> {
    const { signal } = this.#options;
    let watchers: ReturnType<typeof watchCode>[] = [];
    signal.addEventListener("abort", this.#debouncer.notify);
    try {
      await this.#look();
      signal.throwIfAborted();
      this.#options.onStart(undefined);
      this.#server.start();
      watchers = this.#watch();
      void warmCompiler(this.#builder.settings);
      await this.#follow();
    } finally {
      clearTimeout(this.#hungTimer);
      await this.#restarting;
      const reason = typeof signal.reason === "string" ? (signal.reason as NodeJS.Signals) : "SIGTERM";
      await Promise.all([
        this.#server.close(reason),
        this.#checks.cancel(),
        ...watchers.map(async (stop) => (await stop)()),
      ]);
      this.#builder.close();
    }
  }

  #watch(): ReturnType<typeof watchCode>[] {
    const { views, out } = this.#builder.settings;
    const notify = this.#debouncer.notify;
    // Where the system can watch no more, the sweeps remain.
    const onError = () => {};
    const onSave = () => {
      notify();
      setTimeout(notify, SECOND_LOOK_MS).unref();
      this.#expectAnswer();
    };
    const onCode = (path: string) => {
      this.#saved.add(path);
      // A server may keep its data in a JSON file.
      if (path.endsWith(".json")) return notify();
      this.#state.lastSaved = { path, at: Date.now() };
      onSave();
    };
    const folders = this.#flags.importsTemplates && existsSync(views) ? [views, this.#project] : [views];
    return [
      ...(this.#builder.hasViewsFolder ? folders : [this.#project]).map((each) =>
        watchTemplates(each, { onChange: onSave, onError }),
      ),
      watchCode(this.#project, out, { onChange: onCode, onError }),
    ];
  }

  async #follow(): Promise<void> {
    const { signal } = this.#options;
    let sweepMs = SHORTEST_SWEEP_MS;
    while (!signal.aborted) {
      const waitedFrom = performance.now();
      await this.#debouncer.wait(sweepMs);
      if (signal.aborted) return;
      const started = performance.now();
      const isSweep = started - waitedFrom >= sweepMs - 1;
      const { version } = this.#state;
      this.#sweeps ||= isSweep;
      await this.#look();
      if (!isSweep || version !== this.#state.version) continue;
      sweepMs = Math.max(SHORTEST_SWEEP_MS, (performance.now() - started) * REST_PER_WORK);
    }
  }

  async #lookAtFiles(): Promise<void> {
    const { onRebuild, signal } = this.#options;
    const answerQuestions = this.#server.noteQuestions();
    const sweeps = this.#sweeps;
    this.#sweeps = false;
    const rebuild = await this.#builder.update(sweeps);
    signal.throwIfAborted();
    const saved = [...this.#saved];
    this.#saved.clear();
    answerQuestions();

    if (rebuild) {
      const notices = rebuild.findings.filter(isError).map(noticeOf);
      const title = notices.length === 1 ? "A view has a mistake" : `The views have ${notices.length} mistakes`;
      this.#state.trouble = notices.length > 0 ? { title, notices } : undefined;
    }
    if (rebuild || saved.some((path) => !/(?<![tj]sconfig[\w.]*|package)\.json$/.test(path))) this.#checkTypes();
    const mended = this.#server.ending && rebuild && !this.#state.trouble ? rebuild.settings.views : undefined;
    const cause = mended ?? this.#server.changedSinceEnding(saved);
    if (rebuild) this.#announce();
    else this.#server.tell(this.#state);
    if (rebuild) await onRebuild(rebuild);
    if (cause) this.#restart(cause);
  }

  /** Open pages are out of date. */
  #announce(): void {
    this.#state.version = Math.max(this.#state.version + 1, Date.now());
    this.#server.tell(this.#state);
  }

  #restart(path: string | undefined): void {
    const { cwd, signal, onStart } = this.#options;
    if (this.#restarting || signal.aborted) return;
    onStart(path && displayPath(cwd, path));
    clearTimeout(this.#hungTimer);
    this.#state.isRestarting = true;
    const stopping = this.#server.stop("SIGTERM");
    this.#announce();
    this.#restarting = stopping.then(() => {
      this.#restarting = undefined;
      this.#state.isRestarting = false;
      this.#announce();
      if (!signal.aborted) this.#server.start();
    });
  }

  /** A server in an endless loop would never hear that the loop has been mended. */
  #expectAnswer(): void {
    const since = Date.now();
    clearTimeout(this.#hungTimer);
    if (this.#flags.isDebugged) return;
    this.#hungTimer = setTimeout(() => {
      if (this.#server.heardAt < since && !this.#server.ending) this.#restart(undefined);
    }, HUNG_AFTER_MS);
  }

  #checkTypes(): void {
    this.#state.typeErrors = [];
    const isWanted = this.#options.checksTypes && this.#builder.hasViewsFolder && !this.#state.trouble;
    if (isWanted) this.#checks.schedule(this.#builder.settings);
    else void this.#checks.cancel();
  }

  #onChecked({ ran, findings }: TypeCheck): void {
    const keyOf = ({ diagnostic: { file, start, code } }: Finding) => `${file} ${start} ${code}`;
    const reported = new Set(this.#builder.findings.map(keyOf));
    this.#options.onChecked({ ran, findings: findings.filter((finding) => !reported.has(keyOf(finding))) });
    this.#state.typeErrors = ran ? findings.filter(isError).map(noticeOf) : [];
    this.#server.tell(this.#state);
  }
}

// The `razorts/vite` entry: a plugin that lets a project import .tshtml files.
import { existsSync } from "node:fs";
import { dirname, isAbsolute, join, normalize, resolve } from "node:path";
import type { SourceMap } from "@razorts/codegen";
import { about, type Finding, isError, projectProblems } from "@razorts/diagnostics";
import { formatFinding, formatFindings } from "@razorts/diagnostics/format";
import { TEMPLATE_EXTENSION } from "@razorts/project";
import { displayPath, findingsOf, isFolder, resolveTyped, withForwardSlashes } from "@razorts/project/files";
import type { DevEnvironment, Plugin, ResolvedConfig, Rollup, ViteDevServer } from "vite";
import { BUILT_VIEW, readBuiltView } from "./compile/built-views.ts";
import { type LoadedView, ViewLoader } from "./compile/view-loader.ts";
import { ServerPages } from "./vite/server-pages.ts";

export interface RazorOptions {
  /** The folder of templates, from Vite's root. By default it is found from each imported file. */
  views?: string | undefined;
}

/** A path as Vite spells it. Vite's own function is not imported, so that this entry loads without Vite. */
function normalizePath(path: string): string {
  return withForwardSlashes(normalize(path));
}

/** The first finding gives the position, and the others follow its frame. */
function toLog([first, ...others]: Finding[], root: string): Rollup.RollupLog {
  const { diagnostic } = first as Finding;
  const { message, frame } = formatFinding(first as Finding);
  const file = normalizePath(resolve(root, diagnostic.file));
  return {
    message,
    id: file,
    loc: { file, line: diagnostic.line, column: diagnostic.column - 1 },
    frame: `${frame}\n\n${formatFindings(others)}`.trimEnd(),
    stack: "",
  };
}

/** Vite takes a map's sources for paths, not URLs. */
function withPlainSources(map: SourceMap): SourceMap {
  return { ...map, sources: map.sources.map((source) => decodeURIComponent(source)) };
}

/** Where an import or a request leads before links are followed, since a link in a views folder names its view. */
function writtenPaths(source: string, importer: string | undefined, root: string): string[] {
  if (/^\.\.?\//.test(source)) return importer && isAbsolute(importer) ? [resolve(dirname(importer), source)] : [];
  return isAbsolute(source) ? [join(root, source), source.replace(/^\/@fs(?:\/(?=[a-z]:))?/i, "")] : [];
}

export function razor(options: RazorOptions = {}): Plugin {
  let config: ResolvedConfig;
  let loader: ViewLoader;
  let server: ViteDevServer | undefined;
  let pages: ServerPages | undefined;
  /** By id. */
  const loaded = new Map<string, Pick<LoadedView, "inputs" | "stillHolds">>();
  /** The ids of the views that the latest change to each file put out of date. */
  const outdatedBy = new Map<string, string[]>();
  const watched = new Set<string>();

  function fail(context: Rollup.PluginContext, findings: Finding[]): never {
    const log = toLog(findings, config.root);
    if (context.environment.config.consumer === "server") pages?.report(findings, log);
    return context.error(log);
  }

  function attempt<T>(context: Rollup.PluginContext, work: () => T): T {
    try {
      return work();
    } catch (error) {
      return fail(context, findingsOf(error));
    }
  }

  function modulesOutdatedBy(file: string, { moduleGraph }: DevEnvironment) {
    return (outdatedBy.get(file) ?? []).flatMap((id) => moduleGraph.getModuleById(id) ?? []);
  }

  function noteChange(path: string, isEdit: boolean): void {
    const file = normalizePath(path);
    if (!TEMPLATE_EXTENSION.test(file)) return;
    const affectsOthers = !isEdit || loader.hasChangedKind(path);
    if (affectsOthers) loader.forgetFolders();
    const outdated = [...loaded].filter(([, view]) => view.inputs.includes(file) || (affectsOthers && !holds(view)));
    const ids = outdated.map(([id]) => id);
    outdatedBy.set(file, ids);
    for (const environment of Object.values(server?.environments ?? {})) {
      for (const module of modulesOutdatedBy(file, environment)) environment.moduleGraph.invalidateModule(module);
    }
  }

  function loadView(context: Rollup.PluginContext, id: string): Rollup.LoadResult {
    const { root } = attempt(context, () => loader.identify(id));
    const { code, map, findings, inputs, stillHolds } = attempt(context, () => loader.load(id));
    loaded.set(id, { inputs: inputs.map(normalizePath), stillHolds });
    if (server && !watched.has(root.path)) server.watcher.add(root.path);
    watched.add(root.path);
    // A loose folder may hold the build's own output.
    if (!server) for (const path of root.isLoose ? inputs : [root.path]) context.addWatchFile(path);

    for (const finding of findings) if (!isError(finding)) context.warn(toLog([finding], config.root));
    if (findings.some(isError)) fail(context, findings.filter(isError));
    return { code, map: map && withPlainSources(map), moduleType: "js" };
  }

  return {
    name: "razorts",
    enforce: "pre",
    // Vite's scan for dependencies does not look into templates, and finding one later would reload the page.
    config: () => ({ optimizeDeps: { include: ["razorts/runtime"] }, resolve: { dedupe: ["razorts"] } }),
    configResolved(resolved) {
      config = resolved;
      const views = options.views === undefined ? undefined : resolveTyped(config.root, options.views);
      if (views !== undefined && !isFolder(views))
        throw new Error(formatFindings([about(displayPath(config.root, views), projectProblems.noViewsFolder())]));
      loader = new ViewLoader({ cwd: config.root, views, escapePath: (path) => path });
    },
    configureServer(devServer) {
      if (!devServer.environments) throw new Error("razorts/vite needs Vite 6.1 or later.");
      server = devServer;
      watched.clear();
      pages = new ServerPages(devServer);
    },
    buildStart: () => loader.forgetFolders(),
    resolveId: {
      filter: { id: TEMPLATE_EXTENSION },
      async handler(source, importer, resolveOptions) {
        // Before 6.3, Vite ignores a hook's filter.
        if (!TEMPLATE_EXTENSION.test(source)) return null;
        const written = writtenPaths(source, importer, config.root).find((path) => existsSync(path));
        const resolved = written
          ? { id: written, external: false }
          : await this.resolve(source, importer, resolveOptions);
        if (!resolved || resolved.external || !existsSync(resolved.id)) return resolved;
        return normalizePath(attempt(this, () => loader.identify(resolved.id)).path);
      },
    },
    load: {
      filter: { id: [TEMPLATE_EXTENSION, BUILT_VIEW] },
      async handler(id) {
        if (!(TEMPLATE_EXTENSION.test(id) || BUILT_VIEW.test(id)) || !existsSync(id)) return null;
        if (BUILT_VIEW.test(id)) {
          // The dev server reads a file's map by itself, but a build does not.
          const built = server ? undefined : readBuiltView(id);
          return built && { code: built.code, map: withPlainSources(built.map) };
        }
        // Vite applies `server.fs` only to the files that it reads itself.
        const isRequest = server && this.environment.config.consumer === "client";
        const isRefused = isRequest && !(await import("vite")).isFileLoadingAllowed(this.environment.config, id);
        return isRefused ? null : loadView(this, id);
      },
    },
    watchChange: (path, { event }) => noteChange(path, event === "update"),
    hotUpdate({ file, modules }) {
      const isTemplate = TEMPLATE_EXTENSION.test(file);
      const outdated = [...new Set([...modules, ...modulesOutdatedBy(file, this.environment)])];
      if (outdated.length > 0 && this.environment.config.consumer === "server") {
        // The change to other code may be that it no longer imports the view with the mistake.
        if (pages?.forgetMistake() || isTemplate || BUILT_VIEW.test(file)) pages?.reload();
      }
      return isTemplate ? outdated : undefined;
    },
  };
}

/** If the folder's settings no longer read, loading the view again will say why. */
function holds(view: Pick<LoadedView, "stillHolds">): boolean {
  try {
    return view.stillHolds();
  } catch (error) {
    return findingsOf(error).length === 0;
  }
}

export default razor;

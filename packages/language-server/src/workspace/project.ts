// One views folder and the TypeScript around it, as a Volar language service.
import { dirname } from "node:path";
import { createLanguageServiceEnvironment, type LanguageServer } from "@volar/language-server/node.js";
import { createLanguage, createLanguageService, createUriMap, type LanguageService } from "@volar/language-service";
import { createLanguageServiceHost, resolveFileLanguageId } from "@volar/typescript";
import ts from "typescript";
import { URI } from "vscode-uri";
import { type Cursor, ViewSet } from "../views/view-set.ts";
import { languagePlugin, snapshotOfView } from "../views/virtual-code.ts";
import { resolveWithoutBuild } from "./modules.ts";
import { fileNameOf, SCRIPT_EXTENSION, uriOf } from "./paths.ts";
import type { ProjectSettings } from "./settings.ts";
import { type Config, readConfig } from "./tsconfig.ts";
import type { FolderWatcher } from "./watch.ts";

declare module "@volar/language-service" {
  interface ProjectContext {
    views: ViewSet;
  }
}

interface DiskFile {
  modified: number | undefined;
  snapshot: ts.IScriptSnapshot | undefined;
  /** The reading of the disk in which it was last looked at. */
  epoch: number;
}

let projectCount = 0;

export class Project {
  readonly views: ViewSet;
  readonly service: LanguageService;
  readonly #server: LanguageServer;
  readonly #watcher: FolderWatcher | undefined;
  readonly #disk = new Map<string, DiskFile>();
  readonly #sys = { ...ts.sys, version: 0 };
  #open = new Map<string, ts.IScriptSnapshot>();
  #config: Config = { options: {}, fileNames: [] };
  #version = 0;
  #isStale = true;
  #resolvedEpoch = 0;

  constructor(server: LanguageServer, settings: ProjectSettings, watcher: FolderWatcher | undefined) {
    this.#server = server;
    this.#watcher = watcher;
    this.views = new ViewSet(settings);
    for (const folder of [settings.home, settings.views]) watcher?.add(folder, "tree");
    this.update();

    const language = createLanguage<URI>(
      [languagePlugin(this.views), { getLanguageId: (uri) => resolveFileLanguageId(uri.path) }],
      createUriMap(ts.sys.useCaseSensitiveFileNames),
      (uri) => {
        const snapshot = uri.scheme === "file" ? this.#snapshotOf(fileNameOf(uri)) : undefined;
        if (snapshot) language.scripts.set(uri, snapshot);
        else language.scripts.delete(uri);
      },
    );
    const hosts = createLanguageServiceHost(ts, this.#sys, language, uriOf, {
      getCurrentDirectory: () => settings.home,
      getProjectVersion: () => `${this.#version}`,
      getCompilationSettings: () => this.#config.options,
      getScriptFileNames: () => this.#rootFiles(),
    });
    this.#adapt(hosts.languageServiceHost);
    this.service = createLanguageService(
      language,
      server.languageServicePlugins,
      createLanguageServiceEnvironment(server, [uriOf(settings.home)]),
      {
        views: this.views,
        typescript: {
          configFileName: undefined,
          sys: this.#sys,
          uriConverter: { asFileName: fileNameOf, asUri: uriOf },
          ...hosts,
        },
      },
    );
  }

  #adapt(host: ts.LanguageServiceHost): void {
    resolveWithoutBuild(host, this.views);
    // Projects share parsed files by name and version, and each counts versions for itself.
    const id = ++projectCount;
    const { getScriptVersion } = host;
    Object.assign(host, {
      getScriptVersion: (fileName: string) => getScriptVersion(fileName) && `${id}:${getScriptVersion(fileName)}`,
      getTypeRootsVersion: () => 0,
      // A file that has not changed may import one that has just come or gone.
      hasInvalidatedResolutions: () => this.#resolvedEpoch !== this.#sys.version,
    });
    // TypeScript asks for the version first, each time that it brings the program up to date.
    const { getProjectVersion } = host;
    let askedEpoch = 0;
    host.getProjectVersion = () => {
      this.#resolvedEpoch = askedEpoch;
      askedEpoch = this.#sys.version;
      return getProjectVersion?.() ?? "";
    };
  }

  #rootFiles(): string[] {
    const templates = this.views.all.map(({ fileName }) => fileName);
    return [...this.#config.fileNames, ...templates];
  }

  #snapshotOf(fileName: string): ts.IScriptSnapshot | undefined {
    const view = this.views.at(fileName);
    if (view) return snapshotOfView(view);
    if (fileName === this.views.index.fileName) return this.views.index.snapshot;
    if (!SCRIPT_EXTENSION.test(fileName) && !fileName.endsWith(".json")) return undefined;
    return this.#open.get(fileName) ?? this.#readFromDisk(fileName);
  }

  #readFromDisk(fileName: string): ts.IScriptSnapshot | undefined {
    const epoch = this.#sys.version;
    const known = this.#disk.get(fileName);
    if (known?.epoch === epoch) return known.snapshot;
    const modified = ts.sys.getModifiedTime?.(fileName)?.getTime();
    const isLibrary = fileName.includes("/node_modules/");
    // Two saves can fall in one tick of the clock, so the project's own files are compared by their text.
    let snapshot = known?.snapshot;
    if (!isLibrary || !known || known.modified !== modified) {
      const text = modified === undefined ? undefined : ts.sys.readFile(fileName);
      if (text === undefined) snapshot = undefined;
      else if (text !== snapshot?.getText(0, snapshot.getLength())) snapshot = ts.ScriptSnapshot.fromString(text);
    }
    if (snapshot && !isLibrary) this.#watcher?.add(dirname(fileName), "entries");
    this.#disk.set(fileName, { modified, snapshot, epoch });
    return snapshot;
  }

  /** The disk is read again at the next update. */
  markStale(): void {
    this.#isStale = true;
  }

  /** Takes in what has changed. Between two updates the project stands still, whatever the editor sends. */
  update(cursor?: Cursor): void {
    const documents = this.#server.documents.all().filter(({ uri }) => uri.startsWith("file:"));
    const open = new Map(documents.map((document) => [fileNameOf(URI.parse(document.uri)), document.getSnapshot()]));
    const isEdited = open.size !== this.#open.size || [...open].some(([name, text]) => this.#open.get(name) !== text);
    if (this.#isStale) {
      this.#config = readConfig(this.views.settings);
      this.views.readFolder();
      this.#sys.version++;
    }
    if (this.#isStale || isEdited) {
      this.#open = open;
      this.views.compile(open);
      this.#version++;
    }
    if (this.views.moveCursor(cursor)) this.#version++;
    this.#isStale = false;
  }
}

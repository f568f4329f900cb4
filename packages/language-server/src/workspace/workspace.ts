import { extname } from "node:path";
import { TEMPLATE_EXTENSION } from "@razorts/cli/src/project/find-templates.ts";
import { contains } from "@razorts/cli/src/project/paths.ts";
import {
  DidChangeWatchedFilesNotification,
  type LanguageServer,
  type LanguageServerProject,
} from "@volar/language-server/node.js";
import type { LanguageService } from "@volar/language-service";
import { URI } from "vscode-uri";
import { inTurn } from "./in-turn.ts";
import { type Layout, layoutOfScript, layoutOfTemplate } from "./layout.ts";
import { fileNameOf, SCRIPT_EXTENSION } from "./paths.ts";
import { Project } from "./project.ts";
import { FolderWatcher } from "./watch.ts";

/** Each holds a TypeScript program. */
const MOST_PROJECTS = 6;

interface Loaded {
  project: Project;
  service: LanguageService;
}

/** A project for each views folder in use. */
export class Workspace implements LanguageServerProject {
  readonly #server: LanguageServer;
  /** The most recently used comes last. */
  readonly #loaded = new Map<string, Loaded>();
  readonly #layouts = new Map<string, Layout>();
  #watcher: FolderWatcher | undefined;

  constructor(server: LanguageServer) {
    this.#server = server;
  }

  setup(): void {
    const { documents, initializeParams, connection } = this.#server;
    const isWatchedForUs = initializeParams.capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration;
    if (isWatchedForUs) this.#askEditorToWatch();
    else this.#watcher = new FolderWatcher((path) => this.#noticeChange(path));
    connection.onDidChangeWatchedFiles(({ changes }) => {
      for (const { uri } of changes) this.#noticeChange(fileNameOf(URI.parse(uri)));
    });
    documents.onDidOpen(({ document }) => {
      if (TEMPLATE_EXTENSION.test(document.uri)) this.#markStale();
    });
    // Its unsaved text may have been what other views were checked against.
    documents.onDidClose(({ document }) => this.#noticeChange(fileNameOf(URI.parse(document.uri))));
  }

  /** Volar's `watchFiles` would also have the editor ask before each file is renamed, which nothing here answers. */
  #askEditorToWatch(): void {
    const { client, console } = this.#server.connection;
    // Every name, since deleting a folder gives one event, for the folder.
    client
      .register(DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern: "**/*" }] })
      .catch((error) => console.warn(`${error}`));
  }

  #markStale(): void {
    this.#layouts.clear();
    for (const { project } of this.#loaded.values()) project.markStale();
  }

  #noticeChange(path: string): void {
    const isSource = TEMPLATE_EXTENSION.test(path) || SCRIPT_EXTENSION.test(path) || /^(\.json)?$/.test(extname(path));
    if (!isSource || /[\\/]\.(?:git|razorts-[^\\/]*)(?:[\\/]|$)/.test(path)) return;
    this.#markStale();
    void this.#server.languageFeatures.requestRefresh(false);
  }

  #layoutOf(fileName: string): Layout | undefined {
    if (TEMPLATE_EXTENSION.test(fileName)) return layoutOfTemplate(fileName);
    const around = [...this.#loaded.values()].map(({ project }) => project.views.layout);
    return layoutOfScript(fileName) ?? around.findLast(({ home }) => contains(home, fileName));
  }

  #load(layout: Layout): Loaded {
    const project = new Project(this.#server, layout, this.#watcher);
    return { project, service: inTurn(this.#server, project) };
  }

  /** Volar answers nothing for a file that has no service, though its types do not say so. */
  getLanguageService(uri: URI): LanguageService {
    const fileName = fileNameOf(uri);
    const layout = uri.scheme === "file" ? (this.#layouts.get(fileName) ?? this.#layoutOf(fileName)) : undefined;
    if (!layout) return undefined as never;
    this.#layouts.set(fileName, layout);

    const key = JSON.stringify(layout);
    const loaded = this.#loaded.get(key) ?? this.#load(layout);
    this.#loaded.delete(key);
    this.#loaded.set(key, loaded);
    for (const [oldest, { service }] of [...this.#loaded].slice(0, -MOST_PROJECTS)) {
      service.dispose();
      this.#loaded.delete(oldest);
    }
    return loaded.service;
  }

  getExistingLanguageServices(): LanguageService[] {
    return [...this.#loaded.values()].map(({ service }) => service);
  }

  reload(): void {
    for (const { service } of this.#loaded.values()) service.dispose();
    this.#loaded.clear();
    this.#layouts.clear();
    this.#watcher?.close();
  }
}

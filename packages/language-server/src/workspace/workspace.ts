import { TEMPLATE_EXTENSION } from "@razorts/project";
import { contains } from "@razorts/project/files";
import {
  DidChangeWatchedFilesNotification,
  type LanguageServer,
  type LanguageServerProject,
} from "@volar/language-server/node.js";
import type { LanguageService } from "@volar/language-service";
import { URI } from "vscode-uri";
import { inTurn, type TurnTaker } from "./in-turn.ts";
import { fileNameOf, isSource } from "./paths.ts";
import { Project } from "./project.ts";
import { type ProjectSettings, settingsOfScript, settingsOfTemplate } from "./settings.ts";
import { FolderWatcher } from "./watch.ts";

/** Each holds a TypeScript program. */
const MOST_PROJECTS = 6;

interface Loaded {
  project: Project;
  service: TurnTaker;
}

/** A project for each views folder in use. */
export class Workspace implements LanguageServerProject {
  readonly #server: LanguageServer;
  /** The most recently used comes last. */
  readonly #loaded = new Map<string, Loaded>();
  readonly #settingsByFile = new Map<string, ProjectSettings>();
  #watcher: FolderWatcher | undefined;

  constructor(server: LanguageServer) {
    this.#server = server;
  }

  setup(): void {
    const { documents, initializeParams, connection } = this.#server;
    const isWatchedForUs = initializeParams.capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration;
    if (isWatchedForUs) this.#askEditorToWatch();
    else this.#watcher = new FolderWatcher(() => this.#refresh());
    connection.onDidChangeWatchedFiles(({ changes }) => {
      for (const { uri } of changes) this.#noticeChange(fileNameOf(URI.parse(uri)));
    });
    documents.onDidOpen(({ document }) => {
      if (TEMPLATE_EXTENSION.test(document.uri)) this.#markStale();
    });
    // Its unsaved text may have been what other views were checked against.
    documents.onDidClose(({ document }) => this.#noticeChange(fileNameOf(URI.parse(document.uri))));
  }

  /** Volar's `watchFiles` would have the editor ask a second time before a file is renamed. */
  #askEditorToWatch(): void {
    const { client, console } = this.#server.connection;
    // Every name, since deleting a folder gives one event, for the folder.
    client
      .register(DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern: "**/*" }] })
      .catch((error) => console.warn(`${error}`));
  }

  #markStale(): void {
    this.#settingsByFile.clear();
    for (const { project } of this.#loaded.values()) project.markStale();
  }

  #noticeChange(path: string): void {
    if (isSource(path)) this.#refresh();
  }

  #refresh(): void {
    this.#markStale();
    void this.#server.languageFeatures.requestRefresh(false);
  }

  #settingsOf(fileName: string): ProjectSettings | undefined {
    if (TEMPLATE_EXTENSION.test(fileName)) return settingsOfTemplate(fileName);
    const around = [...this.#loaded.values()].map(({ project }) => project.views.settings);
    return settingsOfScript(fileName) ?? around.findLast(({ home }) => contains(home, fileName));
  }

  #load(settings: ProjectSettings): Loaded {
    const project = new Project(this.#server, settings, this.#watcher);
    return { project, service: inTurn(this.#server, project) };
  }

  /** Volar answers nothing for a file that has no service, though its types do not say so. */
  getLanguageService(uri: URI): LanguageService {
    const fileName = fileNameOf(uri);
    const settings =
      uri.scheme === "file" ? (this.#settingsByFile.get(fileName) ?? this.#settingsOf(fileName)) : undefined;
    if (!settings) return undefined as never;
    this.#settingsByFile.set(fileName, settings);

    const key = JSON.stringify(settings);
    const loaded = this.#loaded.get(key) ?? this.#load(settings);
    this.#loaded.delete(key);
    this.#loaded.set(key, loaded);
    for (const [oldest, { service }] of [...this.#loaded].slice(0, -MOST_PROJECTS)) {
      service.dispose();
      this.#loaded.delete(oldest);
    }
    return loaded.service;
  }

  getExistingLanguageServices(): TurnTaker[] {
    return [...this.#loaded.values()].map(({ service }) => service);
  }

  /** Those that a change to these files may concern. */
  servicesAround(uris: readonly URI[]): TurnTaker[] {
    for (const uri of uris) this.getLanguageService(uri);
    return this.getExistingLanguageServices();
  }

  reload(): void {
    for (const { service } of this.#loaded.values()) service.dispose();
    this.#loaded.clear();
    this.#settingsByFile.clear();
    this.#watcher?.close();
  }
}

// A views folder as the editor has it: what is on disk, under the text that is not saved yet.
import { basename, dirname, posix } from "node:path";
import { type CompileViewOptions, compileIndex, createViewFolder, type ViewFolder } from "@razorts/codegen";
import {
  folderOfViews,
  gatherViews,
  isOtherTemplate,
  type ProjectViews,
  TEMPLATE_EXTENSION,
  type Template,
  templateOfFile,
  unreadTemplate,
  ViewsFinder,
  type ViewsRoot,
  viewImportsOf,
  withText,
} from "@razorts/project";
import { asSpecifier, isFolder, withForwardSlashes } from "@razorts/project/files";
import { isViewStart, placesFor } from "@razorts/runtime/rules";
import ts from "typescript";
import type { ProjectSettings } from "../workspace/settings.ts";
import { compile, type EditorView, withPlaceholder } from "./view.ts";

export interface Cursor {
  fileName: string;
  offset: number;
  /** True if a typed character asks for completion, and not the user. */
  isTriggered?: boolean;
}

export class ViewSet {
  readonly settings: ProjectSettings;
  /** Stands for the output's list of views. */
  readonly index: { fileName: string; snapshot: ts.IScriptSnapshot };
  templates: ProjectViews;
  folder: ViewFolder = createViewFolder([]);
  #finder: ViewsFinder;
  #saved: Template[] = [];
  #byFileName = new Map<string, EditorView>();
  #cursor: Cursor | undefined;
  #atCursor: EditorView | undefined;

  constructor(settings: ProjectSettings) {
    this.settings = settings;
    this.index = { fileName: `${settings.views}/.index.ts`, snapshot: ts.ScriptSnapshot.fromString("") };
    this.#finder = this.#newFinder();
    this.templates = this.#gather([]);
  }

  get all(): EditorView[] {
    return [...this.#byFileName.values()];
  }

  get cursor(): Cursor | undefined {
    return this.#cursor;
  }

  get hasPlaceholder(): boolean {
    return this.#atCursor !== undefined;
  }

  at(fileName: string): EditorView | undefined {
    return this.#atCursor?.fileName === fileName ? this.#atCursor : this.#byFileName.get(fileName);
  }

  #of(template: Template | undefined): EditorView | undefined {
    return template && this.at(withForwardSlashes(template.path));
  }

  named(name: string): EditorView | undefined {
    return this.#of(this.templates.byName.get(name.toLowerCase()));
  }

  /** By the name that spans and diagnostics give a template. */
  ofFile(file: string): EditorView | undefined {
    return this.#of(templateOfFile(this.templates, file));
  }

  /** The view that a partial's or layout's name leads to. */
  find(name: string, caller: EditorView, pageFolder?: string): EditorView | undefined {
    const places = placesFor(name, caller.template.name, pageFolder, this.templates.rootName);
    const found = places.find((place) => this.folder.find(place) !== undefined);
    return found === undefined ? undefined : this.named(this.folder.find(found) as string);
  }

  get #root(): ViewsRoot {
    return { path: this.settings.views, isLoose: this.settings.isLoose };
  }

  #newFinder(): ViewsFinder {
    const { views, isBuilt } = this.settings;
    return new ViewsFinder({ cwd: dirname(views), views: isBuilt ? views : undefined, isLenient: true });
  }

  readFolder(): void {
    this.#finder = this.#newFinder();
    // If the folder is gone, only the open files are left.
    this.#saved = isFolder(this.settings.views) ? this.#finder.list(this.#root).templates.map(withText) : [];
  }

  /** A later template replaces an earlier one of the same name. */
  #gather(templates: Template[]): ProjectViews {
    const latest = new Map(templates.map((template) => [template.name.toLowerCase(), template]));
    return gatherViews(this.settings.views, basename(this.settings.views), [...latest.values()], []);
  }

  #openTemplates(open: ReadonlyMap<string, ts.IScriptSnapshot>): Template[] {
    const { views } = this.settings;
    return [...open].flatMap(([path, snapshot]) => {
      const relativePath = TEMPLATE_EXTENSION.test(path) ? this.#finder.pathIn(this.#root, path) : undefined;
      if (relativePath === undefined) return [];
      const template = unreadTemplate(views, { relativePath, realPath: path }, `${basename(views)}/${relativePath}`);
      return { ...template, path, text: snapshot.getText(0, snapshot.getLength()) };
    });
  }

  #specifierOf = (name: string): string => `${this.settings.out}/${name}.view.js`;

  /** The module stands where its template is, so only what it inherits needs new specifiers. */
  #optionsFor(template: Template, viewImports: Template[]): CompileViewOptions {
    const { file, name } = template;
    const relativeImport = (specifier: string, from: string) =>
      from === file
        ? specifier
        : asSpecifier(posix.join(posix.relative(`/${posix.dirname(file)}`, `/${posix.dirname(from)}`), specifier));
    const index = `${this.settings.out}/index.js`;
    const links: CompileViewOptions["links"] = {
      view: this.#specifierOf,
      index,
      relativeImport,
      isOtherTemplate: (specifier, from, view) =>
        view === undefined &&
        isOtherTemplate(specifier, (templateOfFile(this.templates, from) ?? template).path, undefined),
      mapSource: String,
    };
    return { file, name, rootName: this.templates.rootName, folder: this.folder, viewImports, links };
  }

  /** Compiles the views whose text, `_ViewImports` or neighbours' names have changed, and all when a view gains or loses `@props`. */
  compile(open: ReadonlyMap<string, ts.IScriptSnapshot>): void {
    this.templates = this.#gather([...this.#saved, ...this.#openTemplates(open)]);
    const folder = folderOfViews(this.templates);
    if (outline(folder) !== outline(this.folder)) {
      this.folder = folder;
      const listed = folder.all().filter((name) => !isViewStart(name));
      this.index.snapshot = ts.ScriptSnapshot.fromString(compileIndex(listed, { specifierOf: this.#specifierOf }).code);
    }
    const views = this.templates.templates.map((template) => {
      const fileName = withForwardSlashes(template.path);
      const imports = viewImportsOf(this.templates, template.name);
      const known = this.#byFileName.get(fileName);
      const isCurrent = known?.options.folder === this.folder && areSame(known.sources, [template, ...imports]);
      return isCurrent ? known : compile(fileName, template, imports, this.#optionsFor(template, imports));
    });
    this.#byFileName = new Map(views.map((view) => [view.fileName, view]));
    this.#cursor = this.#atCursor = undefined;
  }

  /** True if that changes any view's code. */
  moveCursor(cursor: Cursor | undefined): boolean {
    if (cursor === this.#cursor) return false;
    const previous = this.#atCursor;
    const view = cursor && this.#byFileName.get(cursor.fileName);
    this.#cursor = cursor;
    this.#atCursor = cursor && view && withPlaceholder(view, cursor.offset);
    return this.#atCursor !== previous;
  }
}

/** All that one view's code can take from the others. */
function outline(folder: ViewFolder): string {
  return JSON.stringify([folder.all(), folder.components()]);
}

function areSame(a: readonly Template[], b: readonly Template[]): boolean {
  return (
    a.length === b.length && a.every(({ file, text }, index) => file === b[index]?.file && text === b[index]?.text)
  );
}

// A views folder as the editor has it: what is on disk, under the text that is not saved yet.
import { basename, dirname, posix } from "node:path";
import { findingsOf } from "@razorts/cli/src/project/failure.ts";
import { TEMPLATE_EXTENSION } from "@razorts/cli/src/project/find-templates.ts";
import { asSpecifier } from "@razorts/cli/src/project/paths.ts";
import {
  isViewImports,
  readViews,
  type Template,
  templateOfFile,
  type Views,
  viewImportsOf,
} from "@razorts/cli/src/project/read-views.ts";
import { compileIndex, createViewFolder, type ViewFolder, type ViewOptions } from "@razorts/codegen";
import { isViewStart, placesFor } from "@razorts/runtime/rules";
import ts from "typescript";
import type { Layout } from "../workspace/layout.ts";
import { compile, type View, withPlaceholder } from "./view.ts";

export interface Cursor {
  fileName: string;
  offset: number;
}

export class ViewSet {
  readonly layout: Layout;
  /** Stands for the output's list of views. */
  readonly index: { fileName: string; snapshot: ts.IScriptSnapshot };
  templates: Views;
  folder: ViewFolder = createViewFolder([]);
  #saved: Template[] = [];
  #byFileName = new Map<string, View>();
  #cursor: Cursor | undefined;
  #atCursor: View | undefined;

  constructor(layout: Layout) {
    this.layout = layout;
    this.index = { fileName: `${layout.views}/.index.ts`, snapshot: ts.ScriptSnapshot.fromString("") };
    this.templates = this.#gather([]);
  }

  get all(): View[] {
    return [...this.#byFileName.values()];
  }

  get hasPlaceholder(): boolean {
    return this.#atCursor !== undefined;
  }

  at(fileName: string): View | undefined {
    return this.#atCursor?.fileName === fileName ? this.#atCursor : this.#byFileName.get(fileName);
  }

  #of(template: Template | undefined): View | undefined {
    return template && this.at(this.#fileNameOf(template));
  }

  named(name: string): View | undefined {
    return this.#of(this.templates.byName.get(name.toLowerCase()));
  }

  /** By the name that spans and diagnostics give a template. */
  ofFile(file: string): View | undefined {
    return this.#of(templateOfFile(this.templates, file));
  }

  /** The view that a partial's or layout's name leads to. */
  find(name: string, caller: View, pageFolder?: string): View | undefined {
    const places = placesFor(name, caller.template.name, pageFolder, this.templates.rootName);
    const found = places.find((place) => this.folder.find(place) !== undefined);
    return found === undefined ? undefined : this.named(this.folder.find(found) as string);
  }

  /** As the editor names the file, which is without following links. */
  #fileNameOf({ shownAs }: Template): string {
    return posix.join(dirname(this.layout.views), shownAs);
  }

  readFolder(): void {
    const { views } = this.layout;
    try {
      this.#saved = readViews({ views, cwd: dirname(views) }).templates;
    } catch (error) {
      // The folder is gone, and only the open files are left.
      findingsOf(error);
      this.#saved = [];
    }
  }

  #gather(templates: Template[]): Views {
    const { views } = this.layout;
    const byName = new Map(templates.map((template) => [template.name.toLowerCase(), template]));
    const distinct = [...byName.values()];
    return {
      rootName: basename(views).normalize(),
      realPath: views,
      shownAs: basename(views),
      templates: distinct,
      moduleNames: distinct.map(({ name }) => name).filter((name) => !isViewImports(name)),
      byName,
      findings: [],
    };
  }

  #openTemplates(open: ReadonlyMap<string, ts.IScriptSnapshot>): Template[] {
    const { rootName, shownAs, realPath: root } = this.templates;
    return [...open].flatMap(([fileName, snapshot]) => {
      if (!TEMPLATE_EXTENSION.test(fileName) || !fileName.startsWith(`${root}/`)) return [];
      const path = fileName.slice(root.length + 1);
      const name = path.normalize().replace(TEMPLATE_EXTENSION, "");
      const text = snapshot.getText(0, snapshot.getLength());
      const file = `${rootName}/${name}.tshtml`;
      return { name, file, shownAs: `${shownAs}/${path}`, realPath: fileName, text, faults: [] };
    });
  }

  #specifierOf = (name: string): string => `${this.layout.out}/${name}.view.js`;

  /** The module stands where its template is, so only what it inherits needs new specifiers. */
  #optionsFor(template: Template, viewImports: Template[]): ViewOptions {
    const { file, name } = template;
    const relativeImport = (specifier: string, from: string) =>
      from === file
        ? specifier
        : asSpecifier(posix.join(posix.relative(`/${posix.dirname(file)}`, `/${posix.dirname(from)}`), specifier));
    const links = { view: this.#specifierOf, index: `${this.layout.out}/index.js`, relativeImport, mapSource: String };
    return { file, name, rootName: this.templates.rootName, folder: this.folder, viewImports, links };
  }

  /** Compiles the views whose text, `_ViewImports` or neighbours' names have changed. */
  compile(open: ReadonlyMap<string, ts.IScriptSnapshot>): void {
    this.templates = this.#gather([...this.#saved, ...this.#openTemplates(open)]);
    const folder = createViewFolder(this.templates.moduleNames);
    if (folder.all().join("\0") !== this.folder.all().join("\0")) {
      this.folder = folder;
      const listed = folder.all().filter((name) => !isViewStart(name));
      this.index.snapshot = ts.ScriptSnapshot.fromString(compileIndex(listed, { specifierOf: this.#specifierOf }).code);
    }
    const views = this.templates.templates.map((template) => {
      const fileName = this.#fileNameOf(template);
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

function areSame(a: readonly Template[], b: readonly Template[]): boolean {
  return (
    a.length === b.length && a.every(({ file, text }, index) => file === b[index]?.file && text === b[index]?.text)
  );
}

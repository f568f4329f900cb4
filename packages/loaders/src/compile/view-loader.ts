// Compiles imported templates one at a time, for Vite and for Node's module hooks.
import { existsSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import { isComponent, type ViewFolder } from "@razorts/codegen";
import { about, type Finding, projectProblems } from "@razorts/diagnostics";
import {
  digestAnswers,
  folderOfViews,
  type ProjectViews,
  type RootSearch,
  readTemplateText,
  recordQuestions,
  type Template,
  ViewsFinder,
  type ViewsRoot,
  viewImportsOf,
  viewNameOf,
} from "@razorts/project";
import { displayPath, Failure, findingsOf } from "@razorts/project/files";
import { compileTemplate, type TemplateModule } from "./compile-template.ts";

export interface LoaderOptions extends RootSearch {
  /** Escapes a relative path for use in an import. */
  escapePath(path: string): string;
}

export interface LoadedView extends TemplateModule {
  /** The templates whose text went into it. */
  inputs: string[];
  /** Whether it would still be the same, now that templates have come or gone. */
  stillHolds(): boolean;
}

interface OpenFolder {
  root: ViewsRoot;
  views: ProjectViews;
  folder: ViewFolder;
}

interface FoundTemplate extends OpenFolder {
  template: Template;
}

export class ViewLoader {
  readonly #options: LoaderOptions;
  readonly #folders = new Map<string, OpenFolder>();
  /** By path: what each template was when a folder asked whether it is a component. */
  readonly #wasComponent = new Map<string, boolean>();
  #finder: ViewsFinder;

  constructor(options: LoaderOptions) {
    this.#options = options;
    this.#finder = new ViewsFinder(options);
  }

  /** Call this when a template has been added or removed. */
  forgetFolders(): void {
    this.#finder = new ViewsFinder(this.#options);
    this.#folders.clear();
    this.#wasComponent.clear();
  }

  /** Whether an edit has given the template `@props` or taken them away. That is like adding or removing one. */
  hasChangedKind(file: string): boolean {
    const was = this.#wasComponent.get(resolve(file));
    return was !== undefined && was !== isComponent(textOrNothing(file));
  }

  #peek({ path }: Template): string {
    const text = textOrNothing(path);
    this.#wasComponent.set(resolve(path), isComponent(text));
    return text;
  }

  #open(root: ViewsRoot): OpenFolder {
    let open = this.#folders.get(root.path);
    if (!open) {
      const views = this.#finder.list(root);
      open = { root, views, folder: folderOfViews(views, (template) => this.#peek(template)) };
      this.#folders.set(root.path, open);
    }
    return open;
  }

  #lookUp(file: string): FoundTemplate | undefined {
    const { root, path } = this.#finder.locate(dirname(file));
    const open = this.#open(root);
    const name = viewNameOf(relative(root.path, join(path, basename(file))));
    const template = open.views.byName.get(name.toLowerCase());
    return template && { ...open, template };
  }

  #find(file: string): FoundTemplate {
    // The file may be newer than the listing.
    if (!this.#lookUp(file)) this.forgetFolders();
    const found = this.#lookUp(file);
    if (found) return found;
    const reason = existsSync(file) ? "razorts skips a file or folder of this name" : "there is no such file";
    throw new Failure(about(displayPath(this.#options.cwd, file), projectProblems.unreadable(reason)));
  }

  /** The one path that stands for a template, and its views folder. Throws a Failure. */
  identify(file: string): { path: string; root: ViewsRoot } {
    const { template, root } = this.#find(file);
    return { path: template.path, root };
  }

  /** Throws a Failure if the file is no view. Mistakes in the view are findings. */
  load(file: string): LoadedView {
    const found = this.#find(file);
    const inputs = inputsOf(found);
    const faults = inputs.flatMap((template) => readAfresh(found.views, template));
    const asked = new Set<string>();
    const { template, views, folder } = this.#find(file);
    const compiled =
      faults.length > 0
        ? { code: "", map: undefined, findings: faults, imports: [] }
        : compileTemplate(template, views, recordQuestions(folder, asked), this.#options.escapePath);
    const facts = factsOf(found, asked);
    const stillHolds = () => {
      const latest = this.#lookUp(file);
      return latest !== undefined && factsOf(latest, asked) === facts;
    };
    return { ...compiled, inputs: inputs.map(({ path }) => path), stillHolds };
  }
}

/** What keeps a template from being read is reported when it is loaded itself. */
function textOrNothing(path: string): string {
  try {
    return readTemplateText(path, path);
  } catch {
    return "";
  }
}

/** The template, then its `_ViewImports` files. */
function inputsOf({ views, template }: FoundTemplate): Template[] {
  return [template, ...viewImportsOf(views, template.name)];
}

/** All that a module takes from its folder, apart from the text of its inputs. */
function factsOf(found: FoundTemplate, asked: Set<string>): string {
  const inputs = inputsOf(found).map(({ file, path, faults }) => [file, path, faults.length]);
  return JSON.stringify([inputs, digestAnswers(found.folder, [...asked])]);
}

/** Gives the reasons why the template cannot be compiled. */
function readAfresh(views: ProjectViews, template: Template): Finding[] {
  try {
    const text = readTemplateText(template.path, template.shownAs);
    // The compiler remembers what it has read of a `_ViewImports` by the object, so new text needs a new one.
    if (text !== template.text) views.byName.set(template.name.toLowerCase(), { ...template, text });
    return template.faults;
  } catch (error) {
    return findingsOf(error);
  }
}

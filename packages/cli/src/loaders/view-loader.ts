// Compiles imported templates one at a time, for Vite and for Node's module hooks.
import { existsSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import { compileView, createViewFolder, type SourceMap, type ViewFolder } from "@razorts/codegen";
import { projectProblems } from "@razorts/diagnostics";
import { digestAnswers, recordQuestions } from "../build/folder-questions.ts";
import { about, Failure, type Finding, findingsOf, isError } from "../project/failure.ts";
import { asSpecifier, displayPath, withForwardSlashes } from "../project/paths.ts";
import { isViewImports, readTemplateText, viewImportsOf, viewNameOf } from "../project/read-views.ts";
import { templateFindings, viewOptions } from "../project/view-options.ts";
import { type ListedTemplate, type Listing, listViews } from "./list-views.ts";
import { type Location, locateFolder, type ViewsRoot } from "./views-root.ts";

const NO_CODE = { code: "", map: undefined };

export interface LoaderOptions {
  /** Diagnostics name files from here. */
  cwd: string;
  /** An absolute path, which goes before package.json's setting. */
  views?: string | undefined;
  /** Escapes a relative path for use in an import. */
  escapePath(path: string): string;
}

export interface LoadedView {
  /** JavaScript, to stand at the template's own path. Empty if a finding is an error. */
  code: string;
  map: SourceMap | undefined;
  findings: Finding[];
  /** The templates whose text went into it. */
  inputs: string[];
  /** Whether it would still be the same, now that templates have come or gone. */
  stillHolds(): boolean;
}

interface OpenFolder {
  root: ViewsRoot;
  views: Listing;
  folder: ViewFolder;
}

interface Found extends OpenFolder {
  template: ListedTemplate;
}

export class ViewLoader {
  readonly #options: LoaderOptions;
  readonly #locations = new Map<string, Location>();
  readonly #folders = new Map<string, OpenFolder>();

  constructor(options: LoaderOptions) {
    this.#options = options;
  }

  /** Call this when a template has been added or removed. */
  forgetFolders(): void {
    this.#locations.clear();
    this.#folders.clear();
  }

  #locate(folder: string): Location {
    const location = this.#locations.get(folder) ?? locateFolder(folder, this.#options.cwd, this.#options.views);
    this.#locations.set(folder, location);
    return location;
  }

  #open(root: ViewsRoot): OpenFolder {
    let open = this.#folders.get(root.path);
    if (!open) {
      const views = listViews(root, this.#options.cwd, (folder) => this.#locate(folder).root.path === root.path);
      open = { root, views, folder: createViewFolder(views.moduleNames) };
      this.#folders.set(root.path, open);
    }
    return open;
  }

  #lookUp(file: string): Found | undefined {
    const { root, path } = this.#locate(dirname(file));
    const open = this.#open(root);
    const name = viewNameOf(relative(root.path, join(path, basename(file))));
    const template = open.views.byName.get(name.toLowerCase());
    return template && { ...open, template };
  }

  #find(file: string): Found {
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
    const compiled = faults.length > 0 ? { ...NO_CODE, findings: faults } : this.#compile(this.#find(file), asked);
    const facts = factsOf(found, asked);
    const stillHolds = () => {
      const latest = this.#lookUp(file);
      return latest !== undefined && factsOf(latest, asked) === facts;
    };
    return { ...compiled, inputs: inputs.map(({ path }) => path), stillHolds };
  }

  #compile(found: Found, asked: Set<string>) {
    const { views, folder, template } = found;
    const moduleFolder = dirname(template.path);
    const specifierOf = ({ path }: ListedTemplate) =>
      asSpecifier(this.#options.escapePath(withForwardSlashes(relative(moduleFolder, path))));
    const view = (name: string) => specifierOf(views.byName.get(name.toLowerCase()) as ListedTemplate);
    const options = viewOptions(views, template, recordQuestions(folder, asked), { moduleFolder, view });
    const { code, map, diagnostics } = compileView(template.text, { ...options, emit: "js" });
    const findings = templateFindings(views, diagnostics);
    if (isViewImports(template.name) || findings.some(isError)) return { ...NO_CODE, findings };
    // As empty modules, `_ViewImports` files report their mistakes once, and watchers see them.
    const dependencies = inputsOf(found)
      .slice(1)
      .map((other) => `import ${JSON.stringify(specifierOf(other))};\n`);
    return { code: code + dependencies.join(""), map, findings };
  }
}

/** The template, then its `_ViewImports` files. */
function inputsOf({ views, template }: Found): ListedTemplate[] {
  return [template, ...(viewImportsOf(views, template.name) as ListedTemplate[])];
}

/** All that a module takes from its folder, apart from the text of its inputs. */
function factsOf(found: Found, asked: Set<string>): string {
  const inputs = inputsOf(found).map(({ file, path, faults }) => [file, path, faults.length]);
  return JSON.stringify([inputs, digestAnswers(found.folder, [...asked])]);
}

/** Gives the reasons why the template cannot be compiled. */
function readAfresh(views: Listing, template: ListedTemplate): Finding[] {
  try {
    const text = readTemplateText(template.path, template.shownAs);
    // The compiler remembers what it has read of a `_ViewImports` by the object, so new text needs a new one.
    if (text !== template.text) views.byName.set(template.name.toLowerCase(), { ...template, text });
    return template.faults;
  } catch (error) {
    return findingsOf(error);
  }
}

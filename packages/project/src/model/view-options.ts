import { existsSync } from "node:fs";
import { dirname, join, posix, sep } from "node:path";
import type { CompileViewOptions, ModuleLinks, ViewFolder } from "@razorts/codegen";
import { type Diagnostic, type Finding, type Problem, SourceFile, type Span } from "@razorts/diagnostics";
import { asSpecifier, realPath, relativeUrl } from "../files/paths.ts";
import { type ProjectViews, type Template, templateOfFile, viewImportsOf } from "./read-views.ts";

/** Where one view's module lives, and how it reaches the other modules. */
export interface Placement extends Pick<ModuleLinks, "view" | "index"> {
  /** A real path, since that is where Node resolves a module's imports from. */
  moduleFolder: string;
  /** Set where a `.tshtml` file from outside the views folder can be imported, or may be. */
  loadsTemplates?: boolean;
}

/** `ModuleLinks.isOtherTemplate`, for an import in the file at `importer`. */
export function isOtherTemplate(specifier: string, importer: string, view: Template | undefined): boolean {
  const path = join(dirname(importer), specifier);
  return existsSync(path) && !(view && realPath(path) === realPath(view.realPath));
}

/**
 * A relative specifier as it must read in another folder. It takes the shortest way, since `tsc` moves the module and
 * its target to `outDir` together, and a way round by a folder above them both would break there.
 */
function moveSpecifier(specifier: string, from: string, to: string): string {
  const path = posix.normalize(specifier);
  const [up = ""] = /^(?:\.\.(?:\/|$))*/.exec(path) ?? [];
  const rest = path.slice(up.length).split("/");
  let base = join(from, up);
  while (rest.length > 1 && `${to}${sep}`.startsWith(join(base, rest[0] as string, sep)))
    base = join(base, rest.shift() as string);
  return asSpecifier(posix.join(relativeUrl(to, base), ...rest));
}

const movedSpecifiers = new WeakMap<ProjectViews, Map<string, string>>();

/** The views of one folder mostly import the same modules. */
function moveSpecifierOnce(views: ProjectViews, specifier: string, from: string, to: string): string {
  const known = movedSpecifiers.get(views) ?? new Map<string, string>();
  movedSpecifiers.set(views, known);
  const key = `${from}\0${to}\0${specifier}`;
  const moved = known.get(key) ?? moveSpecifier(specifier, from, to);
  known.set(key, moved);
  return moved;
}

/** The options for compiling one template of a views folder. */
export function viewOptions(
  views: ProjectViews,
  template: Template,
  folder: ViewFolder,
  placement: Placement,
): CompileViewOptions {
  const { moduleFolder, view, index, loadsTemplates } = placement;
  const pathOf = (file: string) => (templateOfFile(views, file) ?? template).realPath;
  return {
    file: template.file,
    name: template.name,
    rootName: views.rootName,
    folder,
    viewImports: viewImportsOf(views, template.name),
    links: {
      view,
      index,
      relativeImport: (specifier, file) => moveSpecifierOnce(views, specifier, dirname(pathOf(file)), moduleFolder),
      isOtherTemplate: loadsTemplates
        ? (specifier, file, name) =>
            isOtherTemplate(specifier, pathOf(file), name ? views.byName.get(name.toLowerCase()) : undefined)
        : undefined,
      mapSource: (file) => relativeUrl(moduleFolder, pathOf(file)),
    },
  };
}

const sources = new WeakMap<Template, SourceFile>();

export function inTemplate(template: Template, span: Span, problem: Problem): Finding {
  const source = sources.get(template) ?? new SourceFile(template.shownAs, template.text);
  sources.set(template, source);
  return { diagnostic: source.locate(problem, span), source };
}

/** Turns the compiler's diagnostics into findings that name files as the user knows them. Each is given once. */
export function templateFindings(views: ProjectViews, diagnostics: readonly Diagnostic[]): Finding[] {
  const byPlace = new Map(diagnostics.map((each) => [`${each.code} ${each.start} ${each.file}`, each]));
  return [...byPlace.values()].map((diagnostic) => {
    const template = templateOfFile(views, diagnostic.file);
    return template ? inTemplate(template, diagnostic, diagnostic) : { diagnostic };
  });
}

import type { Diagnostic, Span } from "@razorts/diagnostics";

export interface TemplateFile {
  /** As diagnostics name it, with forward slashes: `Views/Home/Index.tshtml`. */
  file: string;
  text: string;
}

/** What one view needs to know of its views folder. A view's name is its path there: `Home/Index`. */
export interface ViewFolder {
  /** The view of this name, in its own letter case. `_ViewStart` files count; `_ViewImports` files do not. */
  find(name: string): string | undefined;
  /**
   * The views, in any folder, whose last segment is this one, whatever its case. With a slash at its end, the views
   * below any folder of this name. Sorted.
   */
  withBaseName(baseName: string): readonly string[];
  /** Whether this view, named as `find` gives it, has `@props`. */
  isComponent(name: string): boolean;
  /** The views that have `@props`, sorted. */
  components(): readonly string[];
  /** Every view, sorted. */
  all(): readonly string[];
}

/** How the generated module refers to other files. */
export interface ModuleLinks {
  /** The specifier of another view's module. */
  view(name: string): string;
  /** The specifier of the module that lists all views. Without one, a computed name imports each view. */
  index?: string | undefined;
  /** Rewrites a relative specifier, written in the template `file`, to work from the generated module. */
  relativeImport(specifier: string, file: string): string;
  /**
   * For tools that load `.tshtml` files themselves: whether this relative specifier names a file that is there, and
   * is not the template of `view`. It is then imported like any other file.
   */
  isOtherTemplate?: ((specifier: string, file: string, view: string | undefined) => boolean) | undefined;
  /** The template `file` as the source map names it. */
  mapSource(file: string): string;
}

export interface CompileOptions {
  /** Names the template in diagnostics. An ending of `.txt.tshtml`, `.xml.tshtml` or `.svg.tshtml` makes it a view of that kind. */
  file?: string | undefined;
}

export interface CompileViewOptions extends CompileOptions {
  /** By default the part of `file` after the views folder. */
  name?: string | undefined;
  /** The views folder's own name, as `~/Views/...` paths spell it. */
  rootName?: string | undefined;
  folder?: ViewFolder | undefined;
  links?: ModuleLinks | undefined;
  /** The `_ViewImports` files that apply, outermost first. Compile each by itself to get its diagnostics. */
  viewImports?: readonly TemplateFile[] | undefined;
  /** `js` strips the types and adds `declarations`. */
  emit?: "ts" | "js" | undefined;
  /** For type checkers and editors: give code despite errors, and keep imports that nothing uses. */
  tolerant?: boolean | undefined;
  /** For editors, with `tolerant`: analyse what is left of a view once its broken pieces of code are taken out. */
  editor?: boolean | undefined;
  /** For type checkers: give partials the types that their names have under a page in this folder, such as `Home/`. */
  pageFolder?: string | undefined;
}

export interface SourceMap {
  version: number;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

/** Ties a stretch of the generated TypeScript to a template. */
export interface CodeSpan {
  file: string;
  source: Span;
  generated: Span;
  /** True for the author's own text. Otherwise the code was generated on behalf of `source`. */
  verbatim: boolean;
}

/** A literal view name in a template, or a partial that it imports. */
export interface ViewReference extends Span {
  role: "partial" | "layout";
  name: string;
  /** The span is then a variable, not the name. */
  isImported?: true;
}

export interface StackSummary {
  pushed: (Span & { name: string })[];
  /** Null stands for a computed name, which may be any. */
  rendered: (string | null)[];
}

/** What checks across files need to know of a view. Plain data. */
export interface ViewSummary {
  /** The type that `@model` names, here or in a `_ViewImports`. */
  model: (Span & { file: string }) | undefined;
  references: ViewReference[];
  /** `fixed` when the view always ends with the same layout: a literal name, or null for none. */
  layout: { kind: "untouched" } | { kind: "varies" } | { kind: "fixed"; reference: ViewReference | null };
  /** True when every render assigns `Layout`, so that an earlier choice never stands. */
  replacesLayout: boolean;
  rendersBody: boolean;
  isComponent?: true | undefined;
  /** Set for a layout that is written in XML, though it is not named so. */
  wrapsXml?: true | undefined;
  definedSections: (Span & { name: string })[];
  /** `required` is true when every render of this layout needs the section. */
  renderedSections: (Span & { name: string; required: boolean })[];
  stacks?: StackSummary | undefined;
  /** What the view leaves open at its end, such as "a tag". No other view can then embed it. */
  endsInside: string | undefined;
}

export interface CompileResult {
  /** Empty when there is an error. It has no `sourceMappingURL` comment. */
  code: string;
  map: SourceMap;
  diagnostics: Diagnostic[];
}

export interface CompileViewResult extends CompileResult {
  declarations: string | undefined;
  /** In the order of the generated code. Given for TypeScript output only. */
  spans: CodeSpan[];
  summary: ViewSummary;
}

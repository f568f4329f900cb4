// A view as TypeScript sees it, and the way back from there. `check` and the language server both go through this.
import type { CodeSpan } from "@razorts/codegen";
import type { Span } from "@razorts/diagnostics";
import type { Template } from "@razorts/project";

export interface ViewModule {
  template: Template;
  /** The template, then its `_ViewImports` files. */
  sources: Template[];
  code: string;
  spans: CodeSpan[];
  /** The relative specifiers in `sources` that had to be rewritten for the module's folder. */
  specifiers: { file: string; written: string; rewritten: string }[];
  /** Set when this is the view as the pages of one folder see it. */
  pageFolder: string | undefined;
}

export interface TemplateSpan {
  template: Template;
  span: Span;
}

/** The span that the generated character at this offset is in. Undefined for code that stands for nothing, such as imports of the runtime. */
export function spanAt({ spans }: ViewModule, offset: number): CodeSpan | undefined {
  return spans.find(({ generated }) => generated.start <= offset && offset < generated.end);
}

/** Whether the compiler made this name up. It picks names that no template uses. */
export function isGeneratedName({ code, sources }: ViewModule, name: string): boolean {
  if (!/^(?:_\w+|razor_*)$/.test(name)) return false;
  const word = new RegExp(`\\b${name}\\b`);
  return word.test(code) && !sources.some(({ text }) => word.test(text));
}

/** Where a stretch of the module came from. Code that stands for nothing is put down to the last part before it. */
export function toTemplate(module: ViewModule, { start, end }: Span): TemplateSpan {
  const first = module.spans.findLast(({ generated }) => generated.start <= start);
  if (!first) return { template: module.template, span: { start: 0, end: 0 } };
  const template = module.sources.find(({ file }) => file === first.file) ?? module.template;
  if (!first.verbatim || start >= first.generated.end) return { template, span: first.source };

  // An expression may be several spans, since the compiler inserts code into it: `m.a.b` becomes `m?.a?.b`.
  const last = spanAt(module, end - 1);
  const endsInAuthorsCode = last?.verbatim && last.file === first.file && last.source.start >= first.source.start;
  const moved = (offset: number, { source, generated }: CodeSpan) => source.start + offset - generated.start;
  return {
    template,
    span: { start: moved(start, first), end: endsInAuthorsCode ? moved(end, last) : first.source.end },
  };
}

// A template as the editor has it, compiled.
import type { ViewModule } from "@razorts/checker";
import { type CodeSpan, type CompileViewOptions, compileView, type ViewSummary } from "@razorts/codegen";
import { SourceFile, type Span } from "@razorts/diagnostics";
import type { Template } from "@razorts/project";
import type { Range } from "@volar/language-server/node.js";

/** Stands where a name is about to be typed. */
export const PLACEHOLDER = "razortsCursor";

export interface EditorView extends ViewModule {
  fileName: string;
  options: CompileViewOptions;
  summary: ViewSummary;
  hasErrors: boolean;
}

function compileCode(
  text: string,
  options: CompileViewOptions,
): Pick<EditorView, "code" | "spans" | "summary" | "hasErrors"> {
  const { code, spans, summary, diagnostics } = compileView(text, { ...options, tolerant: true, editor: true });
  // A specifier that was rewritten to itself is as good as the author's own text.
  const isUnchanged = ({ file, source, generated }: CodeSpan) =>
    file === options.file &&
    /^"\..*"$/.test(code.slice(generated.start, generated.end)) &&
    code.slice(generated.start + 1, generated.end - 1) === text.slice(source.start + 1, source.end - 1);
  return {
    code,
    spans: spans.map((span) => (!span.verbatim && isUnchanged(span) ? { ...span, verbatim: true } : span)),
    summary,
    hasErrors: diagnostics.some(({ severity }) => severity === "error"),
  };
}

export function compile(
  fileName: string,
  template: Template,
  imports: Template[],
  options: CompileViewOptions,
): EditorView {
  const sources = [template, ...imports];
  const code = compileCode(template.text, options);
  return { fileName, template, options, sources, specifiers: [], pageFolder: undefined, ...code };
}

export function touches({ start, end }: Span, offset: number): boolean {
  return start <= offset && offset <= end;
}

export function rangeIn({ template }: EditorView, { start, end }: Span): Range {
  const source = new SourceFile(template.file, template.text);
  const at = (offset: number) => {
    const { line, column } = source.positionAt(offset);
    return { line: line - 1, character: column - 1 };
  };
  return { start: at(start), end: at(end) };
}

/** The stretches of the module that are this template's own text. */
export function ownCode({ spans, template }: Pick<EditorView, "spans" | "template">): CodeSpan[] {
  return spans.filter(({ file, verbatim }) => verbatim && file === template.file);
}

/** Where a position in the module, in the template's own code or at an end of it, is in the template. */
export function offsetInTemplate(view: EditorView, position: number): number | undefined {
  const span = ownCode(view).find(({ generated }) => touches(generated, position));
  return span && Math.min(span.source.start + position - span.generated.start, span.source.end);
}

/** Gives a span its place in the text without the insertion, which becomes a span of no length there. */
function takeOut(span: CodeSpan, inserted: Span): CodeSpan[] {
  const { source, generated } = span;
  const back = (offset: number) => offset - Math.max(0, Math.min(offset, inserted.end) - inserted.start);
  if (!span.verbatim) return [{ ...span, source: { start: back(source.start), end: back(source.end) } }];
  const inside = [inserted.start, inserted.end].filter((cut) => source.start < cut && cut < source.end);
  const shift = generated.start - source.start;
  return [source.start, ...inside].map((start, index) => {
    const end = inside[index] ?? source.end;
    return {
      ...span,
      source: { start: back(start), end: back(end) },
      generated: { start: start + shift, end: end + shift },
    };
  });
}

/**
 * In `@Model.` the dot is text, and `@` or `@model` alone is a mistake, until a name follows. So completion asks
 * about the view as it would be with a name at the cursor. Undefined where that is needless, or would not be code.
 */
export function withPlaceholder(view: EditorView, offset: number): EditorView | undefined {
  const { template, options } = view;
  const before = template.text.slice(0, offset);
  const isInCode = ownCode(view).some(({ source }) => touches(source, offset));
  if (isInCode && !/[.@]/.test(before.at(-1) ?? "")) return undefined;
  // An `@inject` gives no code until it has both a type and a name.
  const isInjected = /@inject\s/.test(before.slice(before.lastIndexOf("\n") + 1));
  for (const insertion of isInjected ? [PLACEHOLDER, `${PLACEHOLDER} ${PLACEHOLDER}`] : [PLACEHOLDER]) {
    const inserted = { start: offset, end: offset + insertion.length };
    const { code, spans } = compileCode(before + insertion + template.text.slice(offset), options);
    if (!ownCode({ spans, template }).some(({ source }) => source.start <= offset && offset < source.end)) continue;
    return {
      ...view,
      code,
      spans: spans.flatMap((span) => (span.file === template.file ? takeOut(span, inserted) : span)),
    };
  }
  return undefined;
}

/** Where a view's module has this offset of the template `file`. */
export function positionIn({ spans }: EditorView, file: string, offset: number): number | undefined {
  const span = spans.find(
    (each) => each.verbatim && each.file === file && each.source.start <= offset && offset < each.source.end,
  );
  return span && span.generated.start + offset - span.source.start;
}

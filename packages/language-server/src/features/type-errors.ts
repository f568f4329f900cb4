// TypeScript's errors, taken back to the template.
import { fixFor, inTemplateTerms } from "@razorts/cli/src/check/messages.ts";
import type { Problem, Span } from "@razorts/diagnostics";
import { parse } from "@razorts/parser";
import ts from "typescript";
import { spanAt, type View } from "../views/view.ts";

export type Located = Problem & Span;

/**
 * Errors that hold whatever a broken piece of code elsewhere was meant to declare: a missing member, a value or
 * an argument of the wrong type, a wrong count of arguments, and an import that leads nowhere.
 */
const TRUE_DESPITE_DAMAGE = new Set([2339, 2551, 2322, 2345, 2353, 2554, 2769, 2305, 2307, 2724]);

/** The path that TypeScript prints for a module, where the author wrote another. */
const MODULE_PATH = /(?<=import\(")[^"]*\/(?:razorts\/dist|dist\/runtime)\/[^"]*/g;

/** Undefined for generated code that stands for nothing, and for what `_ViewImports` reports itself. */
function toTemplate(view: View, start: number, end: number): Span | undefined {
  const first = spanAt(view, start);
  if (first?.file !== view.template.file) return undefined;
  if (!first.verbatim) return first.source;
  const from = first.source.start + start - first.generated.start;
  const last = spanAt(view, end - 1);
  const isCarried = last?.verbatim && last.file === first.file && last.source.start >= first.source.start;
  return { start: from, end: isCarried ? last.source.start + end - last.generated.start : first.source.end };
}

/** The top-level constructs that have errors of their own, with the rest of their last line. */
function damagedParts({ template: { text, file } }: View, errors: readonly Span[]): Span[] {
  if (errors.length === 0) return [];
  const lineEnd = (offset: number) => (text.includes("\n", offset) ? text.indexOf("\n", offset) : text.length);
  return parse(text, { file })
    .tree.children.filter(({ start, end }) => errors.some((error) => start <= error.start && error.start <= end))
    .map(({ start, end }) => ({ start, end: lineEnd(Math.max(end - 1, start)) }));
}

/** `damage` is where the view has errors of its own, and `lacksImports` tells that a `_ViewImports` has some. */
export function typeErrors(
  service: ts.LanguageService,
  view: View,
  damage: readonly Span[],
  lacksImports: boolean,
): Located[] {
  const damaged = damagedParts(view, damage);
  const isSound = damage.length === 0 && !lacksImports;
  return service.getSemanticDiagnostics(view.fileName).flatMap(({ code, start = 0, length = 0, messageText }) => {
    const span = toTemplate(view, start, start + length);
    if (!span || !(isSound || TRUE_DESPITE_DAMAGE.has(code))) return [];
    if (damaged.some((part) => span.start <= part.end && part.start <= span.end)) return [];
    const words = ts.flattenDiagnosticMessageText(messageText, "\n").replace(MODULE_PATH, "razorts/runtime");
    const message = inTemplateTerms(words, view, view.sources, { template: view.template, span });
    const fix = fixFor(`TS${code}`, view.code.slice(start, start + length + 40));
    return { severity: "error", code: `TS${code}`, message, fix, ...span };
  });
}

// TypeScript's errors, taken back to the template.
import { spanAt, templateError } from "@razorts/checker";
import type { Problem, Span } from "@razorts/diagnostics";
import ts from "typescript";
import { outlineOf } from "../views/outline.ts";
import type { EditorView } from "../views/view.ts";
import { isRuntimeFile } from "../workspace/modules.ts";

/** `cause` is a place in another view that has to be mended. */
export type Located = Problem & Span & { cause?: Span & { view: EditorView } };

/**
 * Errors that hold whatever a broken piece of code elsewhere was meant to declare: a missing member, a value or
 * an argument of the wrong type, a wrong count of arguments, and an import that leads nowhere.
 */
const TRUE_DESPITE_DAMAGE = new Set([2339, 2551, 2322, 2345, 2353, 2561, 2820, 2554, 2769, 2305, 2307, 2724]);

/** The runtime's types are named by the path of a file that the author never sees. */
function withRuntimeSpecifier(message: string): string {
  return message.replace(/(?<=import\(")[^"]*/g, (path) => (isRuntimeFile(path) ? "razorts/runtime" : path));
}

/** The top-level constructs that have errors of their own, with the rest of their last line. */
function damagedParts(view: EditorView, errors: readonly Span[]): Span[] {
  if (errors.length === 0) return [];
  const { text } = view.template;
  const lineEnd = (offset: number) => (text.includes("\n", offset) ? text.indexOf("\n", offset) : text.length);
  return outlineOf(view)
    .tree.children.filter(({ start, end }) => errors.some((error) => start <= error.start && error.start <= end))
    .map(({ start, end }) => ({ start, end: lineEnd(Math.max(end - 1, start)) }));
}

/** `damage` is where the view has errors of its own, and `lacksImports` tells that a `_ViewImports` has some. */
export function typeErrors(
  service: ts.LanguageService,
  view: EditorView,
  damage: readonly Span[],
  lacksImports: boolean,
): Located[] {
  const damaged = damagedParts(view, damage);
  const isSound = damage.length === 0 && !lacksImports;
  return service.getSemanticDiagnostics(view.fileName).flatMap(({ code, start = 0, length = 0, messageText }) => {
    if (!spanAt(view, start) || !(isSound || TRUE_DESPITE_DAMAGE.has(code))) return [];
    const message = withRuntimeSpecifier(ts.flattenDiagnosticMessageText(messageText, "\n"));
    const { template, span, problem } = templateError(view, `TS${code}`, message, { start, end: start + length });
    // A `_ViewImports` file reports its own errors.
    if (template !== view.template) return [];
    return damaged.some((part) => span.start <= part.end && part.start <= span.end) ? [] : { ...problem, ...span };
  });
}

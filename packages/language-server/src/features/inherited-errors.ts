// A broken line of `_ViewImports` makes its names `any`, so a view that uses one would accept anything in silence.
import { spanAt, templateError } from "@razorts/checker";
import { compileView } from "@razorts/codegen";
import { lineAround, type Problem, SourceFile, type Span, typeProblems } from "@razorts/diagnostics";
import { type Directive, isDirective } from "@razorts/parser";
import ts from "typescript";
import { outlineOf } from "../views/outline.ts";
import { type EditorView, offsetInTemplate, touches } from "../views/view.ts";
import type { ViewSet } from "../views/view-set.ts";
import { descendantsOf } from "./program.ts";
import type { Located } from "./type-errors.ts";

function report(
  imports: EditorView,
  { start }: Span,
  problem: Problem,
  name: string | undefined,
  place: Span,
): Located {
  const { shownAs, text } = imports.template;
  const { line } = new SourceFile(shownAs, text).positionAt(start);
  const cause = { view: imports, ...lineAround(text, start) };
  return { ...typeProblems.brokenViewImports(problem, `${shownAs}:${line}`, name), ...place, cause };
}

/** One with a syntax error gives nothing at all, which concerns the whole view. */
function unreadImports(view: EditorView, inherited: readonly EditorView[]): Located[] {
  return inherited.flatMap((imports) => {
    const { diagnostics } = imports.hasErrors
      ? compileView(imports.template.text, imports.options)
      : { diagnostics: [] };
    const error = diagnostics.find(({ severity }) => severity === "error");
    return error ? report(imports, error, error, undefined, lineAround(view.template.text, 0)) : [];
  });
}

/** The name that a directive other than an import gives to this view. */
function nameFrom(view: EditorView, imports: EditorView, directive: Directive): string[] {
  if (directive.kind === "inject" || directive.kind === "global") return [directive.name.value];
  return directive.kind === "model" && view.summary.model?.file === imports.template.file ? ["Model"] : [];
}

/** The names that an error at this position leaves without a type. */
function importedNames(names: readonly ts.Identifier[], position: number): string[] {
  const isBound = ({ parent }: ts.Identifier) =>
    ts.isImportSpecifier(parent) || ts.isImportClause(parent) || ts.isNamespaceImport(parent);
  const spoilt = names.filter(isBound).filter((name) => {
    const { moduleSpecifier } = ts.findAncestor(name, ts.isImportDeclaration) as ts.ImportDeclaration;
    const own = ts.isImportSpecifier(name.parent) ? name.parent : name;
    const isLocalName = (name.parent as ts.NamedDeclaration).name === name;
    return isLocalName && [own, moduleSpecifier].some((node) => node.getStart() <= position && position < node.end);
  });
  return spoilt.map(({ text }) => text);
}

export function inheritedErrors(service: ts.LanguageService, views: ViewSet, view: EditorView): Located[] {
  const inherited = view.sources.slice(1).flatMap(({ file }) => views.ofFile(file) ?? []);
  const errors = service.getSemanticDiagnostics(view.fileName).filter(({ start = 0 }) => {
    const file = spanAt(view, start)?.file;
    return file !== undefined && file !== view.template.file;
  });
  const program = service.getProgram();
  const module = errors.length > 0 ? program?.getSourceFile(view.fileName) : undefined;
  const names = module ? descendantsOf(module).filter(ts.isIdentifier) : [];
  const directives = inherited.flatMap((imports) =>
    outlineOf(imports)
      .tree.children.filter(isDirective)
      .map((directive) => ({ imports, directive })),
  );
  const isOwn = (node: ts.Node) =>
    spanAt(view, node.getStart())?.verbatim && offsetInTemplate(view, node.getStart()) !== undefined;
  const isInherited = (name: ts.Identifier) =>
    program
      ?.getTypeChecker()
      .getSymbolAtLocation(name)
      ?.declarations?.some((each) => each.getSourceFile() === module && !isOwn(ts.getNameOfDeclaration(each) ?? each));

  const spoiltUses = errors.flatMap(({ code, start = 0, length = 0, messageText }) => {
    const message = ts.flattenDiagnosticMessageText(messageText, "\n");
    const { template, span, problem } = templateError(view, `TS${code}`, message, { start, end: start + length });
    const imported = importedNames(names, start);
    const dependants = directives.filter(({ imports, directive }) => {
      const words = imports.template.text.slice(directive.start, directive.end).split(/[^\p{ID_Continue}$]+/u);
      return (
        (imports.template.file === template.file && touches(directive, span.start)) ||
        words.some((word) => imported.includes(word))
      );
    });
    const spoilt = [...imported, ...dependants.flatMap(({ imports, directive }) => nameFrom(view, imports, directive))];
    const uses = names.filter((name) => spoilt.includes(name.text) && isOwn(name) && isInherited(name));
    const [first] = uses
      .map((use) => ({ name: use.text, start: offsetInTemplate(view, use.getStart()) as number }))
      .sort((a, b) => a.start - b.start);
    const imports = views.ofFile(template.file);
    if (!first || !imports) return [];
    // TypeScript quotes the path as it was rewritten for this view's folder.
    const written = /^["'](\..*)["']$/.exec(template.text.slice(span.start, span.end))?.[1];
    const reason = written ? problem.message.replace(/(?<=')\.[^']*(?=')/, () => written) : problem.message;
    return report(imports, span, { ...problem, message: reason }, first.name, {
      start: first.start,
      end: first.start + first.name.length,
    });
  });
  const distinct = new Map(spoiltUses.map((each) => [each.start, each]));
  return [...unreadImports(view, inherited), ...distinct.values()];
}

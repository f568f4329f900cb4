// The outline: a view's directives, blocks, functions and elements.
import type { Span } from "@razorts/diagnostics";
import type { Node } from "@razorts/parser";
import { type DocumentSymbol, SymbolKind } from "@volar/language-server/node.js";
import type { LanguageServicePlugin } from "@volar/language-service";
import ts from "typescript";
import { type Element, elementsOf, endTagOf } from "../views/elements.ts";
import { outlineOf } from "../views/outline.ts";
import { type EditorView, offsetInTemplate, rangeIn, touches } from "../views/view.ts";
import { viewOfPart } from "../views/virtual-code.ts";
import { serviceOf } from "./program.ts";

interface Entry extends Span {
  name: string;
  kind: SymbolKind;
  selection: Span;
  detail?: string;
}

const DECLARATIONS = new Map<ts.SyntaxKind, SymbolKind>([
  [ts.SyntaxKind.FunctionDeclaration, SymbolKind.Function],
  [ts.SyntaxKind.ClassDeclaration, SymbolKind.Class],
  [ts.SyntaxKind.InterfaceDeclaration, SymbolKind.Interface],
  [ts.SyntaxKind.TypeAliasDeclaration, SymbolKind.Interface],
  [ts.SyntaxKind.EnumDeclaration, SymbolKind.Enum],
  [ts.SyntaxKind.VariableDeclaration, SymbolKind.Variable],
]);

function razorEntries(text: string, node: Node): Entry[] {
  const inner = "children" in node ? node.children.flatMap((child) => razorEntries(text, child)) : [];
  const { start } = node;
  const entry = (name: string, kind: SymbolKind, selection: Span, type?: Span): Entry[] => {
    const end = Math.max(start + text.slice(start, node.end).trimEnd().length, selection.end);
    const detail = type && text.slice(type.start, type.end).replace(/\s+/g, " ");
    return [{ name, kind, start, end, selection, ...(detail && { detail }) }, ...inner];
  };
  const keyword = { start, end: start + 1 + node.kind.length };
  if (node.kind === "model") return entry("@model", SymbolKind.Interface, keyword, node.type);
  if (node.kind === "props") return entry("@props", SymbolKind.Interface, keyword, node.parameter);
  if (node.kind === "functions") return entry("@functions", SymbolKind.Namespace, { start, end: start + 1 });
  if (!("name" in node) || typeof node.name !== "object" || !node.name.value || node.kind === "attribute") return inner;
  if (node.kind === "inject" || node.kind === "global")
    return entry(node.name.value, SymbolKind.Variable, node.name, node.type);
  if (node.kind === "helper") return entry(node.name.value, SymbolKind.Function, node.name);
  return entry(`@${node.kind} ${node.name.value}`, SymbolKind.Namespace, node.name);
}

/** Named as in HTML's outline, by the id and classes that are plain text. */
function elementEntry(text: string, element: Element): Entry {
  const { name, startTag, isComponent } = element;
  const words = (wanted: string): string[] => {
    const found = startTag.children.find((child) => child.kind === "attribute" && child.name.value === wanted);
    const value = found?.kind === "attribute" && found.value ? text.slice(found.value.start, found.value.end) : "";
    return value.replace(/\S*@[\s\S]*/, "").match(/\S+/g) ?? [];
  };
  const marks =
    name === "partial"
      ? words("name").map((word) => ` ${word}`)
      : [...words("id").map((word) => `#${word}`), ...words("class").map((word) => `.${word}`)];
  return {
    name: name + marks.join(""),
    kind: isComponent ? SymbolKind.Class : SymbolKind.Field,
    start: startTag.start,
    end: (endTagOf(element) ?? startTag).end,
    selection: { start: startTag.start + 1, end: startTag.start + 1 + name.length },
  };
}

/** What `@functions` and the top-level `@{ }` blocks declare, without their locals. */
function codeEntries(view: EditorView, module: ts.SourceFile): Entry[] {
  const { text } = view.template;
  const blocks = outlineOf(view).tree.children.filter(
    ({ kind, start }) => kind === "functions" || (kind === "code" && text.startsWith("@{", start)),
  );
  const entries: Entry[] = [];
  const visit = (node: ts.Node): void => {
    const start = offsetInTemplate(view, node.getStart());
    const block = start === undefined ? undefined : blocks.find((each) => touches(each, start));
    if (start === undefined || !block || ts.isVariableStatement(node) || ts.isVariableDeclarationList(node))
      return void ts.forEachChild(node, visit);
    const kind = DECLARATIONS.get(node.kind);
    const { name } = node as ts.NamedDeclaration;
    const nameStart = name && ts.isIdentifier(name) ? offsetInTemplate(view, name.getStart()) : undefined;
    if (!kind || !name || nameStart === undefined) return;
    const selection = { start: nameStart, end: nameStart + name.getWidth() };
    const end = Math.max(offsetInTemplate(view, node.end) ?? 0, selection.end);
    entries.push({ name: name.getText(), kind, start, end, selection });
  };
  ts.forEachChild(module, visit);
  return entries;
}

function nest(view: EditorView, entries: Entry[]): DocumentSymbol[] {
  const top: DocumentSymbol[] = [];
  const open: { end: number; children: DocumentSymbol[] }[] = [];
  for (const { start, end, selection, ...shown } of entries.sort((a, b) => a.start - b.start || b.end - a.end)) {
    while ((open.at(-1)?.end ?? end) < end) open.pop();
    const children: DocumentSymbol[] = [];
    const ranges = { range: rangeIn(view, { start, end }), selectionRange: rangeIn(view, selection) };
    (open.at(-1)?.children ?? top).push({ ...shown, ...ranges, children });
    open.push({ end, children });
  }
  return top;
}

export const documentSymbolsPlugin: LanguageServicePlugin = {
  name: "razorts-document-symbols",
  capabilities: { documentSymbolProvider: true },
  create: (context) => ({
    provideDocumentSymbols(document) {
      const view = viewOfPart(context, document, "template");
      if (!view) return undefined;
      const { text } = view.template;
      const module = serviceOf(context)?.getProgram()?.getSourceFile(view.fileName);
      return nest(view, [
        ...razorEntries(text, outlineOf(view).tree),
        ...elementsOf(view).map((element) => elementEntry(text, element)),
        ...(module ? codeEntries(view, module) : []),
      ]);
    },
  }),
};

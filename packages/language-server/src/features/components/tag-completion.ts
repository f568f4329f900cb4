// The components that can follow a `<`.
import type { Node } from "@razorts/parser";
import { type CompletionItem, CompletionItemKind } from "@volar/language-server/node.js";
import ts from "typescript";
import { outlineOf, outlineWith } from "../../views/outline.ts";
import { type EditorView, rangeIn } from "../../views/view.ts";
import type { ViewSet } from "../../views/view-set.ts";
import { Component } from "./component.ts";
import { describeComponent } from "./hover.ts";

const BEGUN_TAG = /<([\w$.-]*)$/;
const LONGEST_TAG = 200;
const MOST_DOTS = 3;

function hasStartTag(node: Node, at: number): boolean {
  if (node.kind === "startTag" && node.start === at) return true;
  return (
    "children" in node && node.children.some((child) => child.start <= at && at < child.end && hasStartTag(child, at))
  );
}

/** An imported name is a component, or holds some: `<UI.Card>`. */
function componentsIn(checker: ts.TypeChecker, tag: string, symbol: ts.Symbol): [string, Component][] {
  const type = checker.getTypeOfSymbol(symbol);
  const component = Component.ofType(checker, type);
  const members = type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection) ? type.getProperties() : [];
  const inner = members
    .filter(({ name }) => tag.split(".").length <= MOST_DOTS && /^[A-Za-z][\w$]*$/.test(name))
    .filter(({ name }) => !component || /^[A-Z]/.test(name))
    .flatMap((member) => componentsIn(checker, `${tag}.${member.name}`, member));
  return component ? [[tag, component], ...inner] : inner;
}

export function tagItems(program: ts.Program, views: ViewSet, view: EditorView, offset: number): CompletionItem[] {
  const { text } = view.template;
  const begun = BEGUN_TAG.exec(text.slice(Math.max(offset - LONGEST_TAG, 0), offset))?.[1];
  if (begun === undefined) return [];
  const start = offset - begun.length;
  // A bare `<` is no tag yet, so the parser is asked about one with a name.
  const { tree } = outlineWith(view, `${text.slice(0, start)}A${begun ? "" : " "}${text.slice(start)}`);
  if (!hasStartTag(tree, start - 1)) return [];

  const end = offset + (/^[\w$.-]*/.exec(text.slice(offset, offset + LONGEST_TAG))?.[0].length ?? 0);
  const range = rangeIn(view, { start, end: begun ? end : offset });
  const item = (label: string, component: Component | undefined, detail?: string): CompletionItem => ({
    label,
    kind: CompletionItemKind.Class,
    ...(detail && { detail }),
    documentation: { kind: "markdown", value: describeComponent(label, component) },
    sortText: `0${label}`,
    textEdit: { range, newText: label },
  });
  const { components } = outlineOf(view);
  const checker = program.getTypeChecker();
  return components.all().flatMap((tag) => {
    const name = components.find(tag)?.view;
    const target = name === undefined ? undefined : views.named(name);
    if (target) return item(tag, Component.ofView(program, target), target.template.shownAs);
    const imported = checker.resolveName(tag, program.getSourceFile(view.fileName), ts.SymbolFlags.Alias, true);
    return imported ? componentsIn(checker, tag, imported).map((found) => item(...found)) : [];
  });
}

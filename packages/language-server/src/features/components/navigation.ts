// From a tag to its component and to its other uses, and from a prop to its declaration.
import { spanAt, toTemplate } from "@razorts/checker";
import type { Span } from "@razorts/diagnostics";
import type { Location } from "@volar/language-server/node.js";
import ts from "typescript";
import { outlineOf } from "../../views/outline.ts";
import { type EditorView, rangeIn } from "../../views/view.ts";
import type { ViewSet } from "../../views/view-set.ts";
import { uriOf } from "../../workspace/paths.ts";
import { Component, isInPropsPattern } from "./component.ts";
import type { TagPart } from "./tag-part.ts";

const TOP = { start: 0, end: 0 };

function inView(view: EditorView, span: Span): Location {
  return { uri: uriOf(view.fileName).toString(), range: rangeIn(view, span) };
}

/** Nothing for code that the compiler wrote into a view's module. */
function locate(views: ViewSet, file: ts.SourceFile, { start, end }: Span): Location[] {
  const view = views.at(file.fileName);
  if (view) return spanAt(view, start)?.verbatim ? [inView(view, toTemplate(view, { start, end }).span)] : [];
  const range = { start: file.getLineAndCharacterOfPosition(start), end: file.getLineAndCharacterOfPosition(end) };
  return [{ uri: uriOf(file.fileName).toString(), range }];
}

function locateName(views: ViewSet, declaration: ts.Declaration): Location[] {
  const name = (ts.isBindingElement(declaration) && declaration.propertyName) || ts.getNameOfDeclaration(declaration);
  return name ? locate(views, name.getSourceFile(), { start: name.getStart(), end: name.end }) : [];
}

function bindingOf(view: EditorView | undefined, node: ts.Node, name: string): ts.BindingElement | undefined {
  if (!isInPropsPattern(view, node)) return ts.forEachChild(node, (child) => bindingOf(view, child, name));
  const key = node.propertyName ?? node.name;
  return "text" in key && key.text === name ? node : undefined;
}

export function definitionsOf(program: ts.Program, views: ViewSet, view: EditorView, part: TagPart): Location[] {
  const component = Component.ofTag(program, view, part.tag);
  const file = component?.file;
  const own = part.tag.view === undefined ? file && views.at(file.fileName) : views.named(part.tag.view);
  if (part.kind === "tag") return own ? [inView(own, TOP)] : file ? locate(views, file, TOP) : [];
  if (part.kind === "value" || !component || !file) return [];
  const declared = component.declarationsOf(part.value).flatMap((declaration) => locateName(views, declaration));
  if (own && declared.some(({ uri }) => uri === inView(own, TOP).uri)) return declared;
  // The type is in another file, or there is none, so the pattern is the prop's place in `@props`.
  const binding = own && bindingOf(own, file, part.value);
  return [...(binding ? locateName(views, binding) : []), ...declared];
}

/** The start tags of a component of the views folder. Those of an imported one are references to TypeScript. */
export function usesOf(views: ViewSet, component: string): Location[] {
  return views.all.flatMap((caller) =>
    outlineOf(caller).tags.flatMap(({ view, name }) => (view === component ? inView(caller, name) : [])),
  );
}

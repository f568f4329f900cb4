// The edits that rename a prop, and the reasons not to.
import { spanAt } from "@razorts/checker";
import { KEYWORDS } from "@razorts/parser";
import { isGenerated } from "@razorts/project";
import ts from "typescript";
import { type ComponentTag, outlineOf } from "../../views/outline.ts";
import type { EditorView } from "../../views/view.ts";
import type { ViewSet } from "../../views/view-set.ts";
import { Component, declarationsOf, propsObjectOf } from "./component.ts";
import type { FoundProp, Mention } from "./prop-search.ts";
import { isTagMarkup } from "./tag-part.ts";

/** What both an attribute and a slot can be called. */
const PROP_NAME = /^(?!asp-)[\p{ID_Start}_$][\p{ID_Continue}$-]*$/iu;
const NO_VARIABLES = new Set([...KEYWORDS, "foreach", "using", "await", "arguments", "eval", "undefined"]);

/** Content between the tags gives `children` without naming it, as `asp-for` gives `field`. */
function isImplied({ place, node, view }: Mention): boolean {
  return view !== undefined && ts.isPropertyAssignment(node.parent) && !spanAt(view, place.textSpan.start)?.verbatim;
}

function isForeign({ node, view }: Mention): boolean {
  const { fileName, text } = node.getSourceFile();
  return !view && (fileName.includes("/node_modules/") || isGenerated(fileName, text));
}

export function objectionToRename({ name, declarations, mentions }: FoundProp): string | undefined {
  if (declarations.length === 0) return `The component does not declare \`${name}\`, so it cannot be renamed.`;
  if (declarations.some(isForeign)) return `\`${name}\` is declared in a package, and cannot be renamed.`;
  const caller = mentions.find(isImplied)?.view?.template.shownAs;
  const how = name === "children" ? "as the content of a tag" : "through an asp-* attribute";
  return caller && `\`${name}\` cannot be renamed, since ${caller} gives it ${how}.`;
}

export function objectionToName({ name, components }: FoundProp, newName: string): string | undefined {
  if (!PROP_NAME.test(newName))
    return `\`${newName}\` cannot be a prop's name. Use letters, digits, \`_\` and \`-\`, and do not start with \`asp-\`.`;
  const isTaken = newName !== name && components.some((component) => component.prop(newName));
  return isTaken ? `The component has a prop \`${newName}\` already.` : undefined;
}

/** A caller that spreads an object of another type goes on giving the old name, which is no error if it is optional. */
export function spreadWarning(program: ts.Program, views: ViewSet, { name, mentions }: FoundProp): string | undefined {
  const checker = program.getTypeChecker();
  const renamed = new Set<ts.Node>(mentions.map(({ node }) => node.parent));
  const isLeft = (property: ts.ObjectLiteralElement) =>
    ts.isSpreadAssignment(property) &&
    declarationsOf(checker, checker.getTypeAtLocation(property.expression), name).some((each) => !renamed.has(each));
  const keepsOldName = (view: EditorView, tag: ComponentTag) =>
    tag.node.children.some(({ kind }) => kind === "expression") &&
    Component.ofTag(program, view, tag)
      ?.declarationsOf(name)
      .some((each) => renamed.has(each)) &&
    propsObjectOf(program, view, tag)?.properties.some(isLeft);
  const callers = views.all.filter((view) => outlineOf(view).tags.some((tag) => keepsOldName(view, tag)));
  const files = callers.map(({ template }) => template.shownAs).join(", ");
  return files ? `An object that is spread into the tag still has \`${name}\`. Correct it in ${files}.` : undefined;
}

function canNameVariable(name: string): boolean {
  const { FirstReservedWord, LastFutureReservedWord } = ts.SyntaxKind;
  const keyword = ts.identifierToKeywordKind(ts.factory.createIdentifier(name)) ?? 0;
  const isReserved = FirstReservedWord <= keyword && keyword <= LastFutureReservedWord;
  return !isReserved && !name.includes("-") && !NO_VARIABLES.has(name);
}

function usesVariable(node: ts.Node, name: string): boolean {
  if (!ts.isIdentifier(node)) return ts.forEachChild(node, (child) => usesVariable(child, name)) ?? false;
  const { parent } = node;
  const hasKey = ts.isPropertyAccessExpression(parent) || ts.isPropertyAssignment(parent) || ts.isTypeElement(parent);
  return node.text === name && !(hasKey && parent.name === node);
}

/** In code, a name with a dash needs quotes. */
function quoted({ place, node, view }: Mention): ts.RenameLocation {
  if (!ts.isIdentifier(node) || (view && isTagMarkup(view, place.textSpan.start))) return place;
  const { parent } = node;
  if (!ts.isPropertyAccessExpression(parent))
    return { ...place, prefixText: '"', suffixText: `"${place.suffixText ?? ""}` };
  const start = parent.questionDotToken ? node.getStart() : node.pos - ".".length;
  return { ...place, textSpan: { start, length: node.end - start }, prefixText: '["', suffixText: '"]' };
}

/** The variable of `@props { title }` takes the new name too. Where it cannot, the pattern gets `name: title`. */
export function renameProp({ mentions, variables }: FoundProp, newName: string): ts.RenameLocation[] {
  const edits = new Map(mentions.map((each) => [each.node, newName.includes("-") ? quoted(each) : each.place]));
  const files = canNameVariable(newName) ? [...new Set(variables.map(({ node }) => node.getSourceFile()))] : [];
  const free = files.filter((file) => !usesVariable(file, newName));
  for (const { node, place } of variables) {
    if (!free.includes(node.getSourceFile())) continue;
    // A shorthand that is both the prop and its variable stays one.
    edits.set(node, edits.has(node) ? { fileName: place.fileName, textSpan: place.textSpan } : place);
  }
  return [...edits.values()];
}

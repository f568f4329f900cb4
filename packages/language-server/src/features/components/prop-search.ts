// Finds every mention of a prop. TypeScript's own search falls short in two ways: it takes `{ title }` in `@props`
// for a variable, and through `Attributes` it takes the `title` of one component for that of another.
import ts from "typescript";
import type { EditorView } from "../../views/view.ts";
import type { ViewSet } from "../../views/view-set.ts";
import { nodeAt } from "../program.ts";
import { Component, declarationsOf, isInPropsPattern } from "./component.ts";
import { tagPartInModule } from "./tag-part.ts";

type NameNode = ts.Identifier | ts.StringLiteralLike;

export interface Mention {
  place: ts.RenameLocation;
  node: ts.Node;
  view: EditorView | undefined;
}

export interface FoundProp {
  name: string;
  /** Those that have it. Several may share one type. */
  components: Component[];
  declarations: Mention[];
  /** With the declarations. */
  mentions: Mention[];
  /** The mentions of each variable that a `@props` pattern names after it. */
  variables: Mention[];
  isAskedAsVariable: boolean;
}

function isName(node: ts.Node | undefined): node is NameNode {
  return node !== undefined && (ts.isIdentifier(node) || ts.isStringLiteralLike(node));
}

function isShorthand({ parent }: ts.Node): boolean {
  return ts.isShorthandPropertyAssignment(parent) || (ts.isBindingElement(parent) && !parent.propertyName);
}

/** The declarations of the property that a name stands for. */
function declarationsAt(checker: ts.TypeChecker, node: NameNode): ts.Declaration[] {
  const { parent, text } = node;
  if (ts.isObjectLiteralExpression(parent.parent) && ts.getNameOfDeclaration(parent as ts.Declaration) === node) {
    const expected = checker.getContextualType(parent.parent);
    return expected ? declarationsOf(checker, expected, text) : [];
  }
  if (ts.isBindingElement(parent) && (parent.propertyName ?? parent.name) === node)
    return declarationsOf(checker, checker.getTypeAtLocation(parent.parent), text);
  const symbol = checker.getSymbolAtLocation(node);
  return symbol && symbol.flags & (ts.SymbolFlags.Property | ts.SymbolFlags.Method) ? (symbol.declarations ?? []) : [];
}

/** Whether its interface inherits a member of the same name that has no declaration, as those of `Attributes`. */
function overridesAttribute(checker: ts.TypeChecker, { parent }: ts.Declaration, name: string): boolean {
  const bases = ts.isInterfaceDeclaration(parent) ? checker.getTypeAtLocation(parent).getBaseTypes() : [];
  return bases?.some((base) => base.getProperty(name) && !base.getProperty(name)?.declarations?.length) ?? false;
}

class PropSearch {
  readonly #plain: ts.LanguageService;
  readonly #program: ts.Program;
  readonly #checker: ts.TypeChecker;
  readonly #views: ViewSet;

  constructor(plain: ts.LanguageService, program: ts.Program, views: ViewSet) {
    this.#plain = plain;
    this.#program = program;
    this.#checker = program.getTypeChecker();
    this.#views = views;
  }

  #viewOf(node: ts.Node): EditorView | undefined {
    return this.#views.at(node.getSourceFile().fileName);
  }

  #mentionOf(node: NameNode): Mention {
    const start = node.getStart() + (ts.isIdentifier(node) ? 0 : 1);
    const place = { fileName: node.getSourceFile().fileName, textSpan: { start, length: node.text.length } };
    return { place, node, view: this.#viewOf(node) };
  }

  #search({ place: { fileName, textSpan } }: Mention): Mention[] {
    const preferences = { providePrefixAndSuffixTextForRename: true };
    return (this.#plain.findRenameLocations(fileName, textSpan.start, false, false, preferences) ?? []).map((place) => {
      const node = nodeAt(this.#program.getSourceFile(place.fileName) as ts.SourceFile, place.textSpan.start);
      return { place, node, view: this.#viewOf(node) };
    });
  }

  #isPropVariable(node: ts.Node): boolean {
    return ts.isIdentifier(node) && isShorthand(node) && isInPropsPattern(this.#viewOf(node), node.parent);
  }

  /** For the use of a prop's variable, its name in the pattern. */
  #variableOf(node: NameNode): NameNode | undefined {
    const symbol = ts.isShorthandPropertyAssignment(node.parent)
      ? this.#checker.getShorthandAssignmentValueSymbol(node.parent)
      : this.#checker.getSymbolAtLocation(node);
    const name = symbol?.valueDeclaration && ts.getNameOfDeclaration(symbol.valueDeclaration);
    return isName(name) && this.#isPropVariable(name) ? name : undefined;
  }

  #mentionsOf(name: string, declarations: ts.Declaration[], starts: Mention[]): Mention[] {
    const found = new Map(starts.flatMap((start) => this.#search(start)).map((mention) => [mention.node, mention]));
    if (!declarations.some((each) => overridesAttribute(this.#checker, each, name))) return [...found.values()];
    return [...found.values()].filter(
      ({ node }) => isName(node) && declarationsAt(this.#checker, node).some((each) => declarations.includes(each)),
    );
  }

  at(fileName: string, position: number): FoundProp | undefined {
    const file = this.#program.getSourceFile(fileName);
    const asked = file && [position, position - 1].map((at) => nodeAt(file, at)).find(isName);
    if (!asked) return undefined;
    const variable = this.#variableOf(asked);
    if (!variable && isShorthand(asked)) return undefined;
    const name = asked.text;
    const view = this.#views.at(fileName);
    const part = view && tagPartInModule(view, position);
    if (part?.kind === "tag" || part?.kind === "value") return undefined;

    const called = view && part && Component.ofTag(this.#program, view, part.tag);
    const own = called ? called.declarationsOf(name) : declarationsAt(this.#checker, variable ?? asked);
    const components = this.#views.all
      .flatMap((each) => (own.length > 0 && each.summary.isComponent && Component.ofView(this.#program, each)) || [])
      .filter((component) => component.declarationsOf(name).some((each) => own.includes(each)));
    if (components.length === 0 && !part) return undefined;

    const all = [...new Set([...own, ...components.flatMap((component) => component.declarationsOf(name))])];
    const declarations = all
      .map(ts.getNameOfDeclaration)
      .flatMap((node) => (isName(node) ? this.#mentionOf(node) : []));
    const mentions = this.#mentionsOf(name, all, declarations);
    const variables = mentions.filter(({ node }) => this.#isPropVariable(node)).flatMap((each) => this.#search(each));
    return { name, components, declarations, mentions, variables, isAskedAsVariable: variable !== undefined };
  }
}

/** Undefined unless the name at this position is a component's prop, or the variable that has its name. */
export function findProp(
  plain: ts.LanguageService,
  views: ViewSet,
  fileName: string,
  position: number,
): FoundProp | undefined {
  const program = plain.getProgram();
  return program && new PropSearch(plain, program, views).at(fileName, position);
}

// A component's props, as TypeScript knows them.
import ts from "typescript";
import { type ComponentTag, outlineOf } from "../../views/outline.ts";
import { type EditorView, offsetInTemplate, touches } from "../../views/view.ts";
import { nodeAt } from "../program.ts";

export interface Prop {
  name: string;
  /** One for each form of the props that has it. Props have several forms when their type is a union. */
  symbols: ts.Symbol[];
  types: ts.Type[];
  isRequired: boolean;
  /** True for what only `Attributes` gives. */
  isAttribute: boolean;
}

export function alternativesOf(type: ts.Type): ts.Type[] {
  return type.isUnion() ? type.types : [type];
}

function formsOf(checker: ts.TypeChecker, props: ts.Type): ts.Type[] {
  return alternativesOf(checker.getBaseConstraintOfType(props) ?? props);
}

export function declarationsOf(checker: ts.TypeChecker, props: ts.Type, name: string): ts.Declaration[] {
  return [...new Set(formsOf(checker, props).flatMap((form) => form.getProperty(name)?.declarations ?? []))];
}

export class Component {
  readonly checker: ts.TypeChecker;
  readonly signature: ts.Signature;
  readonly type: ts.Type;

  private constructor(checker: ts.TypeChecker, signature: ts.Signature, props: ts.Symbol) {
    this.checker = checker;
    this.signature = signature;
    this.type = checker.getTypeOfSymbol(props);
  }

  /** Undefined for a value that is no component, and while `@props` has a syntax error. */
  static ofType(checker: ts.TypeChecker, type: ts.Type): Component | undefined {
    const write = type.getProperty("_write");
    const signature = write && checker.getTypeOfSymbol(write).getCallSignatures()[0];
    const props = signature?.parameters.find(({ name }) => name === "props");
    return signature && props && new Component(checker, signature, props);
  }

  static ofView(program: ts.Program, view: EditorView | undefined): Component | undefined {
    const checker = program.getTypeChecker();
    const exported = view && program.getSourceFile(view.fileName)?.statements.find(ts.isExportAssignment);
    return exported && Component.ofType(checker, checker.getTypeAtLocation(exported.expression));
  }

  static ofTag(program: ts.Program, view: EditorView, tag: ComponentTag): Component | undefined {
    const checker = program.getTypeChecker();
    const call = propsObjectOf(program, view, tag)?.parent;
    if (!call || !ts.isCallExpression(call) || !ts.isPropertyAccessExpression(call.expression)) return undefined;
    return Component.ofType(checker, checker.getTypeAtLocation(call.expression.expression));
  }

  get forms(): ts.Type[] {
    return formsOf(this.checker, this.type);
  }

  get file(): ts.SourceFile | undefined {
    return this.signature.declaration?.getSourceFile();
  }

  /** In the order of their declaration. */
  props(forms: ts.Type[] = this.forms): Prop[] {
    const { checker } = this;
    const isAbsent = ({ flags }: ts.Type) => flags & (ts.TypeFlags.Undefined | ts.TypeFlags.Never);
    const symbols = forms
      .flatMap((form) => checker.getPropertiesOfType(form))
      .filter((symbol) => !symbol.name.startsWith("__@") && !isAbsent(checker.getTypeOfSymbol(symbol)));
    return [...new Set(symbols.map(({ name }) => name))].map((name) => {
      const own = symbols.filter((symbol) => symbol.name === name);
      const types = own.map((symbol) => checker.getTypeOfSymbol(symbol));
      return {
        name,
        symbols: own,
        types,
        isRequired: own.length === forms.length && own.every(({ flags }) => !(flags & ts.SymbolFlags.Optional)),
        isAttribute:
          own.every(({ declarations }) => !declarations?.length) &&
          types.every(({ flags }) => flags & ts.TypeFlags.Unknown),
      };
    });
  }

  /** A prop that the component declares itself. */
  prop(name: string): Prop | undefined {
    return this.props().find((prop) => prop.name === name && !prop.isAttribute);
  }

  declarationsOf(name: string): ts.Declaration[] {
    return declarationsOf(this.checker, this.type, name);
  }
}

/** The object that the tag's attributes and slots become. Its braces stand for the tag's name. */
export function propsObjectOf(
  program: ts.Program,
  view: EditorView,
  { name }: ComponentTag,
): ts.ObjectLiteralExpression | undefined {
  const file = program.getSourceFile(view.fileName);
  for (const { file: template, source, generated } of file ? view.spans : []) {
    if (template !== view.template.file || source.start !== name.start || source.end !== name.end) continue;
    const brace = view.code.slice(generated.start, generated.end).indexOf("{");
    const node = file && brace >= 0 ? nodeAt(file, generated.start + brace) : undefined;
    if (node && ts.isObjectLiteralExpression(node)) return node;
  }
  return undefined;
}

/** Whether this is one of the names in the pattern of the view's `@props`. */
export function isInPropsPattern(view: EditorView | undefined, node: ts.Node): node is ts.BindingElement {
  if (!view || !ts.isBindingElement(node) || node.dotDotDotToken || !ts.isVariableDeclaration(node.parent.parent))
    return false;
  const offset = offsetInTemplate(view, node.getStart());
  return (
    offset !== undefined && outlineOf(view).tree.children.some((each) => each.kind === "props" && touches(each, offset))
  );
}

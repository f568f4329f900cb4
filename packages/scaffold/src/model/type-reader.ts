// Reads a type from its syntax alone, so that it works with any TypeScript or none.
import type { Node, TSTypeParameterInstantiation } from "oxc-parser";
import { builtIn, indexed, keyOf } from "./built-ins.ts";
import { propertiesOf } from "./members.ts";
import type { Found, Lookup, Meaning, Module, Modules } from "./modules.ts";
import { intersection, isObject, membersOf, OTHER, object, type Shape, UNREAD, union } from "./shape.ts";
import { enumMembers, literalShape, valueShape } from "./values.ts";

interface TypeScope {
  module: Module;
  typeArguments: ReadonlyMap<string, Shape>;
}

type Arguments = TSTypeParameterInstantiation | null | undefined;

const KEYWORDS: Partial<Record<Node["type"], Shape>> = {
  TSStringKeyword: { kind: "string" },
  TSNumberKeyword: { kind: "number" },
  TSBigIntKeyword: { kind: "bigint" },
  TSBooleanKeyword: { kind: "boolean" },
  TSNullKeyword: { kind: "null" },
  TSUndefinedKeyword: { kind: "undefined" },
  TSNeverKeyword: union([]),
  TSAnyKeyword: OTHER,
  TSUnknownKeyword: OTHER,
  TSVoidKeyword: OTHER,
  TSObjectKeyword: OTHER,
  TSSymbolKeyword: OTHER,
  TSFunctionType: OTHER,
  TSConstructorType: OTHER,
  TSTupleType: OTHER,
};

/** `Shop.Album` as its names. Empty for any other expression. */
function namesOf(node: Node): string[] {
  if (node.type === "Identifier") return [node.name];
  if (node.type === "TSQualifiedName") return [...namesOf(node.left), node.right.name];
  const isMember = node.type === "MemberExpression" && !node.computed && namesOf(node.object).length > 0;
  return isMember ? [...namesOf(node.object), ...namesOf(node.property)] : [];
}

function enumOf({ declarations }: Found) {
  const enums = declarations.filter((node) => node.type === "TSEnumDeclaration");
  return enums.length > 0 ? enumMembers(enums) : undefined;
}

export class TypeReader {
  readonly #modules: Modules;
  /** A type that needs itself to be read is left to the checker. */
  readonly #inProgress = new Set<Node>();

  constructor(modules: Modules) {
    this.#modules = modules;
  }

  /** The type that a declaration names, or the one at `names` inside a module or an enum. */
  declared(found: Lookup, names: string[] = [], args: Shape[] = [], meaning: Meaning = "type"): Shape {
    if (typeof found !== "object") return UNREAD;
    const { module, declarations } = found;
    const [name, ...rest] = names;
    const members = enumOf(found);
    if (name !== undefined) {
      if (declarations.length > 0) return members?.find((member) => member.name === name) ?? UNREAD;
      return this.declared(this.#modules.exported(module, name, meaning), rest, args, meaning);
    }
    if (members && meaning === "type") return union(members);
    if (members) return object(members.map((each) => [each.name ?? "", { isOptional: false, shape: () => each }]));
    const parts = declarations
      .filter(({ type }) => type !== "TSModuleDeclaration" && (meaning === "type" || type === "VariableDeclarator"))
      .map((node) => this.#read(node, this.#scopeOf(node, module, args)));
    return parts.length > 0 ? parts.reduce(intersection) : UNREAD;
  }

  #scopeOf(declaration: Node, module: Module, args: Shape[]): TypeScope {
    const scope = { module, typeArguments: new Map<string, Shape>() };
    const parameters = "typeParameters" in declaration ? declaration.typeParameters?.params : undefined;
    for (const [index, { name, default: fallback }] of (parameters ?? []).entries()) {
      scope.typeArguments.set(name.name, args[index] ?? (fallback ? this.#read(fallback, scope) : UNREAD));
    }
    return scope;
  }

  #read(node: Node, scope: TypeScope): Shape {
    if (this.#inProgress.has(node)) return UNREAD;
    this.#inProgress.add(node);
    const shape = KEYWORDS[node.type] ?? this.#expand(node, scope);
    this.#inProgress.delete(node);
    return shape;
  }

  #expand(node: Node, scope: TypeScope): Shape {
    const read = (inner: Node) => this.#read(inner, scope);
    switch (node.type) {
      case "TSTypeAliasDeclaration":
        return read(node.typeAnnotation);
      case "TSInterfaceDeclaration": {
        const bases = node.extends.map((base) => this.#reference(base.expression, base.typeArguments, scope));
        return this.#withMembers(bases, node.body.body, scope);
      }
      case "ClassDeclaration": {
        const bases = node.superClass ? [this.#reference(node.superClass, node.superTypeArguments, scope)] : [];
        return this.#withMembers(bases, node.body.body, scope);
      }
      case "VariableDeclarator":
        return node.id.typeAnnotation ? UNREAD : valueShape(node.init);
      case "TSTypeLiteral":
        return this.#withMembers([], node.members, scope);
      case "TSTypeReference":
        return this.#reference(node.typeName, node.typeArguments, scope);
      case "TSTypeQuery":
        return this.#reference(node.exprName, null, scope, "value");
      case "TSImportType": {
        const module = this.#modules.imported(scope.module, node.source.value);
        const names = node.qualifier ? namesOf(node.qualifier) : [];
        return this.declared(module && { module, declarations: [] }, names, node.typeArguments?.params.map(read));
      }
      case "TSLiteralType":
        return literalShape(node.literal);
      case "TSTemplateLiteralType": {
        const isOpen = node.types
          .flatMap((type) => membersOf(read(type)))
          .some(({ kind }) => /string|number/.test(kind));
        return isOpen ? { kind: "string" } : UNREAD;
      }
      case "TSUnionType":
        return union(node.types.map(read));
      case "TSIntersectionType":
        return node.types.map(read).reduce(intersection);
      case "TSArrayType":
        return { kind: "list", item: () => read(node.elementType) };
      case "TSIndexedAccessType":
        return indexed(read(node.objectType), read(node.indexType));
      case "TSTypeOperator":
        return node.operator === "keyof" ? keyOf(read(node.typeAnnotation)) : read(node.typeAnnotation);
      default:
        return UNREAD;
    }
  }

  #reference(name: Node, args: Arguments, scope: TypeScope, meaning: Meaning = "type"): Shape {
    const [first, ...rest] = namesOf(name);
    if (first === undefined) return UNREAD;
    const given = meaning === "type" && scope.typeArguments.get(first);
    if (given) return given;
    const shapes = args?.params.map((node) => this.#read(node, scope)) ?? [];
    const found = this.#modules.local(scope.module, first, meaning);
    if (found) return this.declared(found, rest, shapes, meaning);
    return rest.length === 0 && meaning === "type" ? builtIn(first, shapes) : UNREAD;
  }

  #withMembers(bases: Shape[], members: Node[], scope: TypeScope): Shape {
    if (!bases.every(isObject)) return UNREAD;
    const own = propertiesOf(members, (type) => this.#read(type, scope));
    return object([...bases.flatMap(({ properties }) => [...properties]), ...own]);
  }
}

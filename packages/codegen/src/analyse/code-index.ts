// One walk over the draft's syntax tree, which gives every later pass what it looks for.
import { type Node, visitorKeys } from "oxc-parser";

export type { Node };
export type NodeOf<Type extends Node["type"]> = Node & { type: Type };
export type Identifier = NodeOf<"Identifier">;
export type FunctionNode = NodeOf<"ArrowFunctionExpression" | "FunctionExpression" | "FunctionDeclaration">;

export interface Scope {
  outer: Scope | undefined;
  /** The function that it is in. */
  owner: FunctionNode | undefined;
  bindings: Map<string, Binding> | undefined;
}

export interface Binding {
  /** The declaration's own identifier is among them. */
  uses: Identifier[];
}

export interface Reference {
  node: Identifier;
  isType: boolean;
}

interface Placed {
  parent?: Node | undefined;
  scope?: Scope;
}

export function parentOf(node: Node): Node | undefined {
  return (node as Placed).parent;
}

/** The scope that the node stands in. */
export function scopeOf(node: Node): Scope {
  return (node as Placed).scope as Scope;
}

export function isFunction(node: Node): node is FunctionNode {
  return (
    node.type === "ArrowFunctionExpression" || node.type === "FunctionExpression" || node.type === "FunctionDeclaration"
  );
}

export function findBinding(name: string, from: Scope): Binding | undefined {
  for (let scope: Scope | undefined = from; scope; scope = scope.outer) {
    const binding = scope.bindings?.get(name);
    if (binding) return binding;
  }
  return undefined;
}

type Child = Node | (Node | null)[] | null | undefined;

function childAt(node: Node, key: string): Child {
  return (node as unknown as Record<string, Child>)[key];
}

export function childrenOf(node: Node): Node[] {
  return kindOf(node.type)
    .keys.flatMap((key) => childAt(node, key) ?? [])
    .filter((child) => child !== null);
}

const OPENS_SCOPE =
  /^(?:BlockStatement|For\w*Statement|SwitchStatement|CatchClause|Class(?:Expression|Declaration)|StaticBlock|TS\w+Declaration)$/;
const HOLDS_VALUES = /^TS(?:\w+Expression|TypeAssertion|Enum\w+|Module\w+|ParameterProperty)$/;
const DECLARES_NAME = /^(?:FunctionDeclaration|ClassDeclaration|TS(?:Interface|TypeAlias|Enum|Module)Declaration)$/;

/** What holds for all nodes of one type. */
interface Kind {
  keys: readonly string[];
  isType: boolean;
  declaresName: boolean;
  hasParameters: boolean;
  opensScope: boolean;
}

const kinds = new Map<string, Kind>();

function kindOf(type: string): Kind {
  let kind = kinds.get(type);
  if (!kind) {
    const keys = visitorKeys[type] ?? [];
    const hasParameters = keys.includes("params") && !type.startsWith("TSTypeParameter");
    const isType = type.startsWith("TS") && !HOLDS_VALUES.test(type);
    const opensScope = hasParameters || OPENS_SCOPE.test(type);
    kind = { keys, isType, declaresName: DECLARES_NAME.test(type), hasParameters, opensScope };
    kinds.set(type, kind);
  }
  return kind;
}

function declare(scope: Scope, pattern: Node | null | undefined): void {
  if (!pattern) return;
  switch (pattern.type) {
    case "Identifier":
      scope.bindings ??= new Map();
      if (!scope.bindings.has(pattern.name)) scope.bindings.set(pattern.name, { uses: [] });
      break;
    case "ObjectPattern":
      for (const property of pattern.properties)
        declare(scope, property.type === "Property" ? property.value : property);
      break;
    case "ArrayPattern":
      for (const element of pattern.elements) declare(scope, element);
      break;
    case "RestElement":
      declare(scope, pattern.argument);
      break;
    case "AssignmentPattern":
      declare(scope, pattern.left);
      break;
  }
}

function functionScope(scope: Scope): Scope {
  let outermost = scope;
  while (outermost.outer && outermost.outer.owner === scope.owner) outermost = outermost.outer;
  return outermost;
}

/** Declares what the node declares, and gives the scope of its children. */
function enter(node: Node, { declaresName, hasParameters, opensScope }: Kind, scope: Scope): Scope {
  const { type } = node;
  if (type === "VariableDeclaration") {
    for (const { id } of node.declarations) declare(node.kind === "var" ? functionScope(scope) : scope, id);
  } else if (type === "TSTypeParameter") declare(scope, node.name);
  else if (declaresName) declare(scope, (node as { id: Node }).id);
  if (!opensScope) return scope;
  const inner: Scope = { outer: scope, owner: isFunction(node) ? node : scope.owner, bindings: undefined };
  if (hasParameters) for (const parameter of (node as FunctionNode).params) declare(inner, parameter);
  if (type === "CatchClause") declare(inner, node.param);
  if (type === "FunctionExpression" || type === "ClassExpression") declare(inner, node.id);
  return inner;
}

function namesVariable(parent: Node, key: string): boolean {
  if (key === "key" || key === "property") return (parent as { computed?: boolean }).computed === true;
  return (
    key !== "label" && key !== "qualifier" && key !== "meta" && !(key === "right" && parent.type === "TSQualifiedName")
  );
}

interface Step {
  node: Node;
  scope: Scope;
  isType: boolean;
  isName: boolean;
}

export class CodeIndex {
  readonly #byType = new Map<string, Node[]>();
  /** Uses of names that the code does not declare, in the order of the source. */
  readonly free: Map<string, Reference[]> = new Map();

  constructor(root: Node) {
    const references: Reference[] = [];
    const stack: Step[] = [];
    const place = (node: Node, parent: Node | undefined, scope: Scope, isType: boolean, isName: boolean): void => {
      (node as Placed).parent = parent;
      (node as Placed).scope = scope;
      stack.push({ node, scope, isType, isName });
    };
    place(root, undefined, { outer: undefined, owner: undefined, bindings: undefined }, false, false);
    // A loop, because a long chain of operators or `else if` is as deep as it is long.
    for (let step = stack.pop(); step; step = stack.pop()) {
      const { node } = step;
      const { type } = node;
      const kind = kindOf(type);
      const isType = step.isType || kind.isType;
      if (type !== "Identifier") addTo(this.#byType, type, node);
      else if (step.isName) references.push({ node, isType });
      const scope = enter(node, kind, step.scope);
      // Backwards, so that the first child leaves the stack first.
      for (let at = kind.keys.length - 1; at >= 0; at--) {
        const key = kind.keys[at] as string;
        const value = childAt(node, key);
        if (!Array.isArray(value)) {
          if (value) place(value, node, scope, isType, namesVariable(node, key));
          continue;
        }
        for (let index = value.length - 1; index >= 0; index--) {
          const item = value[index];
          if (item) place(item, node, scope, isType, namesVariable(node, key));
        }
      }
    }
    for (const reference of references) {
      const binding = findBinding(reference.node.name, scopeOf(reference.node));
      if (binding) binding.uses.push(reference.node);
      else addTo(this.free, reference.node.name, reference);
    }
  }

  /** In the order of the source, outer before inner. */
  all<Type extends Exclude<Node["type"], "Identifier">>(type: Type): readonly NodeOf<Type>[] {
    return (this.#byType.get(type) ?? []) as NodeOf<Type>[];
  }
}

function addTo<T>(lists: Map<string, T[]>, key: string, item: T): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

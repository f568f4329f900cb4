import type { Program } from "oxc-parser";
import { BUILT_INS, type BuiltIn, RUNTIME } from "../built-ins.ts";
import type { Block, Output } from "../draft/outputs.ts";
import { isScopeName } from "../scope-names.ts";
import type { Unit } from "../unit.ts";
import {
  CodeIndex,
  type FunctionNode,
  findBinding,
  type Identifier,
  type Node,
  type NodeOf,
  parentOf,
  scopeOf,
} from "./code-index.ts";

export type Call = NodeOf<"CallExpression">;

const NO_FACTS: BuiltIn = {};
const WRAPPERS = new Set(["TSAsExpression", "TSSatisfiesExpression", "TSNonNullExpression", "ChainExpression"]);

/** Drops what only concerns types, and the wrapper of an optional chain. */
export function unwrap(node: Node): Node {
  let inner = node;
  while (WRAPPERS.has(inner.type)) inner = (inner as { expression: Node }).expression;
  return inner;
}

export function stringValue(node: Node): string | undefined {
  const inner = unwrap(node);
  if (inner.type === "Literal") return typeof inner.value === "string" ? inner.value : undefined;
  return inner.type === "TemplateLiteral" && inner.expressions.length === 0
    ? (inner.quasis[0]?.value.cooked ?? undefined)
    : undefined;
}

export function isNullish(node: Node): boolean {
  return (node.type === "Literal" && node.value === null) || (node.type === "Identifier" && node.name === "undefined");
}

/** The expressions that this one may give: both arms of a conditional, both sides of `??` and `||`. */
export function alternatives(node: Node): Node[] {
  const found: Node[] = [];
  const pending = [node];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const inner = unwrap(next);
    if (inner.type === "ConditionalExpression") pending.push(inner.alternate, inner.consequent);
    else if (inner.type === "LogicalExpression")
      pending.push(inner.right, ...(inner.operator === "&&" ? [] : [inner.left]));
    else found.push(inner);
  }
  return found;
}

/** The draft's syntax tree, read together with its placeholders and the names that a view has in scope. */
export class ViewCode extends CodeIndex {
  readonly unit: Unit;
  readonly program: Program;
  /** Imported and injected names, which hide the built-in ones. */
  readonly #declared: ReadonlySet<string>;
  /** Uses of built-in names that an edit has removed. */
  readonly removed: Set<Node> = new Set();

  constructor(unit: Unit, program: Program, declared: ReadonlySet<string>) {
    super(program);
    this.unit = unit;
    this.program = program;
    this.#declared = declared;
  }

  outputOf(node: Node): Output | undefined {
    return node.type === "DebuggerStatement" || node.type === "ThrowStatement"
      ? this.unit.outputs.get(node.start)
      : undefined;
  }

  blockOf(node: Node | undefined): Block | undefined {
    return node?.type === "ArrowFunctionExpression" ? this.unit.blocks.get(node.start) : undefined;
  }

  /** The block whose own code the node is, unless it is inside one of the author's functions. */
  blockAround(node: Node): Block | undefined {
    return this.blockOf(this.functionAround(node));
  }

  functionAround(node: Node): FunctionNode | undefined {
    return scopeOf(node).owner;
  }

  /** The statements of the draft's outermost function. */
  get outerStatements(): Node[] {
    const [outer] = this.all("BlockStatement");
    return outer?.body ?? [];
  }

  /** The names that those statements declare. */
  get outerNames(): Set<string> {
    const [first] = this.outerStatements;
    const scope = first && scopeOf(first);
    return new Set([...(scope?.bindings?.keys() ?? []), ...(scope?.outer?.bindings?.keys() ?? [])]);
  }

  /** Whether razorts or a directive gives the name a meaning. */
  isBroughtIn(name: string): boolean {
    return isScopeName(name) || this.#declared.has(name);
  }

  /** The uses of a built-in name that the template has not hidden. */
  usesOf(name: string): Identifier[] {
    return this.#declared.has(name) ? [] : (this.free.get(name) ?? []).map((reference) => reference.node);
  }

  /** Notes that an edit has removed this name, or this member of one. */
  remove(callee: Node): void {
    const inner = unwrap(callee);
    this.removed.add(inner.type === "MemberExpression" ? unwrap(inner.object) : inner);
  }

  /** `RenderBody` or `Html.Raw`, when the node is that built-in or global and not the author's own. */
  builtIn(node: Node): string | undefined {
    const inner = unwrap(node);
    if (inner.type === "Identifier") {
      if (this.#declared.has(inner.name) || findBinding(inner.name, scopeOf(inner))) return undefined;
      const { html, runtime } = this.unit.names;
      return inner.name === html ? "Html" : inner.name === runtime ? RUNTIME : inner.name;
    }
    if (inner.type !== "MemberExpression" || unwrap(inner.object).type !== "Identifier") return undefined;
    const member = inner.computed ? stringValue(inner.property) : (inner.property as Identifier).name;
    const owner = this.builtIn(inner.object);
    return owner && member ? `${owner}.${member}` : undefined;
  }

  /** The built-in that the node calls. */
  called(node: Node): string | undefined {
    return node.type === "CallExpression" ? this.builtIn(node.callee) : undefined;
  }

  /** What the built-in that the node calls does. Empty for any other node. */
  factsOf(node: Node): BuiltIn {
    return BUILT_INS.get(this.called(node)) ?? NO_FACTS;
  }

  /** The expression as the author wrote it, also where a variable stands in for it. */
  asWritten(node: Node): Node {
    const inner = unwrap(node);
    if (inner.type !== "Identifier" || !this.unit.standIns.has(inner.name)) return inner;
    this.#initials ??= new Map([
      ...this.all("VariableDeclarator").map(({ id, init }) => [(id as Identifier).name, init] as const),
      ...this.all("AssignmentExpression").map(({ left, right }) => [(left as Identifier).name, right] as const),
    ]);
    return unwrap(this.#initials.get(inner.name) ?? inner);
  }

  #initials: Map<string, Node | null> | undefined;

  /** Whether the node is `Html.Raw(JSON.stringify(...))`. */
  wrapsJson(node: Node): boolean {
    const [only, second] = this.called(node) === "Html.Raw" ? (node as Call).arguments : [];
    return only !== undefined && !second && this.called(unwrap(only)) === "JSON.stringify";
  }

  /** Whether the node is a statement by itself, awaited or not. */
  isStatement(node: Node): boolean {
    const parent = parentOf(node);
    return (parent?.type === "AwaitExpression" ? parentOf(parent) : parent)?.type === "ExpressionStatement";
  }

  /** Whether the node runs exactly once in every render that gets as far as the view's end. */
  alwaysRuns(node: Node): boolean {
    if (this.blockAround(node)?.kind !== "view") return false;
    const owner = this.functionAround(node);
    for (let step = parentOf(node); step && step !== owner; step = parentOf(step)) {
      const isOurs = step.type === "TryStatement" && !this.unit.draft.isVerbatim(step.start);
      if (
        !isOurs &&
        !/^(?:(?:Block|Expression|Throw)Statement|VariableDecl\w+|(?:Await|Call)Expression)$/.test(step.type)
      )
        return false;
    }
    this.#returnsAt ??=
      this.all("ReturnStatement").find((exit) => this.functionAround(exit) === owner)?.start ?? Infinity;
    return node.start < this.#returnsAt;
  }

  #returnsAt: number | undefined;
}

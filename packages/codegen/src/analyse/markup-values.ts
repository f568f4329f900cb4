// Follows markup that stands as a value to where it ends up, so that none is lost without a word.
import { codeProblems, syntaxProblems } from "@razorts/diagnostics";
import { isOrdinaryText } from "../contexts/landing.ts";
import type { Block } from "../draft/outputs.ts";
import { findBinding, type Node, parentOf, scopeOf } from "./code-index.ts";
import { type Call, unwrap, type ViewCode } from "./view-code.ts";

const HOLDS_ITS_PARTS = /^(?:ArrayExpression|SpreadElement|AwaitExpression)$/;
const KEEPS_RESULTS = /^(?:map|flatMap|from)$/;
const KEEPS_ITEMS = /^(?:filter|flat|slice|concat|reverse|toReversed)$/;
const ASSIGNS_AS_IT_IS = /^(?:\|\||&&|\?\?)?=$/;

function methodOf({ callee }: Call): string {
  const member = unwrap(callee);
  return member.type === "MemberExpression" && member.property.type === "Identifier" ? member.property.name : "";
}

/** `Total: <b>5</b>`, `Hello, <b>you</b>`, `Name (<i>optional</i>)` and `x = <b>5</b>` all parse as code. */
function textBefore(code: ViewCode, markup: Node): Node | undefined {
  const parent = parentOf(markup) as Node;
  const holder = parentOf(parent) as Node;
  if (parent.type === "ExpressionStatement") return holder.type === "LabeledStatement" ? holder.label : undefined;
  if (holder.type !== "ExpressionStatement") return undefined;
  let word: Node | undefined;
  if (parent.type === "SequenceExpression") word = parent.expressions[0];
  else if (parent.type === "AssignmentExpression" || parent.type === "BinaryExpression") word = parent.left;
  else if (parent.type === "CallExpression") word = parent.callee;
  return word?.type === "Identifier" && code.builtIn(word) !== undefined ? word : undefined;
}

class Route {
  /** The `&&` expressions on the way, which give the markup or else something falsy. */
  readonly guards: Node[] = [];
  isPrinted = false;
  isDiscarded = false;
  /** The operator that would turn the markup into a string, a number or a boolean. */
  operator: string | undefined;
  readonly #code: ViewCode;
  /** What gives the markup, or an array with it. A set, since a function may call itself. */
  readonly #values: Set<Node>;

  constructor(code: ViewCode, markup: Node) {
    this.#code = code;
    this.#values = new Set([markup]);
    for (const value of this.#values) this.#followValue(value);
  }

  #followValue(value: Node): void {
    const parent = parentOf(value) as Node;
    switch (parent.type) {
      case "ThrowStatement":
        this.isPrinted ||= this.#code.outputOf(parent) !== undefined;
        break;
      case "ExpressionStatement":
        this.isDiscarded = true;
        break;
      case "SequenceExpression":
        if (parent.expressions.at(-1) === value) this.#values.add(parent);
        else this.isDiscarded = true;
        break;
      case "ConditionalExpression":
        if (parent.test !== value) this.#values.add(parent);
        break;
      case "LogicalExpression":
        if (parent.operator === "&&" && parent.left === value) break;
        if (parent.operator === "&&") this.guards.push(parent);
        this.#values.add(parent);
        break;
      case "BinaryExpression":
      case "UnaryExpression":
      case "AssignmentExpression":
        if (this.#isOperand(value, parent.operator)) this.operator = parent.operator;
        break;
      case "MemberExpression": {
        const call = parentOf(parent);
        if (call?.type !== "CallExpression" || parent.object !== value) break;
        if (KEEPS_ITEMS.test(methodOf(call))) this.#values.add(call);
        else if (methodOf(call) === "join" && this.#landsInText(call)) this.operator = "join";
        break;
      }
      case "ArrowFunctionExpression":
      case "ReturnStatement":
        this.#followResult(this.#code.functionAround(value) as Node);
        break;
      default:
        if (HOLDS_ITS_PARTS.test(parent.type) || unwrap(parent) !== parent) this.#values.add(parent);
    }
  }

  /** Where a string's tags would be encoded. */
  #landsInText(value: Node): boolean {
    const output = this.#code.outputOf(parentOf(value) as Node);
    return output?.kind === "value" && output.landing !== undefined && isOrdinaryText(output.landing);
  }

  /** What a call gives may well be tested, as in `!badge(user)`. A tag never is. */
  #isOperand(value: Node, operator: string): boolean {
    return this.#code.blockOf(value) !== undefined && !ASSIGNS_AS_IT_IS.test(operator);
  }

  /** Nothing takes what a view, a section or a helper returns. */
  #followResult(owner: Node): void {
    if (this.#code.blockOf(owner)) this.isDiscarded = true;
    else for (const use of [owner, ...usesByName(owner)]) this.#followFunction(use);
  }

  #followFunction(use: Node): void {
    const call = parentOf(use);
    if (call?.type === "ThrowStatement" || call?.type === "ExpressionStatement") this.isDiscarded = true;
    if (call?.type !== "CallExpression") return;
    if (call.callee === use || KEEPS_RESULTS.test(methodOf(call))) this.#values.add(call);
    else if (methodOf(call) === "forEach") this.isDiscarded = true;
  }
}

/** The uses of the name that declares a function, or of the variable that starts with this value. */
export function usesByName(value: Node): readonly Node[] {
  const holder = parentOf(value);
  const name = value.type === "FunctionDeclaration" ? value.id : holder?.type === "VariableDeclarator" && holder.id;
  return name && name.type === "Identifier" ? (findBinding(name.name, scopeOf(name))?.uses ?? []) : [];
}

function reportIfLost(code: ViewCode, node: Node, { source }: Block, { isDiscarded, operator }: Route): void {
  const { reporter, draft } = code.unit;
  const text = textBefore(code, node);
  if (text) reporter.report(codeProblems.textInCode(), { start: draft.toSource(text).start, end: source.start });
  else if (isDiscarded || operator) reporter.report(syntaxProblems.lostMarkup(operator), source);
  // A variable that nothing reads may be a half-typed `const a =` above markup that was meant to print.
  else if (usesByName(node).length === 1)
    reporter.report({ ...syntaxProblems.lostMarkup(), severity: "warning" }, source);
}

/** Reports markup that is lost, and makes `a && <b></b>` give null in place of a `false` or `0` that would print. */
export function handleMarkupValues(code: ViewCode): void {
  const guards = new Set<Node>();
  for (const node of code.all("ArrowFunctionExpression")) {
    const block = code.blockOf(node);
    if (block?.kind !== "markup" && block?.kind !== "delegate") continue;
    const route = new Route(code, node);
    if (block.kind === "markup") reportIfLost(code, node, block, route);
    if (block.kind === "markup" || route.isPrinted) for (const guard of route.guards) guards.add(guard);
  }
  for (const guard of guards) code.unit.draft.wrap(guard, "(", " || null)");
}

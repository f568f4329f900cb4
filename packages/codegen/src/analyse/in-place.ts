// Finds the code that writes markup when it runs, as opposed to code that returns markup.
import { codeProblems } from "@razorts/diagnostics";
import type { Output } from "../draft/outputs.ts";
import {
  type Binding,
  type FunctionNode,
  findBinding,
  isFunction,
  type Node,
  parentOf,
  scopeOf,
} from "./code-index.ts";
import { unwrap, type ViewCode } from "./view-code.ts";

export interface InPlaceWrites {
  /** Each call that writes in place, with the name to report it by. */
  calls: Map<Node, string>;
  /** The author's functions that write in place. */
  functions: Set<FunctionNode>;
}

function keyName(key: Node): string | undefined {
  return key.type === "Identifier" ? key.name : undefined;
}

/** Members that give a function again, or that give or run the functions in an array. */
const PASSES_FUNCTION_ON = /^(?:call|apply|bind|at|forEach|map|flatMap)$/;

/** Whether the parent's value is, holds or runs that of its child. */
function passesOn(parent: Node, child: Node): boolean {
  if (parent.type !== "MemberExpression")
    return unwrap(parent) !== parent || /^(?:Conditional|Logical|Array)Expression$/.test(parent.type);
  return parent.object === child && (parent.computed || PASSES_FUNCTION_ON.test(keyName(parent.property) ?? ""));
}

/** Every `x.name`, and every variable that `{ name }` takes out of an object, by that name. */
function indexPropertyReads(code: ViewCode): Map<string | undefined, Node[]> {
  const reads = new Map<string | undefined, Node[]>();
  const add = (key: Node, read: Node): void => {
    const list = reads.get(keyName(key)) ?? [];
    reads.set(keyName(key), list);
    list.push(read);
  };
  for (const member of code.all("MemberExpression")) if (!member.computed) add(member.property, member);
  for (const property of code.all("Property")) {
    if (parentOf(property)?.type === "ObjectPattern") add(property.key, property.value);
  }
  return reads;
}

/** Follows functions that write, through the variables, properties and arrays that hold them, to their calls. */
class WriterSearch implements InPlaceWrites {
  readonly calls = new Map<Node, string>();
  readonly functions = new Set<FunctionNode>();
  readonly #code: ViewCode;
  readonly #seen = new Set<Binding | string>();
  readonly #values: [value: Node, name: string][] = [];
  #propertyReads: Map<string | undefined, Node[]> | undefined;

  constructor(code: ViewCode) {
    this.#code = code;
  }

  addWrite(node: Node): void {
    const owner = this.#code.functionAround(node);
    if (!owner || this.#code.blockOf(owner) || this.functions.has(owner)) return;
    this.functions.add(owner);
    this.#values.push([owner, "This function"]);
  }

  addCall(call: Node, name: string): void {
    this.calls.set(call, name);
    this.addWrite(call);
  }

  finish(): void {
    for (let next = this.#values.pop(); next; next = this.#values.pop()) this.#follow(...next);
  }

  #follow(value: Node, name: string): void {
    const parent = parentOf(value);
    if (value.type === "FunctionDeclaration") this.#holdIn(value.id);
    else if (!parent) return;
    else if (parent.type === "CallExpression") {
      // An inline callback is read where it stands, so only its caller's own function is concerned.
      if (isFunction(value)) this.addWrite(parent);
      else this.addCall(parent, name);
    } else if (parent.type === "VariableDeclarator" && parent.init === value) this.#holdIn(parent.id);
    else if (parent.type === "AssignmentExpression" && parent.right === value) this.#holdIn(parent.left);
    else if (parent.type === "ForOfStatement" && parent.right === value) this.#holdIn(parent.left);
    else if ("key" in parent && "value" in parent && parent.value === value) this.#holdInProperty(keyName(parent.key));
    else if (passesOn(parent, value)) this.#values.push([parent, name]);
  }

  #holdIn(target: Node | null | undefined): void {
    if (target?.type === "VariableDeclaration") this.#holdIn(target.declarations[0]?.id);
    if (target?.type === "MemberExpression") this.#holdInProperty(keyName(target.property));
    const binding = target?.type === "Identifier" && findBinding(target.name, scopeOf(target));
    if (!binding || this.#seen.has(binding)) return;
    this.#seen.add(binding);
    for (const use of binding.uses) this.#values.push([use, use.name]);
  }

  #holdInProperty(name: string | undefined): void {
    if (name === undefined || this.#seen.has(name)) return;
    this.#seen.add(name);
    this.#propertyReads ??= indexPropertyReads(this.#code);
    for (const read of this.#propertyReads.get(name) ?? []) {
      if (read.type === "Identifier") this.#holdIn(read);
      else this.#values.push([read, name]);
    }
  }
}

export function findInPlaceWrites(code: ViewCode): InPlaceWrites {
  const { reporter, draft, outputs, componentCalls } = code.unit;
  const search = new WriterSearch(code);
  const placed: Output[] = [];
  for (const node of [...code.all("DebuggerStatement"), ...code.all("ThrowStatement")]) {
    const output = code.outputOf(node);
    if (!output) continue;
    placed.push(output);
    output.inFunction = !code.blockAround(node);
    if (output.inFunction && code.functionAround(node)?.start === 0)
      reporter.report(codeProblems.markupInFunctionsBlock(), output.source);
    search.addWrite(node);
  }
  if (placed.length < outputs.size) {
    const misplaced = new Set(outputs.values());
    for (const output of placed) misplaced.delete(output);
    for (const output of misplaced) reporter.report(codeProblems.markupNotAStatement(), output.source);
  }
  for (const call of code.all("CallExpression")) {
    const { writesInPlace, writtenAs } = code.factsOf(call);
    const component = code.isStatement(call) ? componentCalls.get(call.start) : undefined;
    if (component) search.addCall(call, `<${component.tag}>`);
    if (writesInPlace === "always" || (writesInPlace && code.isStatement(call)))
      search.addCall(call, writtenAs ?? (code.called(call) as string));
  }
  search.finish();
  for (const { async, generator, start } of search.functions) {
    if (async || generator)
      reporter.report(codeProblems.asyncMarkupFunction(), draft.toSource({ start, end: start + 5 }));
  }
  return search;
}

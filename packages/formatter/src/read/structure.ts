// What oxc can tell of a piece of code once its markup is blanked out.
import type { Span } from "@razorts/diagnostics";
import { type Node, parseSync, visitorKeys } from "oxc-parser";
import type { Body, Effect } from "../layout.ts";

/** A place that could hold markup. `isClause` marks the blocks of the outermost statement. */
export type Container = Omit<Body, "parts"> & { isClause: boolean };

export interface EffectAt extends Span {
  kind: "effect";
  effect: Effect;
}

export interface Structure {
  containers: Container[];
  effects: EffectAt[];
  /** Each pair of brackets along an implicit expression. */
  brackets: Span[];
}

const OPENING = "async function* _() {";

const EFFECTS: Partial<Record<Node["type"], Effect>> = {
  CallExpression: "call",
  BreakStatement: "jump",
  ContinueStatement: "jump",
  ReturnStatement: "return",
  ThrowStatement: "return",
  // What it has printed when it fails cannot be known.
  TryStatement: "write",
};

/** The statements as the body of a function, in which each of them is allowed. */
export function parseStatements(code: string): Node[] | undefined {
  const { program, errors } = parseSync("view.ts", `${OPENING}${code}\n}`, { preserveParens: false });
  const [wrapper, more] = program.body;
  return errors.length === 0 && !more && wrapper?.type === "FunctionDeclaration" ? wrapper.body?.body : undefined;
}

function effectOf(node: Node): Effect | undefined {
  if (node.type !== "ExpressionStatement") return EFFECTS[node.type];
  return /^(?:Assignment|Update)/.test(node.expression.type) ? undefined : "write";
}

function childrenOf(node: Node): Node[] {
  const fields = node as unknown as Record<string, Node | (Node | null)[] | null>;
  return (visitorKeys[node.type] ?? []).flatMap((key) => fields[key] ?? []).filter((child) => child !== null);
}

/** The next link inwards of `a.b(c)[d]`. */
function linkOf(node: Node): Node | undefined {
  if (node.type === "CallExpression") return node.callee;
  if (node.type === "MemberExpression") return node.object;
  if (node.type === "AwaitExpression") return node.argument;
  const isWrapper = /^(?:ExpressionStatement|ChainExpression|TSNonNullExpression)$/.test(node.type);
  return isWrapper ? childrenOf(node)[0] : undefined;
}

/** `code` stands at `offset` in `text`, the template. */
export function structureOf(code: string, offset: number, text: string): Structure | undefined {
  const statements = parseStatements(code);
  if (!statements) return undefined;
  const shift = offset - OPENING.length;
  const find = (sign: string, from: number) => code.indexOf(sign, from - OPENING.length) + offset;
  const structure: Structure = { containers: [], effects: [], brackets: [] };

  function visit(node: Node, owner: Node, isInFunction: boolean): void {
    const start = node.start + shift;
    const effect = isInFunction ? undefined : effectOf(node);
    if (effect) structure.effects.push({ kind: "effect", effect, start, end: start });
    const add = (from: number, end: number, isCase: boolean): void => {
      const isMultiline = isCase || isInFunction || text.slice(owner.start + shift, owner.end + shift).includes("\n");
      const isClause = !isCase && !isInFunction && owner === statements?.[0];
      structure.containers.push({ kind: "body", start: from, end, isCase, isInFunction, isMultiline, isClause });
    };
    if (node.type === "BlockStatement") add(start + 1, node.end + shift - 1, false);
    if (node.type === "SwitchStatement") {
      for (const [index, { test, start: from }] of node.cases.entries())
        add(find(":", test?.end ?? from) + 1, (node.cases[index + 1]?.start ?? node.end - 1) + shift, true);
    }
    for (const child of childrenOf(node)) {
      const isClause = /^(?:BlockStatement|CatchClause)$/.test(child.type) && node.type !== "BlockStatement";
      const continues = isClause || (node.type === "IfStatement" && child === node.alternate);
      visit(child, continues ? owner : child, isInFunction || /Function|Class/.test(node.type));
    }
  }
  for (const statement of statements) visit(statement, statement, false);

  for (let node = statements[0]; node; node = linkOf(node)) {
    const opener = node.type === "CallExpression" ? "(" : node.type === "MemberExpression" && node.computed && "[";
    if (opener) structure.brackets.unshift({ start: find(opener, (linkOf(node) as Node).end), end: node.end + shift });
  }
  return structure;
}

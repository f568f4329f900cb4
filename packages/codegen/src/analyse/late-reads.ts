// A component's content that awaits goes on later, when the view's variables may have moved on.
import { componentProblems } from "@razorts/diagnostics";
import { childrenOf, findBinding, type Identifier, type Node, parentOf, scopeOf } from "./code-index.ts";
import type { ViewCode } from "./view-code.ts";

const LOOP = /^(?:For\w*|While|DoWhile)Statement$/;

function holds(outer: Node, inner: Node): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

function isAssigned(use: Identifier): boolean {
  const parent = parentOf(use);
  if (parent?.type === "AssignmentExpression") return parent.left === use;
  // Unlike `let` and `const`, a `var` in a loop is one variable for every turn.
  const declaration = parent?.type === "VariableDeclarator" && parent.id === use ? parentOf(parent) : undefined;
  return (
    parent?.type === "UpdateExpression" || (declaration?.type === "VariableDeclaration" && declaration.kind === "var")
  );
}

/** Whether the variable can get another value after the content has started. */
function changesLater(code: ViewCode, content: Node, uses: readonly Identifier[]): boolean {
  const declarator = uses.map(parentOf).find((parent) => parent?.type === "VariableDeclarator");
  const declaration = declarator && parentOf(declarator);
  const isVar = declaration?.type === "VariableDeclaration" && declaration.kind === "var";
  const loops: Node[] = [];
  for (let step = parentOf(content); step && step !== code.functionAround(content); step = parentOf(step)) {
    if (LOOP.test(step.type) && (isVar || !declaration || !holds(step, declaration))) loops.push(step);
  }
  return uses.some(
    (use) =>
      isAssigned(use) && !holds(content, use) && (use.start > content.end || loops.some((loop) => holds(loop, use))),
  );
}

export function warnOfLateReads(code: ViewCode): void {
  const firstAwaits = new Map<Node, Node>();
  for (const node of code.all("AwaitExpression").toReversed())
    if (code.blockAround(node)?.kind === "content") firstAwaits.set(code.functionAround(node) as Node, node);
  for (const [content, firstAwait] of firstAwaits) {
    const seen = new Set<unknown>();
    const pending = [content];
    for (let node = pending.pop(); node; node = pending.pop()) {
      for (const child of childrenOf(node).reverse()) pending.push(child);
      if (node.type !== "Identifier" || node.start < firstAwait.end) continue;
      const binding = findBinding(node.name, scopeOf(content));
      if (!binding?.uses.includes(node) || seen.has(binding)) continue;
      seen.add(binding);
      if (changesLater(code, content, binding.uses))
        code.unit.reporter.report(componentProblems.readAfterAwait(node.name), code.unit.draft.toSource(node));
    }
  }
}

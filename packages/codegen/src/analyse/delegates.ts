// What `item` means in each delegate.
import type { Block } from "../draft/outputs.ts";
import { type Binding, findBinding, type Node, parentOf, type Scope, scopeOf } from "./code-index.ts";
import { usesByName } from "./markup-values.ts";
import type { ViewCode } from "./view-code.ts";

/** `argumentOrOuter`: an `item` from outside serves when the delegate gets no argument. */
export type ItemSource = "none" | "argument" | "argumentOrOuter";

/** In `row()` the author leaves the argument out, and `item` is undefined whatever stands around. */
function isCalledWithNothing(delegate: Node): boolean {
  return [delegate, ...usesByName(delegate)].some((use) => {
    const call = parentOf(use);
    return call?.type === "CallExpression" && call.callee === use && call.arguments.length === 0;
  });
}

export function findItemSources(code: ViewCode): Map<Block, ItemSource> {
  const sources = new Map<Block, ItemSource>();
  /** The parameters that nothing uses. They are left out of the module, so they hide no other `item`. */
  const unused = new Set<Binding>();
  function seesItem(from: Scope): boolean {
    for (let scope: Scope | undefined = from; scope; scope = scope.outer) {
      const binding = scope.bindings?.get("item");
      if (binding && !unused.has(binding)) return true;
    }
    return false;
  }
  for (const node of code.all("ArrowFunctionExpression")) {
    const block = code.blockOf(node);
    if (block?.kind !== "delegate") continue;
    const parameter = findBinding("item", scopeOf(node.body));
    if (parameter?.uses.length === 1) {
      unused.add(parameter);
      sources.set(block, "none");
    } else sources.set(block, seesItem(scopeOf(node)) && !isCalledWithNothing(node) ? "argumentOrOuter" : "argument");
  }
  return sources;
}

import type { StackSummary } from "../types.ts";
import { parentOf } from "./code-index.ts";
import { alternatives, stringValue, type ViewCode } from "./view-code.ts";

/** Undefined for a view that has nothing to do with stacks. */
export function findStacks(code: ViewCode): StackSummary | undefined {
  const pushed = [...code.unit.blocks.values()].flatMap(({ kind, name }) =>
    name && (kind === "push" || kind === "pushOnce") ? { name: name.value, start: name.start, end: name.end } : [],
  );
  const rendered = code.usesOf("RenderStack").flatMap((use) => {
    const call = parentOf(use);
    const name = call?.type === "CallExpression" && call.callee === use ? call.arguments[0] : undefined;
    return name ? alternatives(name).map((each) => stringValue(each) ?? null) : null;
  });
  return pushed.length + rendered.length > 0 ? { pushed, rendered } : undefined;
}

// Names that nothing declares. They would throw at render time, unless the user has such a global.
import { codeProblems } from "@razorts/diagnostics";
import { type Identifier, type Node, parentOf } from "./code-index.ts";
import { isStandardGlobal, isUnprintableGlobal } from "./globals.ts";
import { chainOf, signBefore, warnOfRunOn } from "./implicit-expressions.ts";
import type { Signs } from "./signs.ts";
import type { ViewCode } from "./view-code.ts";

function isTested(use: Identifier): boolean {
  const parent = parentOf(use);
  return parent?.type === "UnaryExpression" && parent.operator === "typeof";
}

/** The scopes know nothing of an enum's members, nor of a function's `arguments`. */
function isDeclaredUnseen(use: Identifier): boolean {
  for (let step: Node | undefined = use; step; step = parentOf(step)) {
    if (step.type === "TSEnumMember") return true;
    if (use.name === "arguments" && /^Function(?:Expression|Declaration)$/.test(step.type)) return true;
    if (use.name !== "arguments" && step.type.endsWith("Statement")) break;
  }
  return false;
}

function warnOfUse(code: ViewCode, use: Identifier): void {
  const { draft, reporter } = code.unit;
  if (!isStandardGlobal(use.name)) {
    if (isDeclaredUnseen(use) || warnOfRunOn(code, use, use)) return;
    reporter.report(codeProblems.undeclaredName(use.name), draft.toSource(use));
  } else if (code.outputOf(parentOf(use) as Node) && signBefore(code, use) !== undefined)
    reporter.report(codeProblems.printsGlobal(use.name), draft.toSource(use));
}

function hasThis(node: Node): boolean {
  for (let step = parentOf(node); step; step = parentOf(step)) {
    if (/^(?:ClassBody|FunctionExpression|FunctionDeclaration)$/.test(step.type)) return true;
  }
  return false;
}

export function warnOfUndeclaredNames(code: ViewCode, { fallbacks }: Signs): void {
  const { draft, reporter } = code.unit;
  for (const node of code.all("ThisExpression"))
    if (!hasThis(node)) reporter.report(codeProblems.thisInView(), draft.toSource(node));
  for (const [name, references] of code.free) {
    if (code.isBroughtIn(name) || (isStandardGlobal(name) && !isUnprintableGlobal(name))) continue;
    // Whoever asks `typeof name` knows that it may be missing.
    if (references.some(({ node }) => isTested(node))) continue;
    for (const { node, isType } of references) {
      if (!isType && draft.isVerbatim(node.start) && !fallbacks.has(chainOf(node))) warnOfUse(code, node);
    }
  }
}

// The flow of contexts through expressions, and through the functions that stand in them.
import { encodingProblems, type Span } from "@razorts/diagnostics";
import { childrenOf, type FunctionNode, isFunction, type Node, type NodeOf, parentOf } from "../analyse/code-index.ts";
import { alternatives, unwrap } from "../analyse/view-code.ts";
import type { ValueOutput } from "../draft/outputs.ts";
import { choose } from "./choose.ts";
import { describe, innermost, isInName, openConstruct } from "./context.ts";
import { type Contexts, throughEach, union } from "./context-set.ts";
import type { Flow } from "./flow.ts";
import { throughStatement } from "./statements.ts";

const TAKES_TEXT =
  /^(?:attributeText|wholeValue|queryValue|listedUrlPart|srcdoc|scriptText|scriptComment|styleText|cdata|jsxText|jsxString)$/;

/** A callback given straight to a call is taken to run there, any number of times. */
export function isInlineCallback(node: FunctionNode): boolean {
  return parentOf(node)?.type === "CallExpression";
}

function checkWriteInPlace(flow: Flow, name: string, span: Span, contexts: Contexts): void {
  for (const context of contexts) {
    const { encoder } = choose(context, { kind: "code" }, flow.outputs.dialect).choice;
    const isInTag = openConstruct(innermost(context)) === "a tag";
    if (isInTag || context.tail.startsWith("<") || (encoder.name !== "htmlText" && encoder.name !== "cdata"))
      flow.report(encodingProblems.markupOutOfPlace(name, describe(context)), span);
  }
}

export function throughExpression(flow: Flow, node: Node | null | undefined, from: Contexts): Contexts {
  if (!node || !flow.leadsToOutput.has(node)) return from;
  if (isFunction(node)) return flow.isReadInline(node) ? flow.throughCallback(node, from) : from;
  if (node.type === "StaticBlock") return throughStatement(flow, node, from);
  let contexts = from;
  const mayBeSkipped = node.type === "ConditionalExpression" || node.type === "LogicalExpression";
  for (const child of childrenOf(node)) {
    const after = throughExpression(flow, child, contexts);
    contexts = mayBeSkipped ? union([...contexts, ...after]) : after;
  }
  const name = flow.writes.calls.get(node);
  if (name) checkWriteInPlace(flow, name, flow.code.unit.draft.toSource(node), contexts);
  return contexts;
}

/** A body or section may stand in an attribute's value or a string, as its text, but is never code or a name. A stack has no text yet. */
function checkInnerPage(flow: Flow, output: ValueOutput, expression: Node): void {
  const context = flow.outputs.firstContexts.get(output);
  const encoder = output.landing?.encoder.name ?? "";
  if (!context || encoder === "htmlText") return;
  const takesText = TAKES_TEXT.test(encoder) && !isInName(innermost(context));
  for (const choice of alternatives(expression)) {
    const call = choice.type === "AwaitExpression" ? unwrap(choice.argument) : choice;
    const { renders } = flow.code.factsOf(call);
    if (renders === "stack" || (!takesText && (renders === "body" || renders === "section")))
      flow.report(
        encodingProblems.markupOutOfPlace(flow.code.called(call) as string, describe(context)),
        output.source,
      );
  }
}

export function throughValue(
  flow: Flow,
  node: NodeOf<"ThrowStatement">,
  output: ValueOutput,
  from: Contexts,
): Contexts {
  const expression = flow.code.asWritten(node.argument);
  const callsRaw = flow.code.called(expression) === "Html.Raw" && !flow.code.wrapsJson(expression);
  const isRaw = callsRaw || flow.signs.fallbacks.has(expression);
  const ready = throughExpression(flow, node.argument, from);
  const after = throughEach(ready, (context) => flow.outputs.throughValue(output, context, isRaw));
  checkInnerPage(flow, output, expression);
  flow.values.set(output, expression);
  return after;
}

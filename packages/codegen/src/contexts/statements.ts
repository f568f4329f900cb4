// The flow of contexts through each kind of statement.
import { encodingProblems } from "@razorts/diagnostics";
import type { Node, NodeOf } from "../analyse/code-index.ts";
import { describe, openConstruct } from "./context.ts";
import { type Contexts, MOST_CONTEXTS, throughEach, union } from "./context-set.ts";
import { throughExpression, throughValue } from "./expressions.ts";
import type { Flow } from "./flow.ts";

type Loop = NodeOf<"ForStatement" | "ForInStatement" | "ForOfStatement" | "WhileStatement" | "DoWhileStatement">;

function throughAll(flow: Flow, statements: readonly Node[], from: Contexts): Contexts {
  let contexts = from;
  for (const statement of statements) contexts = throughStatement(flow, statement, contexts);
  return contexts;
}

function throughIf(flow: Flow, first: NodeOf<"IfStatement">, from: Contexts): Contexts {
  let ends: Contexts = [];
  let contexts = from;
  let node: Node | null = first;
  for (; node?.type === "IfStatement"; node = node.alternate) {
    contexts = throughExpression(flow, node.test, contexts);
    ends = union([...ends, ...throughStatement(flow, node.consequent, contexts)]);
  }
  return union([...ends, ...(node ? throughStatement(flow, node, contexts) : contexts)]);
}

function throughLoop(flow: Flow, node: Loop, from: Contexts): Contexts {
  const ready = throughExpression(flow, "init" in node ? node.init : "right" in node ? node.right : undefined, from);
  return flow.within(node, ready, (target) => {
    const ends: Contexts[] = [];
    const starts = flow.repeat(node, ready, (contexts) => {
      const end = union([...throughStatement(flow, node.body, contexts), ...target.continues.splice(0)]);
      const updated = throughExpression(flow, "update" in node ? node.update : undefined, end);
      ends.push(updated);
      return throughExpression(flow, "test" in node ? node.test : undefined, updated);
    });
    return node.type === "DoWhileStatement" ? ends.flat() : starts;
  });
}

function throughSwitch(flow: Flow, node: NodeOf<"SwitchStatement">, from: Contexts): Contexts {
  const ready = throughExpression(flow, node.discriminant, from);
  return flow.within(node, ready, () => {
    let fallen: Contexts = [];
    for (const { consequent } of node.cases) fallen = throughAll(flow, consequent, union([...ready, ...fallen]));
    return node.cases.some(({ test }) => test === null) ? fallen : [...fallen, ...ready];
  });
}

function throughFragment(flow: Flow, node: NodeOf<"TryStatement">, from: Contexts): Contexts {
  const fragment = flow.code.unit.fragments.get(node.start);
  const ends = throughStatement(flow, node.block, from);
  if (!fragment) return ends;
  const open = from.find(openConstruct);
  if (open) flow.report(encodingProblems.fragmentOutOfPlace(describe(open)), fragment.name);
  else flow.requireClosed("fragment", ends, fragment.name);
  return ends;
}

/** A throw takes the output back to the end of the last whole tag, or to the `try` if that stands inside one. */
function throughTry(flow: Flow, node: NodeOf<"TryStatement">, from: Contexts): Contexts {
  if (!flow.code.unit.draft.isVerbatim(node.start)) return throughFragment(flow, node, from);
  flow.noteTry(node.block, from);
  let ends = throughStatement(flow, node.block, from);
  if (node.handler) {
    flow.noteTry(node.finalizer && node.handler.body, from);
    ends = union([...ends, ...throughStatement(flow, node.handler.body, from)]);
  }
  if (!node.finalizer) return ends;
  return throughStatement(flow, node.finalizer, union([...from, ...ends]));
}

function throughOutput(flow: Flow, node: NodeOf<"DebuggerStatement" | "ThrowStatement">, from: Contexts): Contexts {
  const output = flow.code.outputOf(node);
  if (!output) return node.type === "ThrowStatement" ? [] : from;
  if (from.length > MOST_CONTEXTS) return flow.giveUp(output.source, from);
  if (output.kind === "value") return throughValue(flow, node as NodeOf<"ThrowStatement">, output, from);
  return throughEach(from, (context) => flow.outputs.throughStatic(output, context));
}

export function throughStatement(flow: Flow, node: Node, from: Contexts): Contexts {
  if (from.length === 0) return from;
  switch (node.type) {
    case "DebuggerStatement":
    case "ThrowStatement":
      return throughOutput(flow, node, from);
    case "BlockStatement":
    case "StaticBlock":
      return throughAll(flow, node.body, from);
    case "IfStatement":
      return throughIf(flow, node, from);
    case "ForStatement":
    case "ForInStatement":
    case "ForOfStatement":
    case "WhileStatement":
    case "DoWhileStatement":
      return throughLoop(flow, node, from);
    case "SwitchStatement":
      return throughSwitch(flow, node, from);
    case "TryStatement":
      return throughTry(flow, node, from);
    case "LabeledStatement":
      return flow.within(node, from, () => throughStatement(flow, node.body, from));
    case "ReturnStatement":
      return flow.jump(node, throughExpression(flow, node.argument, from));
    case "BreakStatement":
    case "ContinueStatement":
      return flow.jump(node, from);
    default:
      return throughExpression(flow, node, from);
  }
}

// Follows the browser's state through a view's control flow, to pick each value's encoder at build time.
// Every branch is followed by itself, and branches may differ for as long as no value depends on it.
import { encodingProblems, type Problem, type Span } from "@razorts/diagnostics";
import { type FunctionNode, isFunction, type Node, type NodeOf, parentOf } from "../analyse/code-index.ts";
import type { InPlaceWrites } from "../analyse/in-place.ts";
import type { Signs } from "../analyse/signs.ts";
import type { ViewCode } from "../analyse/view-code.ts";
import type { ValueOutput } from "../draft/outputs.ts";
import { type Context, copyContext, describe, innermost, openConstruct, TEXT } from "./context.ts";
import { type Contexts, IN_TEXT, SeenContexts, union } from "./context-set.ts";
import { isInlineCallback, throughExpression } from "./expressions.ts";
import { findOwnText, type OwnText } from "./literals.ts";
import { aheadOfValue, OutputPass } from "./outputs.ts";
import { warnOfSplitText } from "./split-text.ts";
import { throughStatement } from "./statements.ts";

/** Something that a `break`, `continue` or `return` can leave. */
interface JumpTarget {
  node: Node;
  entries: Contexts;
  breaks: Context[];
  continues: Context[];
}

type Jump = NodeOf<"ReturnStatement" | "BreakStatement" | "ContinueStatement">;

/** How the output is taken back when a block of a `try` throws. */
export type Recovery = "unfinishedConstruct" | "checkpoint" | "heldCheckpoint";

export interface Encoding {
  /** What the view leaves open at its end. */
  endsInside: string | undefined;
  recoveries: Map<Node, Recovery>;
  ownText: OwnText;
  /** Whether a value or a branch may stand in a client-side template or a conditional comment. */
  hasEmbedded: boolean;
}

function hasLabel(node: Node, label: string): boolean {
  for (let step = parentOf(node); step?.type === "LabeledStatement"; step = parentOf(step)) {
    if (step.label.name === label) return true;
  }
  return false;
}

function isLeftBy(node: Node, jump: Jump): boolean {
  if (jump.type === "ReturnStatement") return isFunction(node);
  const isLoop = /^(?:For|While|DoWhile)/.test(node.type);
  if (jump.type === "ContinueStatement") return isLoop && (!jump.label || hasLabel(node, jump.label.name));
  if (jump.label) return node.type === "LabeledStatement" && node.label.name === jump.label.name;
  return isLoop || node.type === "SwitchStatement";
}

export class Flow {
  readonly code: ViewCode;
  readonly writes: InPlaceWrites;
  readonly signs: Signs;
  readonly outputs: OutputPass;
  /** The nodes that hold something which writes. The rest need no visit. */
  readonly leadsToOutput: Set<Node> = new Set();
  readonly recoveries: Map<Node, Recovery> = new Map();
  /** Each value that was reached, with its expression as the author wrote it. */
  readonly values: Map<ValueOutput, Node> = new Map();
  readonly #targets: JumpTarget[] = [];
  readonly #seen = new Map<Node, SeenContexts>();

  constructor(code: ViewCode, writes: InPlaceWrites, signs: Signs) {
    this.code = code;
    this.signs = signs;
    this.writes = writes;
    const placeholders = [...code.all("DebuggerStatement"), ...code.all("ThrowStatement")].filter((node) =>
      code.outputOf(node),
    );
    for (const node of [...placeholders, ...writes.calls.keys()]) {
      for (let step: Node | undefined = node; step && !this.leadsToOutput.has(step); step = parentOf(step))
        this.leadsToOutput.add(step);
    }
    const catches = code
      .all("TryStatement")
      .some((node) => code.unit.draft.isVerbatim(node.start) && this.leadsToOutput.has(node));
    this.outputs = new OutputPass(code.unit, catches);
  }

  report(problem: Problem, span: Span): void {
    this.code.unit.reporter.report(problem, span);
  }

  giveUp(span: Span, [one = TEXT, other = TEXT]: Contexts): Contexts {
    this.report(encodingProblems.branchesDisagree(describe(one), describe(other)), span);
    return [];
  }

  requireClosed(what: string, ends: Contexts, span: Span): void {
    const construct = ends.map(openConstruct).find(Boolean);
    if (construct) this.report(encodingProblems.endsOpen(what, construct), span);
  }

  noteTry(block: Node | null, entries: Contexts): void {
    if (!block || !this.leadsToOutput.has(block)) return;
    if (entries.some((context) => context.held)) this.recoveries.set(block, "heldCheckpoint");
    else if (entries.some(openConstruct)) this.recoveries.set(block, "checkpoint");
    else if (!this.recoveries.has(block)) this.recoveries.set(block, "unfinishedConstruct");
  }

  /** Follows a statement or function that jumps can leave. */
  within(node: Node, entries: Contexts, follow: (target: JumpTarget) => Contexts): Contexts {
    const target: JumpTarget = { node, entries, breaks: [], continues: [] };
    this.#targets.push(target);
    const ends = follow(target);
    this.#targets.pop();
    return union([...ends, ...target.breaks]);
  }

  jump(node: Jump, from: Contexts): Contexts {
    const target = this.#targets.findLast((candidate) => isLeftBy(candidate.node, node));
    if (!target) return [];
    const allowed = new Set([undefined, ...target.entries.map(openConstruct)]);
    for (const context of from) {
      const construct = openConstruct(context);
      if (allowed.has(construct)) (node.type === "ContinueStatement" ? target.continues : target.breaks).push(context);
      else {
        const keyword = node.type.replace("Statement", "").toLowerCase();
        this.report(encodingProblems.jumpLeavesOpen(keyword, construct ?? ""), this.code.unit.draft.toSource(node));
      }
    }
    return [];
  }

  /** Runs a body until it leads to no new context. Gives the new contexts that it may start in. */
  repeat(node: Node, entries: Contexts, body: (contexts: Contexts) => Contexts): Contexts {
    const seen = this.#seen.get(node) ?? new SeenContexts();
    this.#seen.set(node, seen);
    const starts: Context[] = [];
    for (let fresh = seen.unseen(entries); fresh.length > 0; fresh = seen.unseen(body(fresh))) starts.push(...fresh);
    return seen.isFull ? this.giveUp(this.code.unit.draft.toSource(node), starts) : starts;
  }

  isReadInline(node: FunctionNode): boolean {
    return isInlineCallback(node) && this.writes.functions.has(node);
  }

  throughFunction(node: FunctionNode, entries: Contexts): Contexts {
    const { body } = node;
    if (!body) return entries;
    return this.within(node, entries, () =>
      body.type === "BlockStatement" ? throughStatement(this, body, entries) : throughExpression(this, body, entries),
    );
  }

  throughCallback(node: FunctionNode, entries: Contexts): Contexts {
    return this.repeat(node, entries, (contexts) => this.throughFunction(node, contexts));
  }
}

/** Text, and inside the same SVG or MathML as the expression that the function stands in. */
function startOf({ code, outputs }: Flow, node: Node): Contexts {
  let step = parentOf(node);
  while (step && !code.outputOf(step)) step = parentOf(step);
  const output = step && code.outputOf(step);
  const foreign = (output && outputs.firstContexts.get(output)?.foreign) ?? [];
  return foreign.length > 0 ? [Object.assign(copyContext(TEXT), { foreign })] : IN_TEXT;
}

/** Gives every output its steps or its landing. */
export function chooseEncoders(code: ViewCode, writes: InPlaceWrites, signs: Signs): Encoding {
  const flow = new Flow(code, writes, signs);
  let endsInside: string | undefined;
  const functions = new Set([...code.all("ArrowFunctionExpression"), ...writes.functions]);
  for (const node of [...functions].sort((a, b) => a.start - b.start)) {
    const block = code.blockOf(node);
    if (!block && (!writes.functions.has(node) || flow.isReadInline(node))) continue;
    const ends = flow.throughFunction(node, startOf(flow, node));
    const span = block?.name ?? block?.source ?? code.unit.draft.toSource({ start: node.start, end: node.start + 1 });
    if (block?.kind !== "view") flow.requireClosed(block?.kind ?? "function", ends, span);
    else {
      // A page may end as it likes, but not with text that is still waiting to be judged.
      flow.requireClosed(
        "view",
        ends.filter((context) => context.held),
        { start: span.end, end: span.end },
      );
      endsInside = ends.map(openConstruct).find(Boolean);
    }
  }
  const ownText: OwnText = { literals: new Map(), kept: new Map(), names: new Set() };
  for (const [output, expression] of flow.values) {
    const context = flow.outputs.firstContexts.get(output);
    if (!context) continue;
    const place = { context: innermost(context), ahead: aheadOfValue(output) };
    findOwnText(code, output, expression, place, ownText);
    warnOfSplitText(code, output, expression, place, flow.values.get(output.next as ValueOutput));
  }
  return { endsInside, recoveries: flow.recoveries, ownText, hasEmbedded: flow.outputs.hasEmbedded };
}

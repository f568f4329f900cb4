// Finds which blocks are async, and keeps each one's output current across its awaits.
import type { Block } from "../draft/outputs.ts";
import { type Node, type NodeOf, parentOf } from "./code-index.ts";
import type { ViewCode } from "./view-code.ts";

/** With its last brace, so that it is wider than any statement in it and its wrap stays outside theirs. */
function inside({ start, end }: Node): { start: number; end: number } {
  return { start: start + 1, end };
}

function rewriteForAwait(code: ViewCode, loop: NodeOf<"ForOfStatement">, reenter: string): void {
  const { draft, names } = code.unit;
  // The space is for `of[a, b]`.
  draft.wrap(loop.right, ` ${names.call("paced")}(${names.out}, `, ")");
  if (loop.body.type === "BlockStatement") draft.wrap(inside(loop.body), ` ${reenter}`, "");
  else {
    // Likewise wider than the body, which may be a call that gets a wrap later.
    const { start, end } = loop.body;
    draft.wrap({ start, end: end + 1 }, `{ ${reenter} `, "");
    draft.wrap({ start: start - 1, end }, "", " }");
  }
  let statement: Node = loop;
  while (parentOf(statement)?.type === "LabeledStatement") statement = parentOf(statement) as Node;
  // `finally` also covers a jump out of the loop, which awaits the iterator's end.
  draft.wrap(statement, "try { ", ` } finally { ${reenter} }`);
}

/** Markup that awaits holds up the block around it, as a bare `await` would. A function or a class cannot be held up. */
export function blockWaitingFor(code: ViewCode, markup: Node): Block | undefined {
  const owner = code.functionAround(markup);
  for (let step = parentOf(markup); step && step !== owner; step = parentOf(step)) {
    if (step.type === "ClassBody") return undefined;
  }
  return code.blockOf(owner);
}

export function handleAwaits(code: ViewCode): void {
  const { draft, names, blocks, options } = code.unit;
  const loops = code.all("ForOfStatement").filter((loop) => loop.await);
  const declarations = code.all("VariableDeclaration").filter(({ kind }) => kind === "await using");
  for (const block of blocks.values()) block.isAsync = false;
  for (const node of [...code.all("AwaitExpression"), ...loops, ...declarations]) {
    const block = code.blockAround(node);
    if (block) block.isAsync = true;
  }
  for (const node of code.all("ArrowFunctionExpression").toReversed()) {
    const block = code.blockOf(node);
    const waiting = block?.kind === "markup" && block.isAsync && blockWaitingFor(code, node);
    if (waiting) waiting.isAsync = true;
  }
  if (options.tolerant) return;

  const reenter = `${names.call("reenter")}(${names.out});`;
  for (const node of code.all("AwaitExpression")) {
    if (!code.blockAround(node)) continue;
    // From after the keyword, so that the operand keeps any brackets of its own.
    draft.wrap({ start: node.start + "await".length, end: node.end }, ` ${names.call("pause")}(${names.out},`, ")");
    draft.wrap(node, `${names.call("resume")}(${names.out}, `, ")");
  }
  for (const loop of loops) if (code.blockAround(loop)) rewriteForAwait(code, loop, reenter);
  // A rejection skips `resume`.
  for (const node of code.all("TryStatement")) {
    if (!code.blockAround(node)?.isAsync) continue;
    for (const block of [node.handler?.body, node.finalizer]) if (block) draft.wrap(inside(block), ` ${reenter}`, "");
  }
}

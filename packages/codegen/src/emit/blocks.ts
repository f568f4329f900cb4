// Sections, helpers and delegates, and the `try` blocks that must take output back.
import { findBinding, type Node, scopeOf } from "../analyse/code-index.ts";
import type { Recovery } from "../contexts/flow.ts";
import { quote } from "../draft/chunk.ts";
import type { Block } from "../draft/outputs.ts";
import type { Emitter } from "./emitter.ts";
import { writerOf } from "./outputs.ts";

function printEnds(
  { names }: Emitter,
  kind: Exclude<Block["kind"], "view">,
  { name, isAsync }: Block,
  usesItem: boolean,
): [head: string, tail: string] {
  const body = `${isAsync ? "async " : ""}(${names.out}) => {`;
  const capture = `${names.call(isAsync ? "captureAsync" : "capture")}(${names.page}, ${body}`;
  const markup = `${names.runtime}.Markup`;
  switch (kind) {
    case "section":
      return [
        `${names.call("section")}(${names.page}, ${quote(name?.value ?? "")}, ${body}`,
        isAsync ? "}, true);" : "});",
      ];
    case "helper":
      return [`: ${isAsync ? `globalThis.Promise<${markup}>` : markup} { return ${capture}`, "}); }"];
    case "delegate":
      // The draft's brackets stay, since they part it from a word before it, as in `return@<b></b>`.
      return [`(${names.call("delegate")}((${usesItem ? "item" : ""}) => ${capture}`, "})))"];
  }
}

export function emitBlocks(emitter: Emitter): void {
  const { analysis, draft, options } = emitter;
  const unusedItems = new Set<Block | undefined>();
  for (const node of analysis?.code.all("ArrowFunctionExpression") ?? []) {
    const block = analysis?.code.blockOf(node);
    if (block?.kind === "delegate" && findBinding("item", scopeOf(node.body))?.uses.length === 1)
      unusedItems.add(block);
  }
  for (const block of emitter.blocks.values()) {
    if (block.kind === "view") continue;
    const [head, tail] = printEnds(emitter, block.kind, block, options.tolerant || !unusedItems.has(block));
    draft.replace(block.head, head);
    draft.replace(block.tail, tail);
  }
}

/** A throw inside a merged tag leaves that tag's own output current. */
function keepOutput(emitter: Emitter, inFunction: boolean): [keep: string, restore: string] {
  const { names } = emitter;
  const kept = names.numbered("_kept");
  const restore = `${inFunction ? "" : `${names.out} = ${kept}; `}${names.call("reenter")}(${kept}); `;
  return [`const ${kept} = ${writerOf(emitter, inFunction)}; `, restore];
}

function emitRecovery(emitter: Emitter, block: Node, recovery: Recovery): void {
  const { names, draft, analysis } = emitter;
  const inFunction = !analysis?.code.blockAround(block);
  const out = writerOf(emitter, inFunction);
  const error = names.numbered("_error");
  const writers = recovery === "heldCheckpoint" ? [out, `${out}.held`] : recovery === "checkpoint" ? [out] : [];
  const checkpoints = writers.map((writer) => ({ writer, name: names.numbered("_checkpoint") }));
  const save = checkpoints.map(({ writer, name }) => `const ${name} = ${writer}.checkpoint(); `).join("");
  const discard = checkpoints.map(({ writer, name }) => `${names.call("discardFrom")}(${writer}, ${name});`).join(" ");
  const [keep, restore] = emitter.mergedTags.length > 0 ? keepOutput(emitter, inFunction) : ["", ""];
  draft.wrap(
    block,
    `{ ${keep}${save}try `,
    ` catch (${error}) { ${restore}${discard || `${names.call("discardUnfinished")}(${out});`} throw ${error}; } }`,
  );
}

export function emitRecoveries(emitter: Emitter): void {
  if (emitter.options.tolerant) return;
  for (const [block, recovery] of emitter.analysis?.encoding?.recoveries ?? []) emitRecovery(emitter, block, recovery);
}

// Sections, helpers, delegates, markup as a value and a component's content, and the `try` blocks that must take output back.
import { blockWaitingFor } from "../analyse/awaits.ts";
import type { Node } from "../analyse/code-index.ts";
import { findItemSources, type ItemSource } from "../analyse/delegates.ts";
import { narrowedPaths } from "../analyse/narrowed-paths.ts";
import type { Recovery } from "../contexts/flow.ts";
import { quote } from "../draft/chunk.ts";
import type { Block } from "../draft/outputs.ts";
import type { Emitter } from "./emitter.ts";
import { writerOf } from "./outputs.ts";

type Ends = [head: string, tail: string];

function bodyHead({ names }: Emitter, { isAsync }: Block): string {
  return `${isAsync ? "async " : ""}(${names.out}) => {`;
}

function captureHead(emitter: Emitter, block: Block): string {
  const { names } = emitter;
  return `${names.call(block.isAsync ? "captureAsync" : "capture")}(${names.page}, ${bodyHead(emitter, block)}`;
}

function sectionEnds(emitter: Emitter, block: Block): Ends {
  const { names } = emitter;
  return [
    `${names.call("section")}(${names.page}, ${quote(block.name?.value ?? "")}, ${bodyHead(emitter, block)}`,
    block.isAsync ? "}, true);" : "});",
  ];
}

function pushEnds(emitter: Emitter, block: Block, node: Node | undefined): Ends {
  const { names, constants } = emitter;
  // A constant of the module is the same in every run of the block, and like no other view's.
  const once = block.kind === "pushOnce" ? constants.add("_once", `{ at: ${block.source.start} }`) : "void 0";
  const args = `${names.page}, ${quote(block.name?.value ?? "")}, ${once}`;
  if (block.isAsync) {
    const [head, tail] = keepingTypes(emitter, node, `${names.call("pushAsync")}(${args}, ${bodyHead(emitter, block)}`);
    return [`{ ${head}`, `${tail}; }`];
  }
  // Called on the spot, to keep the narrowing of an `@if` around it.
  const open = names.numbered("_push");
  return [
    `{ const ${open} = ${names.call("beginPush")}(${args}); if (${open}) try { (${bodyHead(emitter, block)}`,
    `})(${open}.out); ${open}.keep(); } finally { ${open}.end(); } }`,
  ];
}

function helperEnds(emitter: Emitter, block: Block): Ends {
  const markup = `${emitter.names.runtime}.Markup`;
  const type = block.isAsync ? `globalThis.Promise<${markup}>` : markup;
  return [`: ${type} { return ${captureHead(emitter, block)}`, "}); }"];
}

/** The draft's brackets stay, since they part it from a word before it, as in `return@<b></b>`. */
function delegateEnds(emitter: Emitter, block: Block, item: ItemSource): Ends {
  return [
    `(${emitter.names.call("delegate")}((${item === "none" ? "" : "item"}) => ${captureHead(emitter, block)}`,
    item === "argumentOrOuter" ? "}), (): unknown => item))" : "})))",
  ];
}

/** Carries the types of narrowed paths into the call's async function. No path is read when it runs. */
function keepingTypes({ names, analysis, options }: Emitter, node: Node | undefined, call: string): Ends {
  const paths = analysis && node && options.emit !== "js" ? narrowedPaths(analysis.code, node) : [];
  if (paths.length === 0) return [call, "})"];
  const known = paths.map(() => names.numbered("_known"));
  const pass = `${names.call("pass")}()`;
  const assumed = paths.map((path, index) => `${names.call("assume")}<typeof ${known[index]}>(${path});`).join(" ");
  // A path need not exist here in every member of a union.
  const lenient = (code: string): string => `\n// @ts-ignore\n${code}\n`;
  return [
    `((${known.join(", ")}) => ${call}${lenient(`if (0 as number) { ${assumed} } else ${pass};`)}`,
    `}))(${lenient(paths.map((path) => `(0 as number) ? ${path} : ${pass}`).join(", "))})`,
  ];
}

function markupEnds(emitter: Emitter, block: Block, node: Node | undefined): Ends {
  const { names, analysis } = emitter;
  const body = bodyHead(emitter, block);
  if (block.isAsync) {
    const isAwaited = block.kind === "markup" && analysis && node && blockWaitingFor(analysis.code, node);
    const call = isAwaited ? captureHead(emitter, block) : `${names.call("capturePending")}(${names.page}, ${body}`;
    const [head, tail] = keepingTypes(emitter, node, call);
    if (!isAwaited) return [`(${head}`, `${tail})`];
    return [`(${names.call("resume")}(${names.out}, await ${names.call("pause")}(${names.out}, ${head}`, `${tail})))`];
  }
  // No callback: only a function that is called on the spot keeps the narrowing of `Model.a && <b>@Model.a.b</b>`.
  const open = names.numbered("_markup");
  return [
    `(((${open}) => { try { (${body}`,
    `})(${open}.out); } finally { ${open}.end(); } return ${open}.value(); })(${names.call("beginMarkup")}(${names.page})))`,
  ];
}

export function emitBlocks(emitter: Emitter): void {
  const { analysis, draft, options } = emitter;
  const code = analysis?.code;
  const items = code && !options.tolerant ? findItemSources(code) : undefined;
  const nodes = new Map(code?.all("ArrowFunctionExpression").map((node) => [code.blockOf(node), node]));
  const printers: Record<Exclude<Block["kind"], "view">, (block: Block) => Ends> = {
    section: (block) => sectionEnds(emitter, block),
    push: (block) => pushEnds(emitter, block, nodes.get(block)),
    pushOnce: (block) => pushEnds(emitter, block, nodes.get(block)),
    helper: (block) => helperEnds(emitter, block),
    delegate: (block) => delegateEnds(emitter, block, items?.get(block) ?? "argument"),
    content: (block) => markupEnds(emitter, block, nodes.get(block)),
    markup: (block) => markupEnds(emitter, block, nodes.get(block)),
  };
  for (const block of emitter.blocks.values()) {
    if (block.kind === "view") continue;
    const [head, tail] = printers[block.kind](block);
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

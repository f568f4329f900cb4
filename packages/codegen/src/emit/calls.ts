// Rewrites the calls that the compiler knows.
import { type Node, parentOf } from "../analyse/code-index.ts";
import type { Call, ViewCode } from "../analyse/view-code.ts";
import type { PartialCall } from "../analyse/view-names.ts";
import { isOrdinaryText } from "../contexts/landing.ts";
import { quote } from "../draft/chunk.ts";
import type { Emitter } from "./emitter.ts";
import { writeField } from "./helpers.ts";
import { writerOf } from "./outputs.ts";

const COMMENT = /\/\/.*|\/\*[\s\S]*?\*\//g;

/** A literal name becomes a link, which finds its view once and gives the model its type. */
function linkPartial({ names, constants, views, draft }: Emitter, { call, name, target }: PartialCall): void {
  const type = target === undefined ? "unknown" : `${names.runtime}.ModelOf<typeof ${views.nameOf(target)}>`;
  const link = constants.add("_partial", `${names.call("link")}<${type}>(${quote(name)})`);
  const first = call.arguments[0] as Node;
  draft.replace(first, link);
  if (call.arguments.length > 1) return;
  // The model goes last of all, since the name may have brackets of its own. A misfit is still reported at the name.
  const after = draft.slice({ start: first.end, end: call.end }).map(({ text }) => text);
  const hasComma = after.join("").replace(COMMENT, "").includes(",");
  draft.replace(
    { start: call.end - 1, end: call.end },
    `${hasComma ? "" : ","} ${names.page}.Model)`,
    draft.toSource(first),
  );
}

/** Makes a call that would return markup write it instead. False if it has not the plain form. */
function writeDirectly(emitter: Emitter, code: ViewCode, call: Call, isLinked: boolean): boolean {
  const { names, draft } = emitter;
  const { writer, renders } = code.factsOf(call);
  const lacksModel = renders === "partial" && call.arguments.length < 2 && !isLinked;
  const isPlain = !call.typeArguments && !call.optional && call.arguments.every(({ type }) => type !== "SpreadElement");
  const opensAtOnce = draft.slice({ start: call.callee.end, end: call.callee.end + 1 })[0]?.text === "(";
  if (!writer || lacksModel || !isPlain || !opensAtOnce || call.start !== call.callee.start) return false;
  draft.replace(
    { start: call.start, end: call.callee.end + 1 },
    `${names.call(writer)}(${names.page}${call.arguments.length > 0 ? ", " : ""}`,
  );
  code.remove(call.callee);
  return true;
}

/** `RenderBody();` and `RenderSection("Name");` write in place when they stand alone. */
function writeStatement(emitter: Emitter, code: ViewCode, call: Call): void {
  const parent = parentOf(call) as Node;
  if (parent.type !== "AwaitExpression" && writeDirectly(emitter, code, call, false)) return;
  const out = writerOf(emitter, !code.blockAround(call));
  emitter.draft.wrap(
    parent.type === "AwaitExpression" ? parent : call,
    `${out}.${emitter.isText ? "plain" : "text"}(`,
    ")",
  );
}

function assignLayout({ names, draft }: Emitter, code: ViewCode): void {
  for (const use of code.usesOf("Layout")) {
    const holder = parentOf(use)?.type === "AssignmentPattern" ? parentOf(parentOf(use) as Node) : parentOf(use);
    const isShorthand = holder?.type === "Property" && holder.shorthand && holder.start === use.start;
    draft.replace(use, `${isShorthand ? "Layout: " : ""}${names.page}.Layout`);
    code.remove(use);
  }
}

export function emitCalls(emitter: Emitter): void {
  if (!emitter.analysis) return;
  const { code, viewNames } = emitter.analysis;
  for (const partial of viewNames.partialCalls) linkPartial(emitter, partial);
  // The rest only changes how the view runs, and would cost an editor the author's own words.
  if (emitter.options.tolerant) return;
  assignLayout(emitter, code);
  const linked = new Set<Node>(viewNames.partialCalls.map(({ call }) => call));
  for (const statement of code.all("ThrowStatement")) {
    const output = code.outputOf(statement);
    const call = statement.argument;
    if (output?.kind !== "value" || call.type !== "CallExpression" || output.conditional || output.space) continue;
    const { landing } = output;
    const isInText = landing
      ? isOrdinaryText(landing) && landing.before.length + landing.after.length === 0
      : emitter.isText;
    // Without brackets of its own, the call cannot run on from a line that lacks its semicolon.
    const isBare = emitter.draft
      .slice({ start: output.code.start, end: call.start })
      .every(({ text }) => text.trim() === "");
    if (!isInText || !isBare) continue;
    output.writesItself =
      writeDirectly(emitter, code, call, linked.has(call)) || writeField(emitter, code, call, output);
  }
  for (const call of code.all("CallExpression")) {
    if (code.factsOf(call).writesInPlace === "asStatement" && code.isStatement(call))
      writeStatement(emitter, code, call);
  }
}

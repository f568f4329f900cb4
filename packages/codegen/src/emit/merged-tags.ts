// A tag with an attribute object in it is written to an output of its own, where its attributes are merged.
import { lastAtOrBefore } from "@razorts/diagnostics";
import { alternatives, isNullish, stringValue } from "../analyse/view-code.ts";
import type { Emitter } from "./emitter.ts";

/** Where the values are that may be attribute objects, in order. */
function findObjects({ analysis }: Emitter): number[] {
  const statements = analysis?.code.all("ThrowStatement") ?? [];
  return statements.flatMap((node) => {
    const output = analysis?.code.outputOf(node);
    const isAmongAttributes = output?.kind === "value" && output.landing?.encoder.name === "amongAttributes";
    if (!isAmongAttributes || analysis?.signs.fallbacks.has(node.argument)) return [];
    const isText = alternatives(node.argument).every((each) => isNullish(each) || stringValue(each) !== undefined);
    return isText ? [] : node.start;
  });
}

export function emitMergedTags(emitter: Emitter): void {
  const { mergedTags, draft, names, analysis } = emitter;
  if (mergedTags.length === 0 || !analysis) return;
  const objects = findObjects(emitter);
  const statements = new Map(analysis.code.all("ExpressionStatement").map((node) => [node.start, node]));
  for (const { begin, end, isVersioned } of mergedTags) {
    const last = objects[lastAtOrBefore(objects, end.start)] ?? -1;
    const statement = statements.get(begin.start);
    for (const call of [begin, end]) {
      if (!isVersioned && (last < begin.start || last > end.start)) draft.replace(call, "");
      else if (statement && analysis.code.blockAround(statement)) draft.wrap(call, `${names.out} = `, "");
    }
  }
}

import type { Reading } from "../reading.ts";

const TAG = /<(\/?)([A-Za-z][\w.]*)(?:\s[^<>]*)?>/g;

const endTags = new WeakMap<Reading, Map<number, number>>();

function pairTags(text: string): Map<number, number> {
  const pairs = new Map<number, number>();
  const open = new Map<string, number[]>();
  for (const { 0: tag, 1: slash, 2: name = "", index } of text.matchAll(TAG)) {
    const key = name.toLowerCase();
    const starts = open.get(key) ?? [];
    open.set(key, starts);
    if (slash) pairs.set(starts.pop() ?? -1, index);
    else if (!tag.endsWith("/>")) starts.push(index);
  }
  return pairs;
}

/** Where the end tag is for what may be a start tag at `at`. A guess from the text alone, to tell a tag from a type. */
export function endTagFor(reading: Reading, at: number): number | undefined {
  const pairs = endTags.get(reading) ?? pairTags(reading.text);
  endTags.set(reading, pairs);
  return pairs.get(at);
}

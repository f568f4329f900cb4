// Pairs start and end tags into elements.
import { endedBy, mayBeComponent, VOID_ELEMENTS } from "../html.ts";
import { type Content, type Element, type Gap, type Item, newGap, Unformattable } from "../layout.ts";

export interface Entry {
  gap: Gap;
  item: Item;
  /** The name, if this is an end tag. */
  closes?: string | undefined;
}

/** Printing recurses, and the parser sets elements no limit. */
const DEEPEST = 200;

function isOpen(item: Item): item is Element {
  if (item.kind !== "element" || item.selfClosing || item.endTag || item.content) return false;
  return mayBeComponent(item.name) || !VOID_ELEMENTS.has(item.name);
}

function toContent(entries: readonly Entry[], last: Gap): Content {
  return { items: entries.map(({ item }) => item), gaps: [...entries.map(({ gap }) => gap), last] };
}

/** Gives an element with no end tag, as in `<li>a<li>b`, what follows it. The gap at its end stays outside. */
function closeImplied(entries: readonly Entry[]): Entry[] {
  const closed: Entry[] = [];
  for (let index = 0; index < entries.length; ) {
    const entry = entries[index++] as Entry;
    closed.push(entry);
    const element = entry.item;
    if (!isOpen(element)) continue;
    const enders = endedBy(element.name);
    const ends = ({ item, closes }: Entry) =>
      item.kind === "element" ? enders?.has(item.name) : closes || !/^(?:word|value|kept)$/.test(item.kind);
    const first = index;
    while (enders && index < entries.length && !ends(entries[index] as Entry)) index++;
    if (index === first) continue;
    element.content = toContent(closeImplied(entries.slice(first, index)), newGap(false, ""));
    element.end = (entries[index - 1] as Entry).item.end;
  }
  return closed;
}

export function nest(entries: readonly Entry[], last: Gap): Content {
  const pending: Entry[] = [];
  const openByName = new Map<string, { index: number; element: Element }[]>();
  const heights = new Map<Item, number>();
  for (const entry of entries) {
    const { item, closes, gap } = entry;
    const candidates = openByName.get(closes?.toLowerCase() ?? "") ?? [];
    let open = candidates.pop();
    while (open && pending[open.index]?.item !== open.element) open = candidates.pop();
    if (open) {
      const inner = pending.splice(open.index + 1);
      const height = inner.reduce((most, child) => Math.max(most, heights.get(child.item) ?? 0), 0) + 1;
      if (height > DEEPEST) throw new Unformattable();
      heights.set(open.element, height);
      open.element.content = toContent(closeImplied(inner), gap);
      open.element.endTag = { start: item.start, end: item.end };
      open.element.end = item.end;
      continue;
    }
    pending.push(entry);
    if (!isOpen(item)) continue;
    const key = item.name.toLowerCase();
    if (!openByName.has(key)) openByName.set(key, []);
    openByName.get(key)?.push({ index: pending.length - 1, element: item });
  }
  return toContent(closeImplied(pending), last);
}

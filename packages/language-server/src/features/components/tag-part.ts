// Tells which part of a component's tag the cursor is in.
import type { Attribute, Name, Node } from "@razorts/parser";
import { type ComponentTag, outlineOf } from "../../views/outline.ts";
import { type EditorView, offsetInTemplate, touches } from "../../views/view.ts";

/** Its span is the word at the cursor, which is empty where one has yet to be typed. */
export type TagPart = Name & { tag: ComponentTag } & (
    | { kind: "tag" | "slot" | "afterValue" }
    | { kind: "attribute"; attribute?: Attribute }
    | { kind: "value"; attribute: Attribute }
  );

export function attributesOf({ node }: ComponentTag): Attribute[] {
  return node.children.filter((child) => child.kind === "attribute");
}

/** Only text counts: from an `@` on, and in `asp-for`, a value is code. */
function inValue(text: string, tag: ComponentTag, attribute: Attribute, offset: number): TagPart | undefined {
  const { name, value } = attribute;
  if (!value || !touches(value, offset) || /^asp-/i.test(name.value)) return undefined;
  if (text.slice(value.start, offset).includes("@")) return undefined;
  // With no closing quote yet, the value runs on into what follows.
  const isWhole = value.end < text.length && !/[<>@\r\n]|=$/.test(text.slice(offset, value.end));
  const end = isWhole ? value.end : offset;
  return { kind: "value", tag, attribute, value: text.slice(value.start, end), start: value.start, end };
}

function isBetweenAttributes(text: string, { node }: ComponentTag, offset: number): boolean {
  const before: Node | undefined = node.children.find(({ start, end }) => start < offset && offset <= end);
  if (!before || !/\s/.test(text[offset - 1] ?? "")) return false;
  return before.kind === "attribute" ? offset < before.name.start : before.kind === "text" || before.kind === "syntax";
}

function partOf(text: string, tag: ComponentTag, offset: number): TagPart | undefined {
  const tagName = [tag.name, tag.endName].find((name) => name && touches(name, offset));
  if (tagName) return { ...tag.name, ...tagName, kind: "tag", tag };
  const slot = tag.slots.find(({ start, end }) => start < offset && offset <= end);
  if (slot) {
    const start = slot.end - slot.value.length;
    return { ...(offset < start ? { value: "", start: offset, end: offset } : { ...slot, start }), kind: "slot", tag };
  }
  for (const attribute of attributesOf(tag)) {
    if (touches(attribute.name, offset)) return { ...attribute.name, kind: "attribute", tag, attribute };
    const value = inValue(text, tag, attribute, offset);
    if (value) return value;
    if (offset === attribute.end && attribute.quote && offset !== attribute.value?.end)
      return { kind: "afterValue", tag, value: "", start: offset, end: offset };
  }
  if (!isBetweenAttributes(text, tag, offset)) return undefined;
  return { kind: "attribute", tag, value: "", start: offset, end: offset };
}

export function tagPartAt(view: EditorView, offset: number): TagPart | undefined {
  for (const tag of outlineOf(view).tags) {
    const part = partOf(view.template.text, tag, offset);
    if (part) return part;
  }
  return undefined;
}

/** The part of a tag that this position in the module was carried from. */
export function tagPartInModule(view: EditorView, position: number): TagPart | undefined {
  const offset = offsetInTemplate(view, position);
  return offset === undefined ? undefined : tagPartAt(view, offset);
}

/** A tag's words are code in the module, but not to their author. */
export function isTagMarkup(view: EditorView, position: number): boolean {
  return tagPartInModule(view, position) !== undefined;
}

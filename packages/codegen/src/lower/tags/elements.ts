// Tags are flat in the syntax tree. This pairs those that the compiler handles into elements with children.
import type { Attribute, EndTag, MarkupNode } from "@razorts/parser";
import type { ComponentTags } from "../../component-tags.ts";
import type { Builder } from "../builder.ts";
import { isTagAttribute, readTag, type Tag } from "./read-tag.ts";

export type PairedNode = MarkupNode | Attribute | Element;

export interface Element extends Tag {
  kind: "element";
  /** The attributes that are not `asp-*`, by name in lower case. Of two with one name, browsers take the first. */
  own: Map<string, Attribute>;
  handler: TagHandler;
  /** Empty when it has no end tag. Whatever follows it is then its sibling. */
  children: PairedNode[];
  endTag: EndTag | undefined;
}

export interface TagHandler {
  takes(tag: Tag): boolean;
  /** An element whose end tag is `unused` is never paired. */
  endTag: "unused" | "optional" | "required";
  /** What it yields is lowered before it goes on. So elements nest to any depth, and use no call stack. */
  lower(builder: Builder, element: Element): Iterable<PairedNode> | undefined;
}

interface OpenTag {
  index: number;
  element: Element | undefined;
}

function toElement(tag: Tag, handler: TagHandler): Element {
  const { node, lowerName, isComponent, asp, refused } = tag;
  const own = new Map<string, Attribute>();
  for (const child of node.children) {
    if (child.kind !== "attribute" || isTagAttribute(child)) continue;
    const name = child.name.value.toLowerCase();
    if (!own.has(name)) own.set(name, child);
  }
  return { kind: "element", node, lowerName, isComponent, asp, refused, own, handler, children: [], endTag: undefined };
}

/**
 * An element and its end tag must be siblings. Where two overlap, as in `<form><select></form></select>`, only
 * one is paired: the one that requires its end tag, or else the one that ends first.
 */
export function pairElements(
  nodes: readonly (MarkupNode | Attribute)[],
  handlers: readonly TagHandler[],
  components: ComponentTags,
): readonly PairedNode[] {
  if (!nodes.some(({ kind }) => kind === "startTag")) return nodes;
  const content: PairedNode[] = [];
  const openByName = new Map<string, OpenTag[]>();
  /** The indexes in `content` of the elements that still require an end tag. */
  const waiting: number[] = [];

  const keyOf = (name = ""): string => (components.find(name) ? name : name.toLowerCase());

  function close(endTag: EndTag): boolean {
    const { index = -1, element } = openByName.get(keyOf(endTag.name))?.pop() ?? {};
    if (!element || content[index] !== element || element.handler.endTag === "unused") return false;
    if (element.handler.endTag === "optional" && (waiting.at(-1) ?? -1) > index) return false;
    while ((waiting.at(-1) ?? -1) >= index) waiting.pop();
    element.children = content.splice(index + 1);
    element.endTag = endTag;
    return true;
  }

  for (const node of nodes) {
    if (node.kind === "startTag") {
      const tag = readTag(node, components.find(node.name) !== undefined);
      const handler = handlers.find(({ takes }) => takes(tag));
      const element = handler && toElement(tag, handler);
      const index = content.push(element ?? node) - 1;
      // A plain tag counts only inside a handled one of its name, so that its end tag does not close that one.
      const open = openByName.get(keyOf(node.name)) ?? (element && []);
      if (node.selfClosing || !open) continue;
      openByName.set(keyOf(node.name), open);
      open.push({ index, element });
      if (handler?.endTag === "required") waiting.push(index);
    } else if (node.kind !== "endTag" || !close(node)) content.push(node);
  }
  return content;
}

/** The children and the end tag. */
export function afterStartTag({ children, endTag }: Element): PairedNode[] {
  return endTag ? [...children, endTag] : children;
}

export function isBlank({ unit }: Builder, node: PairedNode): boolean {
  if (node.kind === "comment" || node.kind === "syntax") return true;
  return node.kind === "text" && unit.source.slice(node).trim() === "";
}

/** Whether the element is known to hold nothing but whitespace. */
export function isEmpty(builder: Builder, { node, children, endTag }: Element): boolean {
  return endTag ? children.every((child) => isBlank(builder, child)) : node.selfClosing;
}

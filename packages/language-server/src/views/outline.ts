// A view's syntax tree, and the components' tags in it, finished or not.
import { ComponentTags } from "@razorts/codegen";
import type { Span } from "@razorts/diagnostics";
import { type Name, type Node, parse, type StartTag, type SyntaxTree } from "@razorts/parser";
import type { EditorView } from "./view.ts";

export interface ComponentTag {
  name: Name;
  /** Undefined for a component from `@import component`. */
  view: string | undefined;
  node: StartTag;
  endName: Span | undefined;
  /** From the end of each `@slot` to the end of its name, which may be empty. */
  slots: Name[];
}

export interface Outline {
  tree: SyntaxTree;
  components: ComponentTags;
  tags: ComponentTag[];
}

/** Until its brace is typed, a slot is parsed as the expression `@slot`. */
const SLOT_HEAD = /@slot([ \t]+([\p{ID_Continue}$.-]*))/uy;

function slotAt(text: string, node: Node): Name | undefined {
  SLOT_HEAD.lastIndex = node.start;
  const [whole, after = "", value = ""] = SLOT_HEAD.exec(text) ?? [];
  return whole ? { value, start: SLOT_HEAD.lastIndex - after.length, end: SLOT_HEAD.lastIndex } : undefined;
}

/** A tag that is never closed holds the rest of its block. */
function collectTags(text: string, components: ComponentTags, parent: Node, tags: ComponentTag[]): ComponentTag[] {
  const open: ComponentTag[] = [];
  for (const node of "children" in parent ? parent.children : []) {
    // `<UI.` is a tag that is half typed.
    const target = node.kind === "startTag" && components.find(node.name?.replace(/\.$/, ""));
    if (target && node.name !== undefined) {
      const name = { value: node.name, start: node.start + 1, end: node.start + 1 + node.name.length };
      const tag = { name, view: target.view, node, endName: undefined, slots: [] };
      tags.push(tag);
      if (!node.selfClosing) open.push(tag);
    } else if (node.kind === "endTag") {
      const index = open.findLastIndex(({ name }) => name.value === node.name);
      const [closed] = index < 0 ? [] : open.splice(index);
      if (closed) closed.endName = { start: node.start + 2, end: node.start + 2 + closed.name.value.length };
    } else if (node.kind === "slot" || node.kind === "expression") {
      const slot = slotAt(text, node);
      if (slot) open.at(-1)?.slots.push(slot);
    }
    collectTags(text, components, node, tags);
  }
  return tags;
}

/** The outline that the view would have with this text. */
export function outlineWith({ template, options }: EditorView, text: string): Outline {
  const components = new ComponentTags(template.name, text, options.folder, options.viewImports);
  const { tree } = parse(text, { file: template.file, isComponent: (tag) => components.find(tag) !== undefined });
  return { tree, components, tags: collectTags(text, components, tree, []) };
}

/** By a view's options, which are new with each change and which its form with a placeholder shares. */
const outlines = new WeakMap<object, Outline>();

export function outlineOf(view: EditorView): Outline {
  const outline = outlines.get(view.options) ?? outlineWith(view, view.template.text);
  outlines.set(view.options, outline);
  return outline;
}

/** The nodes that hold the character at this offset, from the outermost in. */
export function pathTo(parent: Node, offset: number): Node[] {
  const children: Node[] = "children" in parent ? parent.children : [];
  const child = children.find(({ start, end }) => start <= offset && offset < end);
  return child ? [child, ...pathTo(child, offset)] : [];
}

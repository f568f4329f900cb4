// Pairs a view's tags, which its tree keeps flat.
import { type EndTag, isXml, type Node, type StartTag, VOID_ELEMENTS, viewKindOf } from "@razorts/parser";
import { outlineOf } from "./outline.ts";
import type { EditorView } from "./view.ts";

export interface Element {
  name: string;
  startTag: StartTag;
  /** The end tag that closes it, which may be that of an element around it. */
  closedBy: EndTag | undefined;
  isComponent: boolean;
  /** False for `<br>` and `<Card />`. */
  takesEndTag: boolean;
}

/** In the order of their start tags. Tags pair across blocks, as the browser will pair them. */
export function elementsOf(view: EditorView): Element[] {
  const { tree, components } = outlineOf(view);
  const hasVoids = !isXml(viewKindOf(view.template.name));
  const elements: Element[] = [];
  const open: Element[] = [];
  const visit = (node: Node): void => {
    if (node.kind === "startTag" && node.name !== undefined) {
      const { name } = node;
      const isComponent = components.find(name) !== undefined;
      const isVoid = !isComponent && (/^partial$/i.test(name) || (hasVoids && VOID_ELEMENTS.has(name.toLowerCase())));
      const element = {
        name,
        startTag: node,
        closedBy: undefined,
        isComponent,
        takesEndTag: !isVoid && !node.selfClosing,
      };
      elements.push(element);
      if (element.takesEndTag) open.push(element);
    } else if (node.kind === "endTag") {
      const index = open.findLastIndex(({ name }) => name.toLowerCase() === node.name?.toLowerCase());
      for (const element of index < 0 ? [] : open.splice(index)) element.closedBy = node;
    }
    if ("children" in node) node.children.forEach(visit);
  };
  visit(tree);
  return elements;
}

/** The end tag that has the element's own name. */
export function endTagOf({ name, closedBy }: Element): EndTag | undefined {
  return closedBy?.name?.toLowerCase() === name.toLowerCase() ? closedBy : undefined;
}

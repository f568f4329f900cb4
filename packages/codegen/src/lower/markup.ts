import { componentProblems } from "@razorts/diagnostics";
import type { Attribute, Directive, MarkupNode } from "@razorts/parser";
import { lowerAttribute } from "./attribute.ts";
import { lowerNamedBlock } from "./blocks.ts";
import type { Builder } from "./builder.ts";
import { lowerExpression, lowerStatements } from "./code.ts";
import { lowerStartTag } from "./start-tag.ts";
import { type Element, type PairedNode, pairElements } from "./tags/elements.ts";
import { HANDLERS } from "./tags/handlers.ts";

const OPTION_LIST = /^(?:select|datalist)$/i;

export function lowerMarkup(builder: Builder, nodes: readonly (MarkupNode | Attribute)[]): void {
  lowerPaired(builder, pairElements(nodes, HANDLERS, builder.unit.components));
}

export function lowerPaired(builder: Builder, nodes: readonly PairedNode[]): void {
  for (const node of nodes) lowerNode(builder, node);
}

function lowerNode(builder: Builder, node: PairedNode): void {
  switch (node.kind) {
    case "text":
      builder.text(builder.unit.source.slice(node), node);
      break;
    case "expression":
      lowerExpression(builder, node);
      break;
    case "code":
      lowerStatements(builder, node);
      break;
    case "element":
      lowerElement(builder, node);
      break;
    case "startTag":
      if (OPTION_LIST.test(node.name ?? "")) builder.isInPlainList = true;
      lowerStartTag(builder, node, () => lowerMarkup(builder, node.children));
      break;
    case "endTag":
      if (OPTION_LIST.test(node.name ?? "")) builder.isInPlainList = false;
      if (builder.unit.components.find(node.name))
        builder.unit.reporter.report(componentProblems.strayEndTag(node.name as string), node);
      lowerMarkup(builder, node.children);
      break;
    case "attribute":
      lowerAttribute(builder, node);
      break;
    case "section":
    case "fragment":
    case "slot":
    case "push":
    case "pushOnce":
      lowerNamedBlock(builder, node);
      break;
    case "syntax":
    case "comment":
    case "functions": // These two go ahead of the view's body: see `lower`.
    case "helper":
      break;
    default:
      // Directives print nothing, and `readDirectives` has read them. Any other kind fails to compile here.
      node satisfies Directive;
  }
}

function lowerElement(builder: Builder, outermost: Element): void {
  const open: Iterator<PairedNode>[] = [[outermost].values()];
  while (open.length > 0) {
    const { done, value: node } = (open.at(-1) as Iterator<PairedNode, undefined>).next();
    if (done) open.pop();
    else if (node.kind !== "element") lowerNode(builder, node);
    else open.push((node.handler.lower(builder, node) ?? [])[Symbol.iterator]());
  }
}

import type { Attribute, MarkupNode } from "@razorts/parser";
import { lowerAttribute } from "./attribute.ts";
import { lowerNamedBlock } from "./blocks.ts";
import type { Builder } from "./builder.ts";
import { lowerExpression, lowerStatements } from "./code.ts";
import { lowerPartialTag } from "./partial-tag.ts";
import { lowerEndTag, lowerStartTag } from "./tags/tags.ts";

export function lowerMarkup(builder: Builder, nodes: readonly (MarkupNode | Attribute)[]): void {
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index] as MarkupNode | Attribute;
    switch (node.kind) {
      case "text":
      case "addressSign":
        builder.text(builder.unit.source.slice(node), node, node.kind === "addressSign");
        break;
      case "expression":
        lowerExpression(builder, node);
        break;
      case "code":
        lowerStatements(builder, node);
        break;
      case "startTag":
        if (node.name?.toLowerCase() === "partial") index = lowerPartialTag(builder, node, nodes, index);
        else index = lowerStartTag(builder, node, nodes, index);
        break;
      case "endTag":
        lowerEndTag(builder, node);
        break;
      case "attribute":
        lowerAttribute(builder, node);
        break;
      case "section":
      case "fragment":
        lowerNamedBlock(builder, node);
        break;
      // The rest print nothing, or are moved to the top of the module.
    }
  }
}

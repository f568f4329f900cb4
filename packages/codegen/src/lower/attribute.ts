// Razor's conditional attributes.
import type { Span } from "@razorts/diagnostics";
import { type Attribute, type Expression, isXml, type MarkupNode } from "@razorts/parser";
import type { Builder } from "./builder.ts";
import { lowerExpression } from "./code.ts";
import { lowerMarkup } from "./markup.ts";
import { warnOfQuotedValues } from "./quoted-values.ts";

function printedNodes(node: Attribute, { start, end }: Span): MarkupNode[] {
  const within = node.children.filter((child) => child.start >= start && child.end <= end);
  return within.filter((child) => child.kind !== "syntax" && child.kind !== "comment");
}

/** What stands between an attribute's quotes, without Razor's own syntax. */
export function valueNodes(node: Attribute): MarkupNode[] {
  return node.value ? printedNodes(node, node.value) : [];
}

/** Undefined unless every node is text. */
export function staticText(builder: Builder, nodes: readonly MarkupNode[]): string | undefined {
  if (!nodes.every((node) => node.kind === "text")) return undefined;
  return nodes.map((node) => builder.unit.source.slice(node)).join("");
}

function lowerConditional(builder: Builder, node: Attribute, value: Expression, opening: string): void {
  const added = node.quote ? "" : '"';
  // Were the whitespace removed too, a name that touches this attribute would join the one before it.
  const touchesNext = /[^\s/>@]/.test(builder.unit.source.text[node.end] ?? "");
  const open = touchesNext ? opening.trimStart() : opening;
  builder.text(opening.slice(0, opening.length - open.length), node);
  lowerExpression(builder, value, {
    conditional: { name: node.name.value, open: open + added, close: node.quote || added },
  });
}

export function lowerParts(builder: Builder, parts: readonly MarkupNode[]): void {
  let space = "";
  for (const [index, part] of parts.entries()) {
    if (part.kind === "expression") {
      lowerExpression(builder, part, { space });
      space = "";
    } else if (part.kind === "text" && parts[index + 1]?.kind === "expression") {
      const text = builder.unit.source.slice(part);
      space = text.slice(text.trimEnd().length);
      builder.text(text.trimEnd(), part);
    } else lowerMarkup(builder, [part]);
  }
}

export function lowerAttribute(builder: Builder, node: Attribute): void {
  const { value } = node;
  const parts = valueNodes(node);
  const hasValues = parts.some((part) => part.kind === "expression");
  if (hasValues) warnOfQuotedValues(builder, node, parts);
  if (!value || !hasValues || (/^data-/i.test(node.name.value) && !isXml(builder.unit.kind))) {
    lowerMarkup(builder, node.children);
    return;
  }
  const before = printedNodes(node, { start: node.start, end: value.start });
  const after = printedNodes(node, { start: value.end, end: node.end });
  const opening = staticText(builder, before);
  const [only] = parts;
  if (
    parts.length === 1 &&
    only?.kind === "expression" &&
    opening !== undefined &&
    staticText(builder, after) === node.quote
  ) {
    lowerConditional(builder, node, only, opening);
  } else {
    lowerMarkup(builder, before);
    lowerParts(builder, parts);
    lowerMarkup(builder, after);
  }
}

// Writes the author's start tag as it stands, without its `asp-*` attributes and with room for what a helper adds.
import type { Attribute } from "@razorts/parser";
import { lowerParts, valueNodes } from "../attribute.ts";
import type { Builder } from "../builder.ts";
import { lowerInlineCode } from "../code.ts";
import { lowerMarkup } from "../markup.ts";
import { lowerStartTag } from "../start-tag.ts";
import { appendsVersion } from "./asset-version.ts";
import { type Element, isBlank } from "./elements.ts";
import { isTagAttribute } from "./read-tag.ts";

export interface Additions {
  /** The variable of a helper that adds to `class`. */
  classFrom?: string;
  /** Ends the tag with `>` even if the author wrote `/>`, since it gets content. */
  opens?: boolean;
  /** A statement that writes attributes, each after a space. */
  statement?: string;
  /** Adds no space of its own, for a statement that most often writes nothing. */
  keepsSpacing?: boolean;
  /** Writes attributes as the template's own. */
  attributes?: () => void;
}

function lowerClass(builder: Builder, attribute: Attribute, variable: string): void {
  const parts = valueNodes(attribute);
  const [only] = parts;
  const { text } = builder.unit.source;
  const close = attribute.quote || '"';
  const open = `${/^\s+/.exec(text.slice(attribute.start, attribute.name.start))?.[0] ?? " "}class=${close}`;
  if (parts.length === 1 && only?.kind === "expression") {
    const lowerValue = (): void => {
      builder.code(`${variable}.classWith((`, only);
      lowerInlineCode(builder, only.children);
      builder.code("))", only);
    };
    builder.value(only, lowerValue, { conditional: { name: "class", open, close } });
    return;
  }
  builder.text(open, attribute);
  lowerParts(builder, parts);
  builder.line(`${variable}.writeClass();`, attribute);
  builder.text(close, attribute);
}

function lowerContent(builder: Builder, tag: Element, additions: Additions): void {
  const { source } = builder.unit;
  const kept = tag.node.children.filter((child) => child.kind !== "attribute" || !isTagAttribute(child));
  // Neighbouring text is one node, so the tag's end is cut from the last one.
  const last = kept.at(-1);
  const lastText = last?.kind === "text" ? source.slice(last) : "";
  const body = lastText.slice(0, lastText.length - (/\/?>$/.exec(lastText.slice(-2))?.[0].length ?? 0)).trimEnd();
  const nodes = lastText ? kept.slice(0, -1) : kept;
  // An unquoted value, or a name that code makes, is not finished until the next space.
  const previous = body ? undefined : nodes.findLast((node) => !isBlank(builder, node));
  const isUnfinished = previous?.kind === "attribute" ? previous.value && !previous.quote : previous?.kind !== "text";
  const needsSpace = isUnfinished && !body && !additions.attributes;
  const statementGoesFirst = needsSpace && additions.keepsSpacing && nodes[0]?.kind === "text";
  for (const child of nodes) {
    if (additions.statement && statementGoesFirst && child === nodes[0]) {
      const nameEnd = tag.lowerName.length + 1;
      builder.text(source.slice(child).slice(0, nameEnd), child);
      builder.line(additions.statement, tag.node);
      builder.text(source.slice(child).slice(nameEnd), child);
    } else if (additions.classFrom && child === tag.own.get("class")) lowerClass(builder, child, additions.classFrom);
    else lowerMarkup(builder, [child]);
  }
  if (last) builder.text(body, last);
  additions.attributes?.();
  if (additions.statement && !statementGoesFirst) {
    if (needsSpace) builder.text(" ", tag.node);
    builder.line(additions.statement, tag.node);
  }
  const end = { start: tag.node.end - 1, end: tag.node.end };
  builder.text(additions.opens && tag.node.selfClosing ? ">" : lastText.slice(body.length), end);
}

export function lowerAuthorTag(builder: Builder, tag: Element, additions: Additions): void {
  lowerStartTag(builder, tag.node, () => lowerContent(builder, tag, additions), appendsVersion(builder, tag));
}

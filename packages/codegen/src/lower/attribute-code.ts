// Attributes of the tags that the compiler turns into calls.
import type { Attribute } from "@razorts/parser";
import { decodeReferences } from "@razorts/runtime/rules";
import { quote } from "../draft/chunk.ts";
import { staticText, valueNodes } from "./attribute.ts";
import type { Builder } from "./builder.ts";
import { lowerInlineCode } from "./code.ts";

/** Whether the value is text and expressions, with no statements. */
export function isSimpleValue(attribute: Attribute): boolean {
  return valueNodes(attribute).every(({ kind }) => kind === "text" || kind === "addressSign" || kind === "expression");
}

/** Whether the value can be code, with or without an `@`. */
export function isCodeValue(builder: Builder, attribute: Attribute): boolean {
  const parts = valueNodes(attribute);
  return parts.some(({ kind }) => kind === "expression") || Boolean(staticText(builder, parts)?.trim());
}

/** Writes a value that is TypeScript. As in Razor, `model="@row"` and `model="row"` mean the same. */
export function lowerCodeValue(builder: Builder, attribute: Attribute): void {
  for (const part of valueNodes(attribute)) {
    if (part.kind !== "expression") builder.carry(part);
    else {
      builder.code("(", part);
      lowerInlineCode(builder, part.children);
      builder.code(")");
    }
  }
}

/** Writes a value that is text, as a string literal where it is static, and as itself where it is one expression. */
export function lowerTextValue(builder: Builder, attribute: Attribute): void {
  const parts = valueNodes(attribute);
  const text = staticText(builder, parts);
  if (text !== undefined) builder.code(quote(decodeReferences(text)), attribute.value ?? attribute.name);
  else if (parts.length === 1) lowerCodeValue(builder, attribute);
  else {
    builder.code("[", attribute.value);
    for (const part of parts) {
      if (part.kind === "expression") {
        builder.code("(", part);
        lowerInlineCode(builder, part.children);
        builder.code("), ");
      } else builder.code(`${quote(decodeReferences(builder.unit.source.slice(part)))}, `, part);
    }
    builder.code('].join("")', attribute.value);
  }
}

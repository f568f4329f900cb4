// Attributes of the tags that the compiler turns into calls.
import { codeProblems } from "@razorts/diagnostics";
import { type Attribute, findAttributeCodeProblem, type MarkupNode } from "@razorts/parser";
import { decodeReferences } from "@razorts/runtime/rules";
import { quote } from "../draft/chunk.ts";
import { staticText, valueNodes } from "./attribute.ts";
import type { Builder } from "./builder.ts";
import { lowerInlineCode } from "./code.ts";

/** Whether the value is text and expressions, with no statements. */
export function isSimpleValue(attribute: Attribute): boolean {
  return valueNodes(attribute).every(({ kind }) => kind === "text" || kind === "expression");
}

/** Whether the value can be code, with or without an `@`. */
export function isCodeValue(builder: Builder, attribute: Attribute): boolean {
  const parts = valueNodes(attribute);
  return parts.some(({ kind }) => kind === "expression") || Boolean(staticText(builder, parts)?.trim());
}

/** Through delegates one value can hold another. Each may reach the limits, so few may add up. */
const MOST_NESTED_VALUES = 2;

/** The value's code at its own offsets, with a stand-in for each expression, which the parser has checked. */
function outlineOf({ unit }: Builder, parts: readonly MarkupNode[]): string {
  const start = parts[0]?.start ?? 0;
  let outline = "";
  for (const part of parts) {
    outline += " ".repeat(part.start - start - outline.length);
    outline += part.kind === "expression" ? "()" : unit.source.slice(part);
  }
  return outline;
}

/**
 * Writes a value that is TypeScript, after `prefix`. As in Razor, `model="@row"` and `model="row"` mean the same.
 * Whatever it holds, it stays one argument.
 */
export function lowerCodeValue(builder: Builder, attribute: Attribute, prefix = ""): void {
  const parts = valueNodes(attribute);
  const place = attribute.value ?? attribute.name;
  const outline = outlineOf(builder, parts);
  const isTooDeep = builder.openValues >= MOST_NESTED_VALUES;
  const [problem, offset = 0] = isTooDeep ? [codeProblems.codeTooDeep()] : (findAttributeCodeProblem(outline) ?? []);
  if (problem) {
    builder.unit.reporter.report(problem, { start: (parts[0] ?? place).start + offset, end: place.end });
    builder.code("null", place);
    return;
  }
  const needsBrackets = /,|\.\.\./.test(outline);
  builder.code(needsBrackets ? `(${prefix}` : prefix, place);
  builder.openValues++;
  for (const part of parts) {
    if (part.kind !== "expression") builder.carry(part);
    else {
      builder.code("(", part);
      lowerInlineCode(builder, part.children);
      builder.code(")");
    }
  }
  builder.openValues--;
  if (outline.includes("//")) builder.code("\n");
  if (needsBrackets) builder.code(")", place);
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

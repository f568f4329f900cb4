// Attributes that Datastar and hyperscript run as code, but that other pages use for plain data.
import { encodingProblems } from "@razorts/diagnostics";
import type { Attribute, MarkupNode } from "@razorts/parser";
import { decodeReferences } from "@razorts/runtime/rules";
import type { Builder } from "./builder.ts";

const MAY_BE_CODE =
  /^(?:_|(?:data-)?script|data-(?:star-)?(?:(?:text|show|init|effect)|(?:signals|computed|attr|class|style)(?:-[\w.-]+)?)(?:__.*)?)$/i;
/** An apostrophe inside a word opens nothing. */
const STRING = /(?<![\p{L}\p{N}\0])(["'`])(?:(?!\1)[^\\]|\\.)*\1/gsu;

export function warnOfQuotedValues({ unit }: Builder, { name }: Attribute, parts: readonly MarkupNode[]): void {
  if (!MAY_BE_CODE.test(name.value)) return;
  const values = new Map<number, MarkupNode>();
  let outline = "";
  for (const part of parts) {
    if (part.kind === "expression" && !unit.source.text.startsWith("@Html.Raw(", part.start))
      values.set(outline.length, part);
    outline += part.kind === "text" ? decodeReferences(unit.source.slice(part)) : "\0";
  }
  for (const { 0: string, index } of outline.matchAll(STRING)) {
    for (const { index: offset } of string.matchAll(/\0/g)) {
      const value = values.get(index + offset);
      if (value) unit.reporter.report(encodingProblems.valueBetweenQuotes(name.value), value);
    }
  }
}

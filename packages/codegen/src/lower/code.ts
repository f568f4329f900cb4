import type { Span } from "@razorts/diagnostics";
import type { Code, CodeNode, Expression, Functions } from "@razorts/parser";
import { lowerMarkupValue, lowerNamedBlock } from "./blocks.ts";
import type { Builder, ValueOptions } from "./builder.ts";
import { lowerMarkup } from "./markup.ts";
import { lowerForEachHead, lowerUsing } from "./statements.ts";
import { warnOfTextLine } from "./tags/read-tag.ts";

const INSIDE_STATEMENT = new Set<CodeNode["kind"]>(["typescript", "delegate", "markupValue", "forEachHead"]);

function writesStatement(node: CodeNode | undefined): boolean {
  return node !== undefined && !INSIDE_STATEMENT.has(node.kind);
}

/** Whitespace beside our own lines only hurts reading. An editor needs it kept, to have a place for the cursor. */
function carryTypeScript(builder: Builder, span: Span, endsLine: boolean): void {
  const { source, options } = builder.unit;
  const text = source.slice(span);
  const start = builder.startsLine && !options.tolerant ? span.end - text.trimStart().length : span.start;
  const end = endsLine && !options.tolerant ? span.start + text.trimEnd().length : span.end;
  if (start < end && (text.trim() !== "" || !builder.startsLine || !endsLine)) builder.carry({ start, end });
}

/** The nodes within a span. TypeScript that crosses an end of it is cut there. */
export function nodesIn(nodes: readonly CodeNode[], { start, end }: Span): CodeNode[] {
  return nodes
    .filter((node) => node.start < end && node.end > start)
    .map((node) =>
      node.kind === "typescript" ? { ...node, start: Math.max(node.start, start), end: Math.min(node.end, end) } : node,
    );
}

export function lowerCode(builder: Builder, all: readonly CodeNode[], endsLine = false): void {
  const nodes = all.filter((node) => node.kind !== "syntax");
  for (const [index, node] of nodes.entries()) {
    const next = nodes[index + 1];
    switch (node.kind) {
      case "typescript":
        carryTypeScript(builder, node, next ? writesStatement(next) && next.kind !== "comment" : endsLine);
        break;
      case "comment":
        if (!builder.startsLine) builder.code(/[\r\n]/.test(builder.unit.source.slice(node)) ? "\n" : " ");
        break;
      case "markup":
        warnOfTextLine(builder, node);
        // Markup that prints nothing must still end a line comment before it.
        builder.endLine();
        builder.indented(() => lowerMarkup(builder, node.children));
        break;
      case "expression":
        builder.indented(() => lowerExpression(builder, node));
        break;
      case "delegate":
      case "markupValue":
        lowerMarkupValue(builder, node);
        break;
      case "forEachHead":
        lowerForEachHead(builder, node);
        break;
      case "using":
        lowerUsing(builder, node);
        break;
      case "section":
      case "fragment":
      case "slot":
      case "push":
      case "pushOnce":
        builder.indented(() => lowerNamedBlock(builder, node));
        break;
      default:
        node satisfies never;
    }
  }
}

function lastLineOf(builder: Builder, nodes: readonly CodeNode[]): string {
  const last = nodes.findLast((node) => node.kind !== "syntax" && node.kind !== "comment");
  const text = last?.kind === "typescript" ? builder.unit.source.slice(last).trimEnd() : "";
  return text.slice(Math.max(text.lastIndexOf("\n"), text.lastIndexOf("\r")) + 1);
}

/** Code that our own follows on the same line, which a line comment must not swallow. */
export function lowerInlineCode(builder: Builder, nodes: readonly CodeNode[]): void {
  lowerCode(builder, nodes);
  const last = nodes.findLast((node) => node.kind === "typescript");
  if (!last) return;
  const { text } = builder.unit.source;
  // A comment runs to the end of its line, so code that something follows there does not end in one.
  const endsLine = /^[^\S\r\n]*?(?:[\r\n\u2028\u2029]|$)/.test(text.slice(last.end));
  if (endsLine && builder.unit.source.slice(last).includes("//")) builder.code("\n");
}

export function lowerExpression(builder: Builder, node: Expression, options?: ValueOptions): void {
  const standIn = builder.standIns.get(node);
  builder.value(node, () => (standIn ? builder.code(standIn, node) : lowerInlineCode(builder, node.children)), options);
}

/** Statements never run on into the next block's, though semicolons are optional. */
export function lowerStatements(builder: Builder, node: Code | Functions): void {
  const { draft, source, separable, options } = builder.unit;
  builder.endLine();
  const code = node.children.filter(({ kind }) => kind !== "syntax" && kind !== "comment");
  if (code.every((part) => part.kind === "typescript" && source.slice(part).trim() === "")) {
    // An editor needs the whitespace, but it must not part the outputs around it as a statement would.
    for (const part of options.tolerant ? code : []) draft.carry(part);
    return;
  }
  const start = draft.length;
  lowerCode(builder, node.children, true);
  const lastLine = lastLineOf(builder, node.children);
  const isKeywordStatement = node.kind === "code" && source.text[node.start + 1] !== "{" && lastLine.endsWith("}");
  const mayEndInComment = lastLine.includes("//");
  if (mayEndInComment) builder.endLine();
  if (mayEndInComment || !(builder.startsLine || isKeywordStatement || lastLine.endsWith(";"))) builder.code(";");
  builder.endLine();
  separable.push({ start, end: draft.length, filler: ";" });
}

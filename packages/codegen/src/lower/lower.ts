import { type Functions, type Helper, isXml, type SyntaxTree } from "@razorts/parser";
import type { Block } from "../draft/outputs.ts";
import type { Unit } from "../unit.ts";
import { lowerHelper } from "./blocks.ts";
import { Builder } from "./builder.ts";
import { lowerStatements } from "./code.ts";
import { lowerMarkup } from "./markup.ts";

export interface Lowered {
  body: Block;
  /** True when the body is an inner function, so that `@functions` and `@helper` cannot see its variables. */
  isNested: boolean;
}

function declarationStart({ kind, source }: Unit, { children }: SyntaxTree): number {
  const first = isXml(kind) ? children.find((node) => node.kind === "text" && source.slice(node).trim()) : undefined;
  const opening = first && /^\s*(?=<\?xml\s)/.exec(source.slice(first));
  return opening ? first.start + opening[0].length : -1;
}

/** Writes the draft: the file's functions and helpers first, then its body. */
export function lower(unit: Unit, template: SyntaxTree): Lowered {
  const builder = new Builder(unit);
  const members = template.children.filter(
    (node): node is Functions | Helper => node.kind === "functions" || node.kind === "helper",
  );
  // Only the span is kept, so that the tree's memory is free for the later stages.
  const span = { start: template.start, end: template.end };
  const lowerBody = (): Block => {
    builder.declarationStart = declarationStart(unit, template);
    return builder.block("view", undefined, span, () => lowerMarkup(builder, template.children));
  };
  // With every name declared, as editors need, the body must be free to shadow them.
  if (members.length === 0 && !unit.options.tolerant) return { body: lowerBody(), isNested: false };

  let body!: Block;
  builder.code(`(${unit.names.out}, ${unit.names.page}) => {`);
  builder.endLine();
  builder.indented(() => {
    for (const member of members) {
      if (member.kind === "helper") lowerHelper(builder, member);
      else lowerStatements(builder, member);
    }
    builder.code("return (");
    body = lowerBody();
    builder.code(")();");
  });
  builder.line("}");
  return { body, isNested: true };
}

import { type Functions, type Helper, isXml, type SyntaxTree } from "@razorts/parser";
import type { Block, PropsPattern } from "../draft/outputs.ts";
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

function lowerProps(builder: Builder, { pattern, typeNames }: PropsPattern): void {
  const { names } = builder.unit;
  // The page knows the props only without their type parameters.
  const cast =
    typeNames.length > 0
      ? ` as unknown as globalThis.Parameters<typeof ${names.view}._write<${typeNames.join(", ")}>>[1]`
      : "";
  builder.code("const ", pattern);
  builder.carry(pattern);
  builder.code(` = ${names.call("props")}(${names.page})${cast};`, pattern);
  builder.endLine();
}

/** A component stands in a line of its caller, so the line break that ends its file is not its own. */
function withoutLastLineBreak({ source }: Unit, nodes: SyntaxTree["children"]): SyntaxTree["children"] {
  const last = nodes.at(-1);
  const lineBreak = last?.kind === "text" ? /\r?\n$|\r$/.exec(source.slice(last).slice(-2))?.[0] : undefined;
  return last && lineBreak ? nodes.with(-1, { ...last, end: last.end - lineBreak.length }) : nodes;
}

/** Writes the draft: the props, the file's functions and helpers, then its body. */
export function lower(
  unit: Unit,
  template: SyntaxTree,
  isComponent: boolean,
  props: PropsPattern | undefined,
): Lowered {
  const builder = new Builder(unit);
  builder.restName = props?.restName;
  builder.isGeneric = Boolean(props?.typeNames.length);
  const members = template.children.filter(
    (node): node is Functions | Helper => node.kind === "functions" || node.kind === "helper",
  );
  // Only the span is kept, so that the tree's memory is free for the later stages.
  const span = { start: template.start, end: template.end };
  const nodes = isComponent ? withoutLastLineBreak(unit, template.children) : template.children;
  // With every name declared, as editors need, the body must be free to shadow them. Type parameters need a head too.
  const isNested = members.length > 0 || Boolean(unit.options.tolerant || props?.typeNames.length);
  const lowerBody = (): Block =>
    builder.block("view", undefined, span, () => {
      if (props && !isNested) lowerProps(builder, props);
      builder.declarationStart = declarationStart(unit, template);
      lowerMarkup(builder, nodes);
    });
  if (!isNested) return { body: lowerBody(), isNested };

  let body!: Block;
  const { names } = unit;
  // A generic function takes no types from where it stands.
  const [outType, pageType] = props?.typeNames.length
    ? [`: ${names.call("Caller")}["out"]`, `: ${names.call("Caller")}`]
    : ["", ""];
  builder.code(`(${names.out}${outType}, ${names.page}${pageType}) => {`);
  builder.endLine();
  builder.indented(() => {
    if (props) lowerProps(builder, props);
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

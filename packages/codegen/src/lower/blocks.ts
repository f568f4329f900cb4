import { componentProblems } from "@razorts/diagnostics";
import type { Delegate, Helper, MarkupValue, NamedBlock } from "@razorts/parser";
import { quote } from "../draft/chunk.ts";
import type { Builder } from "./builder.ts";
import { lowerCode, nodesIn } from "./code.ts";
import { lowerMarkup } from "./markup.ts";

/** A fragment stays inline, so that it can use `await`, `break` and `return` like the markup around it. */
function lowerFragment(builder: Builder, node: NamedBlock): void {
  const { names, fragments } = builder.unit;
  const start = names.numbered("_fragment");
  const out = `${names.page}.out`;
  builder.line(`{ const ${start} = ${names.call("beginFragment")}(${out}, ${quote(node.name.value)});`, node.name);
  const head = builder.line("try {", node.name);
  fragments.set(head.start, { name: node.name });
  builder.indented(() => lowerMarkup(builder, node.children));
  builder.line(`} finally { ${names.call("endFragment")}(${out}, ${start}); } }`, node.name);
}

export function lowerNamedBlock(builder: Builder, node: NamedBlock): void {
  builder.endLine();
  if (node.kind === "fragment") lowerFragment(builder, node);
  else if (node.kind === "slot") builder.unit.reporter.report(componentProblems.straySlot(), node.name);
  else builder.block(node.kind, node.name, node, () => lowerMarkup(builder, node.children));
  builder.endLine();
}

export function lowerHelper(builder: Builder, node: Helper): void {
  builder.code("function ", { start: node.start, end: node.name.start });
  lowerCode(builder, nodesIn(node.children, node.signature));
  builder.block("helper", node.name, node, () => lowerCode(builder, nodesIn(node.children, node.body), true));
  builder.endLine();
}

export function lowerMarkupValue(builder: Builder, node: Delegate | MarkupValue): void {
  builder.block(node.kind === "delegate" ? "delegate" : "markup", undefined, node, () =>
    lowerMarkup(builder, node.children),
  );
}

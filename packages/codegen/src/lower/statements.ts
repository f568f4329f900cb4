// The two statements that Razor has and TypeScript spells differently.
import type { ForEachHead, Using } from "@razorts/parser";
import type { Builder } from "./builder.ts";
import { lowerCode, lowerInlineCode, nodesIn } from "./code.ts";

export function lowerForEachHead(builder: Builder, node: ForEachHead): void {
  builder.code("for (let ", node);
  lowerInlineCode(builder, nodesIn(node.children, node.binding));
  builder.code(" of ", node.iterable);
  lowerInlineCode(builder, nodesIn(node.children, node.iterable));
  builder.code(")", { start: node.end - 1, end: node.end });
}

/** `try` and `finally` rather than a `using` declaration, which Node 20 lacks. */
export function lowerUsing(builder: Builder, node: Using): void {
  const { names } = builder.unit;
  const resource = names.numbered("_resource");
  builder.line("{", node);
  builder.indented(() => {
    builder.code(`const ${resource} = `, node.resource);
    lowerInlineCode(builder, nodesIn(node.children, node.resource));
    if (node.binding) {
      builder.code(", ");
      lowerInlineCode(builder, nodesIn(node.children, node.binding));
      builder.code(` = ${resource}`, node.resource);
    }
    builder.code(";", { start: node.resource.end, end: node.resource.end });
    builder.line("try {");
    lowerCode(builder, nodesIn(node.children, node.body), true);
    builder.line(`} finally { ${names.call("dispose")}(${resource}); }`, node.resource);
  });
  builder.line("}");
}

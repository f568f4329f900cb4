// A tag's attributes as the arguments of a tag helper.
import { formProblems } from "@razorts/diagnostics";
import type { Attribute, MarkupNode } from "@razorts/parser";
import { decodeReferences } from "@razorts/runtime/rules";
import type { TagHelperName } from "../../built-ins.ts";
import { quote } from "../../draft/chunk.ts";
import { staticText, valueNodes } from "../attribute.ts";
import { isCodeValue, isSimpleValue, lowerCodeValue } from "../attribute-code.ts";
import type { Builder } from "../builder.ts";
import { lowerInlineCode } from "../code.ts";
import type { Element } from "./elements.ts";

/** The attributes that a field's tag helper would add, were they not there. */
const MAY_BE_ADDED =
  /^(?:id|for|class|name|type|value|multiple|checked|required|placeholder|min|max|step|m(?:in|ax)length|data-valmsg-\w+)$/;

type Argument = string | (() => void);

/** Declares a variable for the helper's parts. The emitter replaces `anySite` with this call's own site. */
export function callTagHelper(
  builder: Builder,
  origin: Attribute,
  helper: TagHelperName,
  args: readonly Argument[],
): string {
  const { names } = builder.unit;
  const variable = names.numbered("_tag");
  builder.endLine();
  builder.code(`const ${variable} = ${names.call(helper)}(${names.page}, ${names.call("anySite")}`, origin.name);
  for (const argument of args) {
    builder.code(", ", origin.name);
    if (typeof argument === "string") builder.code(argument, origin.name);
    else argument();
  }
  builder.code(");", origin.name);
  builder.endLine();
  return variable;
}

/** The decoded value, unless it has code in it. */
export function staticValue(builder: Builder, attribute: Attribute | undefined): string | undefined {
  const text = attribute && staticText(builder, valueNodes(attribute));
  return text && decodeReferences(text);
}

/** Code for each node's value. Expressions run here, once, and are written from variables later. */
export function partsAhead(builder: Builder, nodes: readonly MarkupNode[]): string[] {
  return nodes.map((node) => {
    if (node.kind !== "expression") return quote(decodeReferences(builder.unit.source.slice(node)));
    const known = builder.standIns.get(node);
    if (known) return known;
    const name = builder.unit.names.numbered("_value");
    builder.endLine();
    builder.code(`const ${name} = (`, node);
    lowerInlineCode(builder, node.children);
    builder.code(");", node);
    builder.endLine();
    builder.standIns.set(node, name);
    builder.unit.standIns.add(name);
    return name;
  });
}

/** Code that gives what the nodes print. */
export function evaluateAhead(builder: Builder, nodes: readonly MarkupNode[]): string {
  const parts = partsAhead(builder, nodes);
  return parts.length > 1 ? `[${parts.join(", ")}].join("")` : (parts[0] ?? '""');
}

/** Code for the value of one of the author's own attributes. */
export function ownValue(builder: Builder, attribute: Attribute): string {
  const text = staticValue(builder, attribute);
  if (text !== undefined) return quote(text);
  if (isSimpleValue(attribute)) return evaluateAhead(builder, valueNodes(attribute));
  const wanted = "text and expressions, with no statements, since the tag helper reads it";
  builder.unit.reporter.report(formProblems.badTagValue(attribute.name.value, wanted), attribute.name);
  return '""';
}

/** Code for the rest of a component's props, if the tag has `@rest`: those attributes count as written there. */
export function passedOn({ restName, unit }: Builder, { node }: Element): string | undefined {
  const rest = node.children.find(
    (child) => child.kind === "expression" && unit.source.slice(child) === `@${restName}`,
  );
  return restName && rest ? `${unit.names.call("passedOn")}(${restName})` : undefined;
}

/** An object of the attributes that the author wrote: `true`, or the value of those that the helper reads. */
export function writtenAttributes(builder: Builder, tag: Element, read: readonly string[] = []): string {
  const entries = [...tag.own]
    .filter(([name]) => MAY_BE_ADDED.test(name))
    .map(([name, attribute]) => {
      const isRead = read.includes(name) && (name !== "multiple" || staticValue(builder, attribute) === undefined);
      const isKnown = name === "min" && staticValue(builder, attribute) !== undefined;
      return `${quote(name)}: ${isRead || isKnown ? ownValue(builder, attribute) : "true"}`;
    });
  const passed = passedOn(builder, tag);
  if (passed) entries.unshift(`...${passed}`);
  return entries.length > 0 ? `{ ${entries.join(", ")} }` : "{}";
}

export function lowerCodeAttribute(builder: Builder, attribute: Attribute, wanted: string): void {
  if (isCodeValue(builder, attribute)) lowerCodeValue(builder, attribute);
  else {
    builder.unit.reporter.report(formProblems.badTagValue(attribute.name.value, wanted), attribute.name);
    builder.code("null", attribute.name);
  }
}

/** `Lines[i].Qty` is `m => m.Lines[i].Qty`. A value that starts with `@` is the whole of the arrow's body. */
export function lowerFieldLambda(builder: Builder, attribute: Attribute): void {
  const [first] = valueNodes(attribute);
  const model = builder.unit.names.numbered("_model");
  const place = attribute.value ?? attribute.name;
  if (!first || !isCodeValue(builder, attribute)) {
    builder.unit.reporter.report(formProblems.badTagValue(attribute.name.value, "a property's path"), attribute.name);
    builder.code(`(${model}) => ${model}`, place);
    return;
  }
  const isIndex = builder.unit.source.slice(first).trimStart().startsWith("[");
  const isWholeBody = first.kind === "expression";
  builder.code(isWholeBody ? "() => " : `(${model}) => `, place);
  lowerCodeValue(builder, attribute, isWholeBody ? "" : `${model}${isIndex ? "" : "."}`);
}

import { type Attribute, codeProblems, type MarkupNode, type StartTag } from "@razorts/parser";
import { isCodeValue, isSimpleValue, lowerCodeValue, lowerTextValue } from "./attribute-code.ts";
import type { Builder } from "./builder.ts";

type Siblings = readonly (MarkupNode | Attribute)[];

function readAttributes(builder: Builder, tag: StartTag): Map<string, Attribute> {
  const { reporter } = builder.unit;
  const attributes = new Map<string, Attribute>();
  for (const child of tag.children) {
    if (child.kind === "expression" || child.kind === "code")
      reporter.report(codeProblems.partialAttribute("code among its attributes"), child);
    if (child.kind !== "attribute") continue;
    const name = child.name.value.toLowerCase();
    const fits = name === "name" || ((name === "model" || name === "view-data") && isCodeValue(builder, child));
    if (fits && isSimpleValue(child) && !attributes.has(name)) attributes.set(name, child);
    else reporter.report(codeProblems.partialAttribute(`this \`${child.name.value}\` attribute`), child.name);
  }
  return attributes;
}

/** The index of `</partial>`, if only whitespace comes before it. */
function findEndTag(builder: Builder, siblings: Siblings, start: number): number | undefined {
  for (let index = start + 1; index < siblings.length; index++) {
    const node = siblings[index] as MarkupNode;
    if (node.kind === "endTag" && node.name?.toLowerCase() === "partial") return index;
    if (node.kind !== "comment" && builder.unit.source.slice(node).trim() !== "") break;
  }
  return undefined;
}

/** `<partial name="_Row" model="row" />` is `@Html.Partial("_Row", row)`. Gives the index of its last node. */
export function lowerPartialTag(builder: Builder, tag: StartTag, siblings: Siblings, index: number): number {
  const { reporter, names } = builder.unit;
  const attributes = readAttributes(builder, tag);
  const name = attributes.get("name");
  const model = attributes.get("model");
  const viewData = attributes.get("view-data");
  const last = tag.selfClosing ? index : findEndTag(builder, siblings, index);
  if (last === undefined) reporter.report(codeProblems.partialWithContent(), tag);
  if (!name?.value || name.value.start === name.value.end) reporter.report(codeProblems.partialWithoutName(), tag);
  if (!name) return last ?? index;
  builder.value(tag, () => {
    builder.code(`${names.html}.Partial(`, tag);
    lowerTextValue(builder, name);
    if (model || viewData) builder.code(", ");
    if (model) lowerCodeValue(builder, model);
    else if (viewData) builder.code(`${names.page}.Model`, name.value);
    if (viewData) {
      builder.code(", ");
      lowerCodeValue(builder, viewData);
    }
    builder.code(")", tag);
  });
  return last ?? index;
}

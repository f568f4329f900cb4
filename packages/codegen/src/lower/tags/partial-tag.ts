import { codeProblems } from "@razorts/diagnostics";
import type { Attribute, StartTag } from "@razorts/parser";
import { isCodeValue, isSimpleValue, lowerCodeValue, lowerTextValue } from "../attribute-code.ts";
import type { Builder } from "../builder.ts";
import { afterStartTag, type Element, isEmpty, type PairedNode } from "./elements.ts";
import { callTagHelper, lowerFieldLambda } from "./tag-code.ts";

function readAttributes(builder: Builder, tag: StartTag): Map<string, Attribute> {
  const { reporter } = builder.unit;
  const attributes = new Map<string, Attribute>();
  for (const child of tag.children) {
    if (child.kind === "expression" || child.kind === "code")
      reporter.report(codeProblems.partialAttribute("code among its attributes"), child);
    if (child.kind !== "attribute") continue;
    const name = child.name.value.toLowerCase();
    const isSecondModel = (name === "model" || name === "for") && (attributes.has("model") || attributes.has("for"));
    const fits =
      name === "name" || (/^(?:model|for|view-data)$/.test(name) && !isSecondModel && isCodeValue(builder, child));
    if (fits && isSimpleValue(child) && !attributes.has(name)) attributes.set(name, child);
    else reporter.report(codeProblems.partialAttribute(`this \`${child.name.value}\` attribute`), child.name);
  }
  return attributes;
}

/** `for="Depot"` gives the partial its model, and its fields their prefix. */
function bindField(builder: Builder, field: Attribute, viewData: Attribute | undefined): string {
  const data = viewData ? [() => lowerCodeValue(builder, viewData)] : [];
  return callTagHelper(builder, field, "partialTag", [() => lowerFieldLambda(builder, field), ...data]);
}

/** `<partial name="_Row" model="row" />` is `@Html.Partial("_Row", row)`. */
function lowerCall(builder: Builder, tag: StartTag): void {
  const { reporter, names } = builder.unit;
  const attributes = readAttributes(builder, tag);
  const name = attributes.get("name");
  const model = attributes.get("model");
  const viewData = attributes.get("view-data");
  if (!name?.value || name.value.start === name.value.end) reporter.report(codeProblems.partialWithoutName(), tag);
  if (!name) return;
  const field = attributes.get("for");
  const bound = field && bindField(builder, field, viewData);
  builder.value(tag, () => {
    builder.code(`${names.html}.Partial(`, tag);
    lowerTextValue(builder, name);
    if (bound || model || viewData) builder.code(", ");
    if (bound) builder.code(`${bound}.model, ${bound}.viewData`, field.value);
    else if (model) lowerCodeValue(builder, model);
    else if (viewData) builder.code(`${names.page}.Model`, name.value);
    if (viewData && !bound) {
      builder.code(", ");
      lowerCodeValue(builder, viewData);
    }
    builder.code(")", tag);
  });
}

export function* lowerPartialTag(builder: Builder, element: Element): Generator<PairedNode> {
  const hasContent = !isEmpty(builder, element);
  if (hasContent)
    builder.unit.reporter.report(
      codeProblems.partialWithContent(element.endTag ? undefined : element.node),
      element.node,
    );
  lowerCall(builder, element.node);
  if (hasContent) yield* afterStartTag(element);
}

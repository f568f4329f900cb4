// `asp-for`, `asp-items` and the validation attributes. Each gives the index of the last node that it has dealt with.
import { formProblems } from "@razorts/diagnostics";
import type { Attribute, MarkupNode } from "@razorts/parser";
import { quote } from "../../draft/chunk.ts";
import { lowerTextValue } from "../attribute-code.ts";
import type { Builder } from "../builder.ts";
import { atEnd, contentOf, type Element, isEmpty, lowerAuthorTag } from "./author-tag.ts";
import {
  evaluateAhead,
  lowerCodeAttribute,
  lowerFieldLambda,
  ownValue,
  staticValue,
  writtenAttributes,
} from "./tag-code.ts";

type Argument = string | (() => void);

/** Declares a variable for the helper's parts. The emitter puts the call's site after the page. */
export function callTagHelper(builder: Builder, origin: Attribute, helper: string, args: readonly Argument[]): string {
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

function lowerStart(builder: Builder, element: Element, variable: string, opens: boolean): void {
  lowerAuthorTag(builder, element, { classFrom: variable, statement: `${variable}.writeAttributes();`, opens });
}

function requireEnd(builder: Builder, { node, end, element }: Element): void {
  if (end === undefined && !node.selfClosing) builder.unit.reporter.report(formProblems.missingTagEnd(element), node);
}

/** The helper's content takes the place of the element's own. */
function replaceContent(builder: Builder, element: Element, variable: string): number {
  atEnd(builder, element, { before: () => builder.line(`${variable}.writeContent();`, element.node) });
  return element.end === undefined ? element.index : element.end - 1;
}

export function lowerInput(builder: Builder, element: Element, field: Attribute): number {
  const { own, asp } = element;
  const format = asp.get("asp-format");
  if (staticValue(builder, own.get("type"))?.toLowerCase() === "radio" && !own.has("value")) {
    builder.unit.reporter.report(formProblems.missingTagAttribute('type="radio"', "value"), field.name);
  }
  const variable = callTagHelper(builder, field, "inputTag", [
    () => lowerFieldLambda(builder, field),
    writtenAttributes(builder, element, ["type", "value", "name"]),
    ...(format ? [() => lowerTextValue(builder, format)] : []),
  ]);
  lowerStart(builder, element, variable, false);
  builder.line(`${variable}.writeContent();`, element.node);
  return element.index;
}

export function lowerTextArea(builder: Builder, element: Element, field: Attribute): number {
  requireEnd(builder, element);
  if (element.end !== undefined && !isEmpty(builder, element)) {
    builder.unit.reporter.report(formProblems.replacedContent(), element.node);
  }
  const written = writtenAttributes(builder, element);
  const variable = callTagHelper(builder, field, "textAreaTag", [() => lowerFieldLambda(builder, field), written]);
  lowerStart(builder, element, variable, true);
  builder.text("\n", element.node);
  return replaceContent(builder, element, variable);
}

/** A label or a message: the helper's text shows only where the author gave none. */
export function lowerCaption(builder: Builder, element: Element, field: Attribute, helper: string): number {
  const isFilled = isEmpty(builder, element);
  const variable = callTagHelper(builder, field, helper, [
    () => lowerFieldLambda(builder, field),
    writtenAttributes(builder, element),
    ...(helper === "messageTag" ? [String(isFilled)] : []),
  ]);
  lowerStart(builder, element, variable, true);
  return isFilled ? replaceContent(builder, element, variable) : element.index;
}

export function lowerSelect(builder: Builder, element: Element): number {
  const [field, items] = [element.asp.get("asp-for"), element.asp.get("asp-items")];
  requireEnd(builder, element);
  const variable = callTagHelper(builder, (field ?? items) as Attribute, "selectTag", [
    field ? () => lowerFieldLambda(builder, field) : "null",
    writtenAttributes(builder, element, ["multiple"]),
    ...(items ? [() => lowerCodeAttribute(builder, items, "a list of items")] : []),
  ]);
  lowerStart(builder, element, variable, true);
  builder.tags.selects.push(variable);
  const before = (): void => {
    builder.tags.selects.pop();
    builder.line(`${variable}.writeContent();`, element.node);
  };
  atEnd(builder, element, { before });
  return element.index;
}

/** Code for an option's value, or else for its text, if that is plain. */
function optionValue(builder: Builder, element: Element): string | undefined {
  const value = element.own.get("value");
  if (value) return ownValue(builder, value);
  const content = contentOf(element).filter(({ kind }) => kind !== "syntax" && kind !== "comment");
  if (content.length === 0 || !content.every(({ kind }) => /^(?:text|addressSign|expression)$/.test(kind))) return;
  return `[${evaluateAhead(builder, content as MarkupNode[])}].join("").trim()`;
}

/** An option inside a `select` that has a tag helper is selected when it holds the field's value. */
export function lowerOption(builder: Builder, element: Element, select: string): number {
  const value = element.own.has("selected") ? undefined : optionValue(builder, element);
  lowerAuthorTag(builder, element, value ? { statement: `${select}.writeSelected(${value});` } : {});
  return element.index;
}

export function lowerSummary(builder: Builder, element: Element, summary: Attribute): number {
  const written = staticValue(builder, summary)?.trim();
  const mode = written?.replace(/^ValidationSummary\./, "");
  if (mode !== undefined && !/^(?:All|ModelOnly|None)$/.test(mode)) {
    const problem = formProblems.badTagValue("asp-validation-summary", "`All`, `ModelOnly` or `None`");
    builder.unit.reporter.report(problem, summary.name);
  }
  requireEnd(builder, element);
  const variable = callTagHelper(builder, summary, "summaryTag", [
    mode === undefined ? () => lowerTextValue(builder, summary) : quote(mode),
    writtenAttributes(builder, element),
  ]);
  builder.line(`if (${variable}) {`, summary.name);
  lowerStart(builder, element, variable, true);
  atEnd(builder, element, {
    before: () => builder.line(`${variable}.writeContent();`, element.node),
    after: () => builder.line("}", element.node),
  });
  return element.index;
}

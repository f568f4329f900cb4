// Start and end tags, of which those with `asp-*` attributes are ASP.NET Core's tag helpers.
import { formProblems } from "@razorts/diagnostics";
import type { EndTag, Markup, MarkupNode, StartTag } from "@razorts/parser";
import type { Builder } from "../builder.ts";
import { lowerMarkup } from "../markup.ts";
import { type Element, lowerAuthorTag } from "./author-tag.ts";
import { lowerCaption, lowerInput, lowerOption, lowerSelect, lowerSummary, lowerTextArea } from "./field-tags.ts";
import { lowerForm, lowerLink, urlAttributes } from "./link-tags.ts";
import type { Siblings } from "./open-tags.ts";
import { isTagAttribute, readTag } from "./read-tag.ts";

/** One tag is one helper's. */
function reportRivals(builder: Builder, element: Element): void {
  const { asp } = element;
  const { reporter } = builder.unit;
  const field = asp.get("asp-for") ?? asp.get("asp-items");
  const format = asp.get("asp-format");
  const leaders = [field, asp.get("asp-validation-for"), asp.get("asp-validation-summary"), urlAttributes(element)[0]];
  const [one, other] = leaders.filter((leader) => leader !== undefined);
  if (one && other)
    reporter.report(formProblems.conflictingTagAttributes(other.name.value, one.name.value), other.name);
  if (format && !field) reporter.report(formProblems.missingTagAttribute("asp-format", "asp-for"), format.name);
}

function lowerHelperTag(builder: Builder, element: Element): number {
  const { asp } = element;
  const [field, message, summary] = ["asp-for", "asp-validation-for", "asp-validation-summary"].map((name) =>
    asp.get(name),
  );
  const select = builder.tags.selects.at(-1);
  reportRivals(builder, element);
  if (message) return lowerCaption(builder, element, message, "messageTag");
  if (summary) return lowerSummary(builder, element, summary);
  if (element.element === "form") return lowerForm(builder, element);
  if (element.element === "option" && select) return lowerOption(builder, element, select);
  if (element.element === "select" && asp.size > 0) return lowerSelect(builder, element);
  if (field && element.element === "label") return lowerCaption(builder, element, field, "labelTag");
  if (field) return (element.element === "input" ? lowerInput : lowerTextArea)(builder, element, field);
  if (asp.size > 0) return lowerLink(builder, element);
  lowerAuthorTag(builder, element, {});
  return element.index;
}

/** Gives the index of the last node that has been dealt with. */
export function lowerStartTag(builder: Builder, node: StartTag, siblings: Siblings, index: number): number {
  const { tags, unit } = builder;
  const name = node.name?.toLowerCase();
  const mayHaveHelper =
    name === "form" ||
    (name === "option" && tags.selects.length > 0) ||
    node.children.some((child) => child.kind === "attribute" && isTagAttribute(child));
  if (mayHaveHelper && !unit.isText) {
    return lowerHelperTag(builder, { ...readTag(builder, node), siblings, index, end: tags.endOf(node, siblings) });
  }
  lowerMarkup(builder, node.children);
  return index;
}

export function lowerEndTag(builder: Builder, node: EndTag): void {
  const ending = builder.tags.endings.get(node);
  ending?.before?.();
  lowerMarkup(builder, node.children);
  ending?.after?.();
}

/** As in Razor, a line after `@:` has no tags. */
export function warnOfTextLine({ unit }: Builder, node: Markup): void {
  const isLine = node.children
    .slice(0, 2)
    .some((child) => child.kind === "syntax" && unit.source.slice(child).endsWith("@:"));
  const hasHelper = (child: MarkupNode): boolean =>
    child.kind === "text" && /\sasp-[a-z-]+=/.test(unit.source.slice(child));
  const found = isLine && !unit.isText && node.children.find(hasHelper);
  if (found) unit.reporter.report(formProblems.tagHelperInTextLine(), found);
}

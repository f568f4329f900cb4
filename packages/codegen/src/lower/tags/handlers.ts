// The tags that the compiler turns into code: components, `<partial>`, and ASP.NET Core's tag helpers.
import { formProblems } from "@razorts/diagnostics";
import type { Builder } from "../builder.ts";
import { ASPNET_ELEMENTS } from "./aspnet-elements.ts";
import { lowerComponentTag } from "./component-tag.ts";
import type { Element, TagHandler } from "./elements.ts";
import { lowerCaption, lowerInput, lowerOption, lowerSelect, lowerSummary, lowerTextArea } from "./field-tags.ts";
import { lowerForm, lowerLink, urlAttributes } from "./link-tags.ts";
import { lowerPartialTag } from "./partial-tag.ts";
import type { Tag } from "./read-tag.ts";

/** The first that takes a tag lowers it. */
export const HANDLERS: readonly TagHandler[] = [
  { takes: ({ isComponent }) => isComponent, endTag: "required", lower: lowerComponentTag },
  { takes: ({ lowerName }) => lowerName === "partial", endTag: "required", lower: lowerPartialTag },
  tagHelper(({ asp }) => asp.has("asp-validation-for"), "optional", lowerCaption),
  tagHelper(({ asp }) => asp.has("asp-validation-summary"), "required", lowerSummary),
  tagHelper(({ lowerName }) => lowerName === "form", "optional", lowerForm),
  tagHelper(({ lowerName }) => lowerName === "option", "optional", lowerOption),
  tagHelper(({ lowerName, asp }) => lowerName === "select" && asp.size > 0, "required", lowerSelect),
  tagHelper(({ lowerName, asp }) => lowerName === "label" && asp.has("asp-for"), "optional", lowerCaption),
  tagHelper(({ lowerName, asp }) => lowerName === "textarea" && asp.has("asp-for"), "required", lowerTextArea),
  tagHelper(({ asp }) => asp.has("asp-for"), "unused", lowerInput),
  tagHelper(({ asp, refused }) => asp.size + refused.length > 0, "unused", lowerLink),
  ASPNET_ELEMENTS,
];

function tagHelper(takes: (tag: Tag) => boolean, endTag: TagHandler["endTag"], lower: TagHandler["lower"]): TagHandler {
  return {
    takes,
    endTag,
    lower(builder, element) {
      checkTag(builder, element);
      return lower(builder, element);
    },
  };
}

function checkTag({ unit: { reporter } }: Builder, element: Element): void {
  const { asp, node, handler } = element;
  for (const [problem, span] of element.refused) reporter.report(problem, span);
  const field = asp.get("asp-for") ?? asp.get("asp-items");
  const format = asp.get("asp-format");
  // Each of these attributes asks for another helper, and a tag can have only one.
  const leaders = [field, asp.get("asp-validation-for"), asp.get("asp-validation-summary"), urlAttributes(element)[0]];
  const [one, other] = leaders.filter((leader) => leader !== undefined);
  if (one && other)
    reporter.report(formProblems.conflictingTagAttributes(other.name.value, one.name.value, other), other.name);
  if (format && !field) reporter.report(formProblems.missingTagAttribute("asp-format", "asp-for"), format.name);
  if (handler.endTag === "required" && !element.endTag && !node.selfClosing)
    reporter.report(formProblems.missingTagEnd(element.lowerName), node);
}

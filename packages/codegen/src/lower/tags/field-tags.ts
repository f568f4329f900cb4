// `asp-for`, `asp-items` and the validation attributes.
import { codeProblems, formProblems } from "@razorts/diagnostics";
import type { Attribute, MarkupNode } from "@razorts/parser";
import { quote } from "../../draft/chunk.ts";
import { isSimpleValue, lowerTextValue } from "../attribute-code.ts";
import type { Builder } from "../builder.ts";
import { lowerMarkup } from "../markup.ts";
import { lowerAuthorTag } from "./author-tag.ts";
import { afterStartTag, type Element, isEmpty, type PairedNode } from "./elements.ts";
import {
  callTagHelper,
  evaluateAhead,
  lowerCodeAttribute,
  lowerFieldLambda,
  ownValue,
  passedOn,
  staticValue,
  writtenAttributes,
} from "./tag-code.ts";

function lowerStart(builder: Builder, element: Element, variable: string, opens: boolean): void {
  lowerAuthorTag(builder, element, { classFrom: variable, statement: `${variable}.writeAttributes();`, opens });
}

/** The helper's own content, and then the end tag, which `<label />` is given too. */
function lowerEnd(builder: Builder, { node, endTag }: Element, variable: string): void {
  builder.line(`${variable}.writeContent();`, node);
  if (endTag) lowerMarkup(builder, [endTag]);
  else if (node.selfClosing) builder.text(`</${node.name}>`, node);
}

/** Whether the tag may be disabled or name a form, which a hidden input beside it must copy. */
function mayHaveTies({ node, own }: Element): boolean {
  return (
    own.has("disabled") || own.has("form") || node.children.some(({ kind }) => kind === "expression" || kind === "code")
  );
}

/** A helper's last two arguments, each left out where it can be. */
function lastArguments(element: Element, first: (() => void) | undefined): (string | (() => void))[] {
  return mayHaveTies(element) ? [first ?? "null", "true"] : first ? [first] : [];
}

export function lowerInput(builder: Builder, element: Element): undefined {
  const { own, asp } = element;
  const field = asp.get("asp-for") as Attribute;
  const format = asp.get("asp-format");
  if (
    staticValue(builder, own.get("type"))?.toLowerCase() === "radio" &&
    !own.has("value") &&
    !passedOn(builder, element)
  ) {
    builder.unit.reporter.report(formProblems.missingTagAttribute('type="radio"', "value"), field.name);
  }
  const variable = callTagHelper(builder, field, "inputTag", [
    () => lowerFieldLambda(builder, field),
    writtenAttributes(builder, element, ["type", "value", "name"]),
    ...lastArguments(element, format && (() => lowerTextValue(builder, format))),
  ]);
  lowerStart(builder, element, variable, false);
  builder.line(`${variable}.writeContent();`, element.node);
}

export function lowerTextArea(builder: Builder, element: Element): undefined {
  const field = element.asp.get("asp-for") as Attribute;
  if (element.endTag && !isEmpty(builder, element)) {
    const content = { start: element.node.end, end: element.endTag.start };
    builder.unit.reporter.report(formProblems.replacedContent(content), element.node);
  }
  const written = writtenAttributes(builder, element);
  const variable = callTagHelper(builder, field, "textAreaTag", [() => lowerFieldLambda(builder, field), written]);
  lowerStart(builder, element, variable, true);
  builder.text("\n", element.node);
  lowerEnd(builder, element, variable);
}

/** A label or a message: the helper's text shows only where the author gave none. */
export function* lowerCaption(builder: Builder, element: Element): Generator<PairedNode> {
  const message = element.asp.get("asp-validation-for");
  const field = message ?? (element.asp.get("asp-for") as Attribute);
  const isFilled = isEmpty(builder, element);
  const variable = callTagHelper(builder, field, message ? "messageTag" : "labelTag", [
    () => lowerFieldLambda(builder, field),
    writtenAttributes(builder, element),
    ...(message ? [String(isFilled)] : []),
  ]);
  lowerStart(builder, element, variable, true);
  if (isFilled) lowerEnd(builder, element, variable);
  else yield* afterStartTag(element);
}

export function* lowerSelect(builder: Builder, element: Element): Generator<PairedNode> {
  const [field, items] = [element.asp.get("asp-for"), element.asp.get("asp-items")];
  const variable = callTagHelper(builder, (field ?? items) as Attribute, "selectTag", [
    field ? () => lowerFieldLambda(builder, field) : "null",
    writtenAttributes(builder, element, ["multiple"]),
    ...lastArguments(element, items && (() => lowerCodeAttribute(builder, items, "a list of items"))),
  ]);
  lowerStart(builder, element, variable, true);
  const isWrittenOut = (child: PairedNode): boolean =>
    child.kind === "element" ? child.lowerName === "option" : child.kind !== "expression" && child.kind !== "code";
  if (field && !element.children.every(isWrittenOut)) builder.line(`${variable}.options.open();`, element.node);
  builder.selects.push(variable);
  yield* element.children;
  builder.selects.pop();
  lowerEnd(builder, element, variable);
  if (field) builder.line(`${variable}.close();`, element.node);
}

/** Code for an option's value, or else for its text, if that is plain. */
function optionValue(builder: Builder, element: Element): string | undefined {
  const value = element.own.get("value");
  if (value) return ownValue(builder, value);
  const content = element.children.filter(({ kind }) => kind !== "syntax" && kind !== "comment");
  if (content.length === 0 || !content.every(({ kind }) => kind === "text" || kind === "expression")) return;
  // A browser trims the text and collapses its spaces.
  return `[${evaluateAhead(builder, content as MarkupNode[])}].join("").replace(/[\\t\\n\\f\\r ]+/g, " ").trim()`;
}

/** An option with no list around it in its own view may find one at render time, in a view that led here. */
function selectAround({ selects, isInPlainList, unit }: Builder, { own, node }: Element): string | undefined {
  if (selects.length > 0) return selects.at(-1);
  const value = own.get("value");
  // Code that touches its neighbour may be building a name, which a statement of ours would cut in two.
  const isPieced = node.children.some(
    ({ kind, start }) => kind === "code" || (kind === "expression" && /\S/.test(unit.source.text[start - 1] ?? "")),
  );
  if (isInPlainList || isPieced || unit.kind !== "html" || (value && !isSimpleValue(value))) return undefined;
  return `${unit.names.call("optionScope")}(${unit.names.page})?`;
}

/** An option inside a `select` that has a tag helper is selected when it holds the field's value. */
export function lowerOption(builder: Builder, element: Element): PairedNode[] {
  const select = selectAround(builder, element);
  const value = select && !element.own.has("selected") && optionValue(builder, element);
  const keepsSpacing = builder.selects.length === 0;
  lowerAuthorTag(builder, element, value ? { statement: `${select}.writeSelected(${value});`, keepsSpacing } : {});
  return afterStartTag(element);
}

/** Each summary is an `if` block, and thousands of them in one another would crash the native TypeScript parser. */
const MOST_NESTED_SUMMARIES = 256;

export function* lowerSummary(builder: Builder, element: Element): Generator<PairedNode> {
  const summary = element.asp.get("asp-validation-summary") as Attribute;
  if (builder.openSummaries === MOST_NESTED_SUMMARIES) {
    builder.unit.reporter.report(codeProblems.codeTooDeep(), summary.name);
    return;
  }
  const written = staticValue(builder, summary)?.trim();
  const mode = written?.replace(/^ValidationSummary\./, "");
  if (mode !== undefined && !/^(?:All|ModelOnly|None)$/.test(mode)) {
    const problem = formProblems.badTagValue("asp-validation-summary", "`All`, `ModelOnly` or `None`");
    builder.unit.reporter.report(problem, summary.name);
  }
  const variable = callTagHelper(builder, summary, "summaryTag", [
    mode === undefined ? () => lowerTextValue(builder, summary) : quote(mode),
    writtenAttributes(builder, element),
  ]);
  builder.line(`if (${variable}) {`, summary.name);
  lowerStart(builder, element, variable, true);
  builder.openSummaries++;
  yield* element.children;
  builder.openSummaries--;
  lowerEnd(builder, element, variable);
  builder.line("}", element.node);
}

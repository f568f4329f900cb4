// `<Card title="a">b</Card>` is a call with the props `{ title: "a", children: ... }`.
import { codeProblems, componentProblems, type Span } from "@razorts/diagnostics";
import {
  type Attribute,
  findAttributeCodeProblem,
  isDirective,
  type MarkupNode,
  type NamedBlock,
} from "@razorts/parser";
import { quote } from "../../draft/chunk.ts";
import type { Builder } from "../builder.ts";
import { lowerMarkup, lowerPaired } from "../markup.ts";
import { lowerKey, PropList } from "./component-props.ts";
import { type Element, isBlank, type PairedNode } from "./elements.ts";
import { lowerRoute, urlAttributes } from "./link-tags.ts";
import { callTagHelper, lowerFieldLambda } from "./tag-code.ts";

/** Content is a function in a call, and the stack has room for only so many of those. */
const MOST_NESTED_COMPONENTS = 100;

function printsNothing(builder: Builder, node: PairedNode): boolean {
  return isBlank(builder, node) || node.kind === "functions" || node.kind === "helper" || isDirective(node);
}

function lowerContent(builder: Builder, source: Span, lowerBody: () => void): void {
  builder.openComponents++;
  builder.block("content", undefined, source, lowerBody);
  builder.openComponents--;
}

function lowerParameters(builder: Builder, parameters: Span): void {
  const { reporter, source } = builder.unit;
  const text = source.slice(parameters);
  const [problem, offset = 0] = (text.trim() && findAttributeCodeProblem(text)) || [];
  builder.code("(", parameters);
  if (problem) reporter.report(problem, { start: parameters.start + offset, end: parameters.end });
  else builder.carry(parameters);
  builder.code(`${text.includes("//") ? "\n" : ""}) => `, parameters);
}

function lowerSlot(builder: Builder, slot: NamedBlock): void {
  lowerKey(builder, slot.name);
  if (slot.parameters) lowerParameters(builder, slot.parameters);
  lowerContent(builder, slot, () => lowerMarkup(builder, slot.children as MarkupNode[]));
  builder.code(", ");
}

/** Content with a list of its own is not for a `select` in the component. */
function mayBeOptions(content: string): boolean {
  return /<(?:option|partial|[A-Z])|@/.test(content) && !/<(?:select|datalist)[\s>]/i.test(content);
}

/** The content is rendered before the component is, so its options are selected by the field that the tag names. */
function lowerOptions(builder: Builder, field: Attribute, bound: string, content: readonly PairedNode[]): void {
  const variable = callTagHelper(builder, field, "optionsTag", [bound]);
  builder.line(`${variable}.open();`, field.name);
  lowerPaired(builder, content);
  builder.line(`${variable}.close();`, field.name);
}

/** Tags are flat, so a slot inside an element is among the children too. */
function reportNestedSlots({ unit }: Builder, children: readonly PairedNode[]): void {
  const open: { name: string | undefined; slots: NamedBlock[] }[] = [];
  for (const child of children) {
    if (child.kind === "slot") open.at(-1)?.slots.push(child);
    else if (child.kind === "startTag" && !child.selfClosing) open.push({ name: child.name?.toLowerCase(), slots: [] });
    else if (child.kind === "endTag") {
      const index = open.findLastIndex(({ name }) => name === child.name?.toLowerCase());
      for (const slot of index < 0 ? [] : open.splice(index).flatMap(({ slots }) => slots))
        unit.reporter.report(componentProblems.straySlot(), slot.name);
    }
  }
}

function lowerTarget(builder: Builder, tag: string, span: Span): Span {
  const { names, components, componentCalls } = builder.unit;
  const view = components.find(tag)?.view;
  const range = builder.code(view === undefined ? `${names.call("importedComponent")}(` : names.view, span);
  componentCalls.set(range.start, { tag, view, range, source: span });
  if (view === undefined) {
    builder.carry(span);
    builder.code(`, ${quote(tag)})`, span);
  }
  return range;
}

/** Renaming an imported component must reach its end tag too. */
function mentionEndTag(builder: Builder, tag: string, endTag: Span): void {
  if (builder.unit.components.find(tag)?.view !== undefined) return;
  const name = { start: endTag.start + 2, end: endTag.start + 2 + tag.length };
  builder.code(" void ", name);
  builder.carry(name);
  builder.code(";", name);
}

export function lowerComponentTag(builder: Builder, element: Element): undefined {
  const { reporter, names, separable, draft } = builder.unit;
  const { node, children, endTag } = element;
  const tag = node.name as string;
  const tagName = { start: node.start + 1, end: node.start + 1 + tag.length };
  for (const [problem, span] of element.refused) reporter.report(problem, span);
  if (!endTag && !node.selfClosing) reporter.report(componentProblems.unclosedTag(tag, node), tagName);
  if (builder.openComponents >= MOST_NESTED_COMPONENTS)
    return void reporter.report(codeProblems.codeTooDeep(), tagName);

  reportNestedSlots(builder, children);
  const props = new PropList(builder, node);
  const field = element.asp.get("asp-for");
  const bound = field && callTagHelper(builder, field, "fieldTag", [() => lowerFieldLambda(builder, field)]);
  props.declareVariables();
  builder.endLine();
  const { start } = lowerTarget(builder, tag, tagName);
  builder.code(`._write(${names.page}, { `, tagName);
  if (field && props.claim("field", field.name)) builder.code(`field: ${bound}, `, field.name);
  const route = urlAttributes(element);
  const isRouted = route[0] !== undefined && props.claim("href", route[0].name);
  if (isRouted) {
    builder.code("href: ", route[0]?.name);
    lowerRoute(builder, route);
    builder.code(", ");
  }
  props.lowerValues();
  const content = children.filter(({ kind }) => kind !== "slot");
  const first = content.find((child) => !printsNothing(builder, child));
  const lowerChildren = (span: Span): void => {
    if (!props.claim("children", span)) return;
    builder.code("children: ", span);
    const whole = { start: node.end, end: endTag?.start ?? node.end };
    lowerContent(builder, whole, () => {
      if (field && bound && mayBeOptions(builder.unit.source.slice(whole)))
        lowerOptions(builder, field, bound, content);
      else lowerPaired(builder, content);
    });
    builder.code(", ");
  };
  // In the order of the template, since that is the order in which they run.
  for (const child of children) {
    if (child === first) lowerChildren(child.kind === "element" ? child.node : child);
    else if (child.kind === "slot" && props.claim(child.name.value, child.name)) lowerSlot(builder, child);
  }
  builder.code("}", tagName);
  props.lowerSources(isRouted);
  builder.code(");", tagName);
  if (endTag && builder.unit.options.editor) mentionEndTag(builder, tag, endTag);
  separable.push({ start, end: draft.length, filler: ";" });
  builder.endLine();
}

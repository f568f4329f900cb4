// Which `asp-*` attributes exist, where they may stand, and what a start tag has.
import { componentProblems, formProblems, type Problem, type Span } from "@razorts/diagnostics";
import type { Attribute, MarkupNode, MarkupStatement, StartTag } from "@razorts/parser";
import { nearestName } from "../../nearest.ts";
import { isSimpleValue } from "../attribute-code.ts";
import type { Builder } from "../builder.ts";

const LINKS = ["a", "form", "button", "input"];

/** The elements that each attribute works on. An empty list is any. */
export const TAG_ATTRIBUTES: Record<string, readonly string[]> = {
  "asp-for": ["input", "textarea", "select", "label"],
  "asp-format": ["input"],
  "asp-items": ["select"],
  "asp-validation-for": [],
  "asp-validation-summary": [],
  "asp-action": LINKS,
  "asp-controller": LINKS,
  "asp-area": LINKS,
  "asp-route": LINKS,
  "asp-route-*": LINKS,
  "asp-all-route-data": LINKS,
  "asp-fragment": LINKS,
  "asp-protocol": ["a"],
  "asp-host": ["a"],
  "asp-antiforgery": ["form"],
  "asp-append-version": [],
};

export interface Tag {
  /** Its `name` keeps the author's case. */
  node: StartTag;
  /** Empty when an expression makes the name. The keys of `asp` are in lower case too. */
  lowerName: string;
  isComponent: boolean;
  asp: Map<string, Attribute>;
  /** Why each `asp-*` attribute that is not in `asp` was left out. */
  refused: [Problem, Span][];
}

export function isTagAttribute({ name }: Attribute): boolean {
  return /^asp-/i.test(name.value);
}

function suggest(written: string): string | undefined {
  if (/^asp-page/.test(written)) return "asp-action";
  const name = written.slice(0, 64);
  const key = name.split("-").slice(2).join("-") || "id";
  const known = Object.keys(TAG_ATTRIBUTES).map((each) => each.replace("*", key));
  const best = nearestName(name, known);
  return best && best.edits <= Math.max(2, name.length / 4) ? best.name : undefined;
}

function problemWith({ lowerName, isComponent, asp }: Tag, name: string, attribute: Attribute): Problem | undefined {
  const elements = TAG_ATTRIBUTES[/^asp-route-./.test(name) ? "asp-route-*" : name];
  if (!elements) return formProblems.unknownTagAttribute(attribute.name.value, suggest(name), attribute);
  const fits = isComponent
    ? name === "asp-for" || elements.includes("a")
    : lowerName !== "" && (elements.length === 0 || elements.includes(lowerName));
  if (!fits && isComponent) return formProblems.tagAttributeOnComponent(name, attribute);
  if (!fits)
    return formProblems.misplacedTagAttribute(name, elements.length > 0 ? elements : ["span", "div"], attribute);
  if (asp.has(name)) return formProblems.conflictingTagAttributes(name, name, attribute);
  if (!isSimpleValue(attribute)) return formProblems.badTagValue(name, "text and expressions, with no statements");
  return undefined;
}

export function readTag(node: StartTag, isComponent: boolean): Tag {
  const tag: Tag = { node, lowerName: node.name?.toLowerCase() ?? "", isComponent, asp: new Map(), refused: [] };
  for (const child of node.children) {
    if (child.kind !== "attribute" || !isTagAttribute(child)) continue;
    const name = child.name.value.toLowerCase();
    const problem = problemWith(tag, name, child);
    if (problem) tag.refused.push([problem, child.name]);
    else tag.asp.set(name, child);
  }
  return tag;
}

/** As in Razor, a line after `@:` has no tags, so an `asp-*` attribute or a component there would be printed. */
export function warnOfTextLine({ unit }: Builder, node: MarkupStatement): void {
  const isSign = (child: MarkupNode | undefined): boolean =>
    child?.kind === "syntax" && unit.source.slice(child).endsWith("@:");
  if (unit.isText || !(isSign(node.children[0]) || isSign(node.children[1]))) return;
  const hasHelper = (child: MarkupNode): boolean =>
    child.kind === "text" && /\sasp-[a-z-]+=/.test(unit.source.slice(child));
  const found = node.children.find(hasHelper);
  if (found) unit.reporter.report(formProblems.tagHelperInTextLine(), found);
  for (const child of node.children) {
    for (const { 1: tag = "", index } of child.kind === "text"
      ? unit.source.slice(child).matchAll(/<([A-Z][\w.-]*)/g)
      : []) {
      const start = child.start + index + 1;
      if (unit.components.find(tag))
        unit.reporter.report(componentProblems.tagInTextLine(tag), { start, end: start + tag.length });
    }
  }
}

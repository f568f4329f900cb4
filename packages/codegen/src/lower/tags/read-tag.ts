// Which `asp-*` attributes exist, where they may stand, and what a start tag has.
import { formProblems } from "@razorts/diagnostics";
import type { Attribute, StartTag } from "@razorts/parser";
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
};

export interface Tag {
  node: StartTag;
  /** In lower case, as are the keys of both maps. */
  element: string;
  asp: Map<string, Attribute>;
  /** The rest of the author's attributes. */
  own: Map<string, Attribute>;
}

export function isTagAttribute({ name }: Attribute): boolean {
  return /^asp-/i.test(name.value);
}

function distance(one: string, other: string): number {
  let row = Array.from({ length: other.length + 1 }, (_, index) => index);
  for (const [line, letter] of [...one].entries()) {
    const next = [line + 1];
    for (let index = 0; index < other.length; index++) {
      const changed = (row[index] as number) + (letter === other[index] ? 0 : 1);
      next.push(Math.min(changed, (row[index + 1] as number) + 1, (next[index] as number) + 1));
    }
    row = next;
  }
  return row.at(-1) as number;
}

function suggest(written: string): string | undefined {
  if (/^asp-page/.test(written)) return "asp-action";
  const name = written.slice(0, 64);
  const key = name.split("-").slice(2).join("-") || "id";
  const known = Object.keys(TAG_ATTRIBUTES).map((each) => each.replace("*", key));
  const [best] = known.map((each) => ({ each, edits: distance(name, each) })).sort((a, b) => a.edits - b.edits);
  return best && best.edits <= Math.max(2, name.length / 4) ? best.each : undefined;
}

export function readTag(builder: Builder, node: StartTag): Tag {
  const { reporter } = builder.unit;
  const tag: Tag = { node, element: node.name?.toLowerCase() ?? "", asp: new Map(), own: new Map() };
  for (const child of node.children) {
    if (child.kind !== "attribute") continue;
    const name = child.name.value.toLowerCase();
    if (!isTagAttribute(child)) {
      if (!tag.own.has(name)) tag.own.set(name, child);
      continue;
    }
    const elements = TAG_ATTRIBUTES[/^asp-route-./.test(name) ? "asp-route-*" : name];
    const problem = !elements
      ? formProblems.unknownTagAttribute(child.name.value, suggest(name))
      : tag.element === "" || (elements.length > 0 && !elements.includes(tag.element))
        ? formProblems.misplacedTagAttribute(name, elements.length > 0 ? elements : ["span", "div"])
        : tag.asp.has(name)
          ? formProblems.conflictingTagAttributes(name, name)
          : !isSimpleValue(child) && formProblems.badTagValue(name, "text and expressions, with no statements");
    if (problem) reporter.report(problem, child.name);
    else tag.asp.set(name, child);
  }
  return tag;
}

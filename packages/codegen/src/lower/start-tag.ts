// What the values in a start tag need to know of the whole tag.
import { componentProblems } from "@razorts/diagnostics";
import type { Attribute, MarkupNode, StartTag } from "@razorts/parser";
import { isDateInput } from "@razorts/runtime/rules";
import { quote } from "../draft/chunk.ts";
import { nearestName } from "../nearest.ts";
import { staticText, valueNodes } from "./attribute.ts";
import type { Builder } from "./builder.ts";
import { evaluateAhead } from "./tags/tag-code.ts";

type TagChild = MarkupNode | Attribute;

const GIVES_ONLY_TEXT = /(?:\?\s*(["'])(?:(?!\1)[^\\]|\\.)*\1\s*:|&&)\s*(?:null|(["'])(?:(?!\2)[^\\]|\\.)*\2)\s*\)$/;
/** Evaluating it early changes nothing. */
const HAS_NO_EFFECTS = /^@\(?(?:[\w$.?!:&|"' -]|[=!]==?)*\)?$/;

function mayBeObject({ unit: { source } }: Builder, node: TagChild): boolean {
  if (node.kind === "code") return source.slice(node).includes("@", 1);
  if (node.kind !== "expression" || !/[\s"')]/.test(source.text[node.start - 1] ?? "")) return false;
  const isWord = /^(?:[/>@]|\s+[^\s=])/.test(source.text.slice(node.end, node.end + 200));
  return isWord && (node.end - node.start > 1000 || !GIVES_ONLY_TEXT.test(source.slice(node)));
}

function needsMerging(builder: Builder, { children, end }: StartTag): boolean {
  const writers = children.filter(({ kind }) => kind === "attribute" || kind === "expression" || kind === "code");
  const mayMeet = writers.length > 1 || writers[0]?.kind === "code";
  return mayMeet && builder.unit.source.text[end - 1] === ">" && writers.some((node) => mayBeObject(builder, node));
}

function attributeNamed({ children }: StartTag, name: RegExp): Attribute[] {
  return children.filter((child): child is Attribute => child.kind === "attribute" && name.test(child.name.value));
}

/** Code for the type of an input whose values may be dates. */
function dateInputType(builder: Builder, tag: StartTag): string | undefined {
  const [type] = tag.name?.toLowerCase() === "input" ? attributeNamed(tag, /^type$/i) : [];
  const parts = type ? valueNodes(type) : [];
  const written = staticText(builder, parts);
  if (written !== undefined) return isDateInput(written) ? quote(written) : undefined;
  const [only] = parts;
  const hasValue = attributeNamed(tag, /^(?:value|min|max)$/i).some(
    (each) => valueNodes(each)[0]?.kind === "expression",
  );
  const canRunAhead =
    parts.length === 1 &&
    only?.kind === "expression" &&
    HAS_NO_EFFECTS.test(builder.unit.source.slice(only)) &&
    tag.children.every(({ kind }) => kind !== "code");
  return hasValue && canRunAhead ? evaluateAhead(builder, parts) : undefined;
}

function warnIfMeantAsComponent({ unit }: Builder, { name = "", start }: StartTag): void {
  const { kind, components, reporter } = unit;
  if (kind !== "html" || !/^[A-Z](?=.*[a-z])[\w.]*$/.test(name) || !components.areInUse) return;
  const problem = componentProblems.unknownTag(name, nearestName(name, components.all())?.name);
  reporter.report(problem, { start: start + 1, end: start + 1 + name.length });
}

/** `lowerContent` writes the tag, from its `<` to its `>`. `appendsVersion` is code for `asp-append-version`. */
export function lowerStartTag(
  builder: Builder,
  tag: StartTag,
  lowerContent: () => void,
  appendsVersion?: string,
): void {
  const { names, mergedTags } = builder.unit;
  warnIfMeantAsComponent(builder, tag);
  const outerType = builder.inputType;
  builder.inputType = dateInputType(builder, tag);
  const call = (name: string, more = "") => builder.line(`${names.call(name)}(${names.page}.out${more});`, tag);
  const isVersioned = appendsVersion !== undefined && builder.unit.source.text[tag.end - 1] === ">";
  const begin = (isVersioned || needsMerging(builder, tag)) && call("beginTag");
  lowerContent();
  if (begin) {
    const end = isVersioned ? call("endVersionedTag", `, ${appendsVersion}`) : call("endTag");
    mergedTags.push({ begin, end, isVersioned });
  }
  builder.inputType = outerType;
}

// The `asp-*` attributes that make a URL, and the anti-forgery field of a form.
import { type Attribute, formProblems } from "@razorts/parser";
import { quote } from "../../draft/chunk.ts";
import { valueNodes } from "../attribute.ts";
import { lowerTextValue } from "../attribute-code.ts";
import type { Builder } from "../builder.ts";
import { atEnd, type Element, lowerAuthorTag } from "./author-tag.ts";
import type { Tag } from "./read-tag.ts";
import { lowerCodeAttribute, ownValue, staticValue } from "./tag-code.ts";

const MAKES_URL = /^asp-(?:action|controller|area|route|route-.+|all-route-data|fragment|protocol|host)$/;

export function urlAttributes({ asp }: Tag): Attribute[] {
  return [...asp].filter(([name]) => MAKES_URL.test(name)).map(([, attribute]) => attribute);
}

function lowerEntry(builder: Builder, key: string, attribute: Attribute): void {
  const text = staticValue(builder, attribute);
  // A computed key, so that `__proto__` is one like any other.
  builder.code(key === "__proto__" ? `[${quote(key)}]: ` : `${quote(key)}: `, attribute.name);
  if (key === "data" && /^asp-all/i.test(attribute.name.value)) lowerCodeAttribute(builder, attribute, "an object");
  else if (text === undefined) lowerTextValue(builder, attribute);
  else builder.code(quote(text), attribute.value ?? attribute.name);
  builder.code(", ");
}

function lowerTarget(builder: Builder, attributes: readonly Attribute[]): void {
  const { names } = builder.unit;
  const isValue = ({ name }: Attribute): boolean => /^asp-(?:route-|area$)/i.test(name.value);
  builder.code(`${names.call("tagUrl")}(${names.page}, { `, attributes[0]?.name);
  for (const attribute of attributes.filter((each) => !isValue(each))) {
    lowerEntry(builder, attribute.name.value.toLowerCase().replace(/^asp-(?:all-route-)?/, ""), attribute);
  }
  builder.code("values: { ");
  for (const attribute of attributes.filter(isValue)) {
    lowerEntry(builder, attribute.name.value.replace(/^asp-(?:route-)?/i, ""), attribute);
  }
  builder.code("} })");
}

/** Writes the URL as an ordinary attribute, which therefore passes the URL rule. */
function lowerUrl(builder: Builder, tag: Tag, name: string): void {
  const { reporter } = builder.unit;
  const attributes = urlAttributes(tag);
  const [first] = attributes;
  if (!first) return;
  const action = tag.asp.get("asp-action") ?? tag.asp.get("asp-controller");
  if (tag.own.has(name)) reporter.report(formProblems.conflictingTagAttributes(first.name.value, name), first.name);
  else if (action && tag.asp.has("asp-route")) {
    reporter.report(formProblems.conflictingTagAttributes(action.name.value, "asp-route"), action.name);
  }
  builder.value(first, () => lowerTarget(builder, attributes), {
    conditional: { name, open: ` ${name}="`, close: '"' },
  });
}

export function lowerLink(builder: Builder, element: Element): number {
  const attributes = (): void => lowerUrl(builder, element, element.element === "a" ? "href" : "formaction");
  lowerAuthorTag(builder, element, { attributes });
  return element.index;
}

/** Code that says whether the form posts to this site, or undefined if it is not known to. */
function staysOnSite(builder: Builder, action: Attribute | undefined): string | undefined {
  const [first, second] = action ? valueNodes(action) : [];
  if (!action || !first) return "true";
  if (first.kind === "expression" && !second)
    return `${builder.unit.names.call("isLocalUrl")}(${ownValue(builder, action)})`;
  const start = first.kind === "text" ? builder.unit.source.slice(first) : "";
  return /^~?\/[\w-]|^[?#]/.test(start) || (!second && /^~?\/$/.test(start)) ? "true" : undefined;
}

/** Code that says whether the form gets the anti-forgery field unasked, or undefined if it never does. */
function needsToken(builder: Builder, { own, asp }: Element): string | undefined {
  const method = own.get("method");
  const written = method ? staticValue(builder, method)?.toLowerCase() : asp.size > 0 ? "post" : "get";
  if (written === undefined ? asp.size === 0 : written !== "post") return undefined;
  const isLocal = staysOnSite(builder, own.get("action"));
  if (!isLocal || !method || written !== undefined) return isLocal;
  return `${builder.unit.names.call("isPost")}(${ownValue(builder, method)}) && ${isLocal}`;
}

export function lowerForm(builder: Builder, element: Element): number {
  const { names } = builder.unit;
  const { asp, own, node } = element;
  const asked = asp.get("asp-antiforgery");
  const unasked = asked ? undefined : needsToken(builder, element);
  const variable = (asked || unasked) && !node.selfClosing ? names.numbered("_form") : undefined;
  if (variable) {
    builder.endLine();
    builder.code(`const ${variable} = ${names.call("openForm")}(${names.page}, ${unasked ?? ""}`, node);
    if (asked) lowerCodeAttribute(builder, asked, "`true` or `false`");
    builder.code(");", node);
    builder.endLine();
  }
  const attributes = (): void => {
    lowerUrl(builder, element, "action");
    if (asp.size > 0 && !own.has("method")) builder.text(' method="post"', node);
  };
  lowerAuthorTag(builder, element, { attributes });
  if (variable)
    atEnd(builder, element, { before: () => builder.line(`${names.call("closeForm")}(${variable});`, node) });
  return element.index;
}

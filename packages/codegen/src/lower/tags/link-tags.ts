// The `asp-*` attributes that make a URL, and the anti-forgery field of a form.
import { formProblems } from "@razorts/diagnostics";
import type { Attribute, MarkupNode } from "@razorts/parser";
import { isRelativeUrl } from "@razorts/runtime/rules";
import { quote } from "../../draft/chunk.ts";
import { valueNodes } from "../attribute.ts";
import { lowerTextValue } from "../attribute-code.ts";
import type { Builder } from "../builder.ts";
import { lowerAuthorTag } from "./author-tag.ts";
import type { Element, PairedNode } from "./elements.ts";
import { isTagAttribute } from "./read-tag.ts";
import { lowerCodeAttribute, partsAhead, passedOn, staticValue } from "./tag-code.ts";

const MAKES_URL = /^asp-(?:action|controller|area|route|route-.+|all-route-data|fragment|protocol|host)$/;

export function urlAttributes({ asp }: Element): Attribute[] {
  return [...asp].filter(([name]) => MAKES_URL.test(name)).map(([, attribute]) => attribute);
}

function lowerEntry(builder: Builder, key: string, attribute: Attribute): void {
  // A computed key, so that `__proto__` is one like any other.
  builder.code(key === "__proto__" ? `[${quote(key)}]: ` : `${quote(key)}: `, attribute.name);
  if (key === "data" && /^asp-all/i.test(attribute.name.value)) lowerCodeAttribute(builder, attribute, "an object");
  else lowerTextValue(builder, attribute);
  builder.code(", ");
}

export function lowerRoute(builder: Builder, attributes: readonly Attribute[]): void {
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
function lowerUrl(builder: Builder, tag: Element, name: string): void {
  const { reporter } = builder.unit;
  const attributes = urlAttributes(tag);
  const [first] = attributes;
  if (!first) return;
  const action = tag.asp.get("asp-action") ?? tag.asp.get("asp-controller");
  if (tag.own.has(name))
    reporter.report(formProblems.conflictingTagAttributes(first.name.value, name, first), first.name);
  else if (action && tag.asp.has("asp-route")) {
    reporter.report(formProblems.conflictingTagAttributes(action.name.value, "asp-route", action), action.name);
  }
  builder.value(first, () => lowerRoute(builder, attributes), {
    conditional: { name, open: ` ${name}="`, close: '"' },
  });
}

export function lowerLink(builder: Builder, element: Element): undefined {
  const attributes = (): void => lowerUrl(builder, element, element.lowerName === "a" ? "href" : "formaction");
  lowerAuthorTag(builder, element, { attributes });
}

/** An action that starts so is relative, whatever follows. */
const RELATIVE_START = /^(?:\/[\w-]|[?#.]|[\w-]+[/?#])/;

/** Markup inside an expression is written where the expression runs, which must therefore stay in its place. */
function canRunAhead(node: MarkupNode): boolean {
  if (node.kind === "expression")
    return node.children.every(({ kind }) => /^(?:typescript|syntax|comment)$/.test(kind));
  return node.kind === "text";
}

/** Code for each part of an attribute. What stands before it runs ahead too, so that the tag's order is kept. */
function readAhead(builder: Builder, { node }: Element, attribute: Attribute): string | undefined {
  const earlier = node.children
    .slice(0, node.children.indexOf(attribute))
    .flatMap((child) => (child.kind !== "attribute" ? [child] : isTagAttribute(child) ? [] : valueNodes(child)));
  const parts = valueNodes(attribute);
  if (!parts.every(canRunAhead)) return undefined;
  partsAhead(builder, earlier.filter(canRunAhead));
  return partsAhead(builder, parts).join(", ");
}

/** Code that says whether the form posts to this site, or undefined if it is not known to. */
function staysOnSite(builder: Builder, tag: Element): string | undefined {
  const { names, source } = builder.unit;
  const action = tag.own.get("action");
  if (!action) {
    const passed = passedOn(builder, tag);
    return passed ? `${names.call("staysOnSite")}(${names.page}, ${passed}.action)` : "true";
  }
  const whole = staticValue(builder, action);
  if (whole !== undefined) return isRelativeUrl(whole) ? "true" : undefined;
  const [first] = valueNodes(action);
  if (first?.kind === "text" && RELATIVE_START.test(source.slice(first).replace(/^~/, ""))) return "true";
  // With no `basePath`, `~/` is `/`, and a value that starts with another slash names a host.
  const parts = readAhead(builder, tag, action)?.replace(/^"~\//, '"/');
  return parts && `${names.call("staysOnSite")}(${names.page}, ${parts})`;
}

/** Code that says whether the form gets the anti-forgery field unasked, or undefined if it never does. */
function needsToken(builder: Builder, tag: Element): string | undefined {
  const method = tag.own.get("method");
  if (!method) {
    const passed = tag.asp.size > 0 ? undefined : passedOn(builder, tag);
    const isOnSite = passed || tag.asp.size > 0 ? staysOnSite(builder, tag) : undefined;
    return passed && isOnSite ? `${builder.unit.names.call("isPost")}(${passed}.method) && ${isOnSite}` : isOnSite;
  }
  const written = staticValue(builder, method);
  if (written !== undefined) return written.toLowerCase() === "post" ? staysOnSite(builder, tag) : undefined;
  const isOnSite = valueNodes(method).every(canRunAhead) ? staysOnSite(builder, tag) : undefined;
  if (!isOnSite) return undefined;
  const isPost = `${builder.unit.names.call("isPost")}(${readAhead(builder, tag, method)})`;
  return isOnSite === "true" ? isPost : `${isPost} && ${isOnSite}`;
}

export function* lowerForm(builder: Builder, element: Element): Generator<PairedNode> {
  const { names } = builder.unit;
  const { asp, own, node } = element;
  const asked = asp.get("asp-antiforgery");
  const unasked = asked || builder.unit.kind === "xml" ? undefined : needsToken(builder, element);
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
    if (own.has("method")) return;
    const passed = passedOn(builder, element);
    if (asp.size > 0) builder.text(' method="post"', node);
    else if (passed) {
      const conditional = { name: "method", open: ' method="', close: '"' };
      builder.value(node, () => builder.code(`${passed}.impliedMethod`, node), { conditional });
    }
  };
  lowerAuthorTag(builder, element, { attributes });
  yield* element.children;
  if (variable) builder.line(`${names.call("closeForm")}(${variable});`, node);
  if (element.endTag) yield element.endTag;
}

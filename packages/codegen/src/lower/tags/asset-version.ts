// `asp-append-version`, which any tag with a URL may have beside another helper's attributes.
import { formProblems } from "@razorts/diagnostics";
import type { Builder } from "../builder.ts";
import type { Element } from "./elements.ts";
import { urlAttributes } from "./link-tags.ts";
import { lowerCodeAttribute, staticValue } from "./tag-code.ts";

function mayHaveUrl(tag: Element): boolean {
  const isComputed = tag.node.children.some(({ kind }) => kind === "expression" || kind === "code");
  const isLink = tag.lowerName === "a" && urlAttributes(tag).length > 0;
  return isComputed || isLink || ["src", "href", "xlink:href"].some((name) => tag.own.has(name));
}

/** Code that says whether the tag's URL gets a version, or undefined if it never does. */
export function appendsVersion(builder: Builder, tag: Element): string | undefined {
  const asked = tag.asp.get("asp-append-version");
  if (!asked) return undefined;
  const { names, reporter } = builder.unit;
  if (!mayHaveUrl(tag)) reporter.report(formProblems.versionWithoutUrl(asked), asked.name);
  const word = staticValue(builder, asked)?.toLowerCase();
  if (word === "true") return word;
  if (word === "false") return undefined;
  const variable = names.numbered("_appends");
  builder.endLine();
  builder.code(`const ${variable}: boolean | null | undefined = `, asked.name);
  lowerCodeAttribute(builder, asked, "`true` or `false`");
  builder.code(";", asked.name);
  builder.endLine();
  return variable;
}

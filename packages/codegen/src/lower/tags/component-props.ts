// The attributes of a component's tag, as its props.
import { componentProblems, type Span } from "@razorts/diagnostics";
import type { Attribute, Expression, MarkupNode, Name, StartTag } from "@razorts/parser";
import { attributeKind, isDomEvent, isInertAttribute } from "@razorts/runtime/rules";
import { decodeHTMLAttribute } from "entities/decode";
import { quote } from "../../draft/chunk.ts";
import { isWordPart } from "../../false-as-word.ts";
import { lowerAttribute, staticText, valueNodes } from "../attribute.ts";
import { isSimpleValue } from "../attribute-code.ts";
import type { Builder } from "../builder.ts";
import { lowerInlineCode } from "../code.ts";
import { isTagAttribute } from "./read-tag.ts";

const IDENTIFIER = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;
const PLAIN_TEXT = /^[^"\\&\p{C}\u2028\u2029]+$/u;
const TILDE = { url: /(?<=^\s*)~(?=\/)/, urlList: /(?<=(?:^|,)\s*)~(?=\/)/ };

function carryQuoted(builder: Builder, text: Span, place: Span): void {
  builder.code('"', place);
  builder.carry(text);
  builder.code('"', place);
}

/** The author's own word where it can be, so that an editor can rename it. */
export function lowerKey(builder: Builder, name: Name): void {
  const { value } = name;
  if (value === "__proto__") builder.code(`[${quote(value)}]`, name);
  else if (IDENTIFIER.test(value)) builder.carry(name);
  else if (PLAIN_TEXT.test(value)) carryQuoted(builder, name, name);
  else builder.code(quote(value), name);
  builder.code(": ", name);
}

/** The element that an attribute is read for. `data` is a URL only on an `<object>`, and is as often a prop. */
function elementFor({ unit }: Builder, attribute: Attribute): string {
  const [first] = valueNodes(attribute);
  const isUrl = first?.kind === "text" && /^(?:~?\/|https?:)/.test(unit.source.slice(first));
  return attribute.name.value === "data" && isUrl ? "object" : "a";
}

function kindOf(builder: Builder, attribute: Attribute): ReturnType<typeof attributeKind> {
  const { name } = attribute;
  // `onSave` is a prop, and most likely no handler.
  const isOwnName = /^on[A-Z]/.test(name.value) && !isDomEvent(name.value.slice(2).toLowerCase());
  return isOwnName ? "plain" : attributeKind(name.value.toLowerCase(), elementFor(builder, attribute));
}

function expressionsOf(attribute: Attribute): Expression[] {
  return valueNodes(attribute).filter((part) => part.kind === "expression");
}

export class PropList {
  readonly #builder: Builder;
  readonly #entries: (Attribute | Expression)[] = [];
  readonly #given = new Set<string>();
  /** What is needed a second time, for an attribute's markup or to be joined with a spread, is kept in a variable. */
  readonly #variables = new Map<Attribute | Expression, string>();

  constructor(builder: Builder, tag: StartTag) {
    this.#builder = builder;
    const { reporter, source } = builder.unit;
    const afterName = tag.start + 1 + (tag.name as string).length;
    for (const child of tag.children) {
      const text = child.kind === "text" ? source.text.slice(Math.max(child.start, afterName), child.end) : "";
      if (child.kind === "code" || /[^\s/>]/.test(text)) reporter.report(componentProblems.codeInTag(), child);
      else if (child.kind === "expression") this.#entries.push(child);
      else if (child.kind !== "attribute" || isTagAttribute(child)) continue;
      else if (!isSimpleValue(child)) reporter.report(componentProblems.codeInTag(), child.name);
      else if (this.claim(child.name.value, child.name, child)) this.#entries.push(child);
    }
  }

  /** False, once it is reported, if the prop is given already. */
  claim(name: string, span: Span, attribute?: Attribute): boolean {
    const isNew = this.#given.size < this.#given.add(name).size;
    if (!isNew) this.#builder.unit.reporter.report(componentProblems.givenTwice(name, attribute), span);
    return isNew;
  }

  /** Whether an attribute object would write something other than this attribute does on an element. */
  #needsMarkup(attribute: Attribute): boolean {
    const parts = valueNodes(attribute);
    const kind = kindOf(this.#builder, attribute);
    if (parts.every((part) => part.kind === "text")) {
      const { value } = attribute.name;
      return !attribute.value || !(isInertAttribute(value, undefined) && isInertAttribute(value, "script"));
    }
    // A `data-*` attribute keeps its place and its spaces where a value is null, and `_` gets its warning.
    if (kind === "script" || kind === "framework" || /^(?:data-|_$)/i.test(attribute.name.value)) return true;
    if (this.#hasQuery(attribute)) return false;
    if (parts.length === 1) return kind === "url" && /script:|data:/i.test(this.#builder.unit.source.slice(attribute));
    return kind !== "plain" && kind !== "srcdoc";
  }

  /** A value in a query must be percent-encoded while the URL is put together, as no one can tell it apart later. */
  #hasQuery(attribute: Attribute): boolean {
    const builder = this.#builder;
    const parts = valueNodes(attribute);
    const last = parts.findLastIndex(({ kind }) => kind === "expression");
    const isQuery = (part: MarkupNode): boolean =>
      part.kind === "text" && /[?#&]/.test(builder.unit.source.slice(part));
    return last > 0 && kindOf(builder, attribute) === "url" && parts.slice(0, last).some(isQuery);
  }

  #isJoined({ name }: Attribute): boolean {
    return (
      (name.value === "class" || name.value === "style") && this.#entries.some(({ kind }) => kind === "expression")
    );
  }

  declareVariables(): void {
    const { names, options, standIns } = this.#builder.unit;
    if (options.tolerant) return;
    for (const entry of this.#entries) {
      const isAttribute = entry.kind === "attribute";
      const kept = !isAttribute ? [entry] : this.#needsMarkup(entry) ? expressionsOf(entry) : [];
      for (const each of [...kept, ...(isAttribute && this.#isJoined(entry) ? [entry] : [])])
        this.#variables.set(each, names.numbered("_prop"));
    }
    for (const name of this.#variables.values()) standIns.add(name);
    const declared = [...this.#variables.values()].map((name) => `${name}: unknown`);
    if (declared.length > 0) this.#builder.line(`let ${declared.join(", ")};`);
  }

  #keeping(node: Attribute | Expression, lowerCode: () => void): void {
    const variable = this.#variables.get(node);
    if (variable) this.#builder.code(`(${variable} = `, node);
    lowerCode();
    if (variable) this.#builder.code(")", node);
  }

  #lowerExpression(expression: Expression): void {
    const builder = this.#builder;
    this.#keeping(expression, () => {
      builder.code("(", expression);
      const { length: start } = builder.unit.draft;
      lowerInlineCode(builder, expression.children);
      builder.unit.separable.push({ start, end: builder.unit.draft.length, filler: "0" });
      builder.code(")", expression);
    });
  }

  /** `isFirst` tells that the value starts here, where `~/` stands for the base path. */
  #lowerText(attribute: Attribute, parts: readonly MarkupNode[], isFirst: boolean): void {
    const builder = this.#builder;
    const [only] = parts;
    const text = staticText(builder, parts) ?? "";
    const kind = kindOf(builder, attribute);
    const tilde = kind === "urlList" || (kind === "url" && isFirst) ? TILDE[kind] : undefined;
    const pieces = tilde ? text.split(tilde) : [text];
    const place = attribute.value ?? attribute.name;
    if (only && parts.length === 1 && pieces.length === 1 && PLAIN_TEXT.test(text)) {
      carryQuoted(builder, only, place);
    } else {
      const basePath = ` + ${builder.unit.names.page}.render.basePath + `;
      builder.code(pieces.map((piece) => quote(decodeHTMLAttribute(piece))).join(basePath), place);
    }
  }

  #lowerMixed(attribute: Attribute, parts: readonly MarkupNode[]): void {
    const builder = this.#builder;
    const { names } = builder.unit;
    const conversion = { class: "classText", style: "withoutFalse" }[attribute.name.value.toLowerCase()];
    let from = 0;
    builder.code(`${names.call("joinText")}(`, attribute.value);
    for (const [index, part] of parts.entries()) {
      if (part.kind !== "expression") continue;
      this.#lowerText(attribute, parts.slice(from, index), from === 0);
      const isConverted =
        typeof conversion === "string" && !isWordPart(builder.unit.source, part, attribute.name.value);
      builder.code(isConverted ? `, ${names.call(conversion)}(` : ", (", part);
      this.#lowerExpression(part);
      builder.code("), ", part);
      from = index + 1;
    }
    this.#lowerText(attribute, parts.slice(from), false);
    builder.code(")", attribute.value);
  }

  #lowerValue(attribute: Attribute): void {
    const parts = valueNodes(attribute);
    const [only] = parts;
    if (!attribute.value) this.#builder.code("true", attribute.name);
    else if (parts.length === 1 && only?.kind === "expression") this.#lowerExpression(only);
    else if (parts.every(({ kind }) => kind === "text")) this.#lowerText(attribute, parts, true);
    else if (this.#hasQuery(attribute) && !this.#builder.unit.options.tolerant) this.#lowerUrl(attribute);
    else this.#lowerMixed(attribute, parts);
  }

  #lowerUrl(attribute: Attribute): void {
    const builder = this.#builder;
    builder.code(`${builder.unit.names.call("attributeValue")}(`, attribute);
    this.#lowerInElement(attribute, "markup");
    builder.code(")", attribute);
  }

  lowerValues(): void {
    const builder = this.#builder;
    for (const entry of this.#entries) {
      if (entry.kind === "expression") {
        builder.unit.propSpreads.add(builder.code("...", entry).start);
        this.#lowerExpression(entry);
        const { restName, isGeneric, unit } = builder;
        if (!isGeneric && unit.source.slice(entry) === `@${restName}`)
          builder.code(` as ${unit.names.call("PassedProps")}<typeof ${restName}>`, entry);
      } else {
        if (!entry.quote && entry.value && builder.unit.source.slice(entry.value).startsWith("{"))
          builder.unit.reporter.report(componentProblems.jsxValue(entry.name.value), entry.value);
        lowerKey(builder, entry.name);
        this.#keeping(entry, () => this.#lowerValue(entry));
      }
      builder.code(", ");
    }
  }

  /** The attribute as it would be on an element. With values it is rendered only if it gets that far. */
  #lowerMarkup(attribute: Attribute): void {
    const builder = this.#builder;
    const printed = attribute.children.filter(({ kind }) => kind !== "syntax" && kind !== "comment");
    const text = staticText(builder, printed);
    if (text !== undefined && !text.includes("~/")) {
      builder.code(quote(` ${text.trimStart()}`), attribute);
      return;
    }
    for (const each of expressionsOf(attribute)) builder.standIns.set(each, this.#variables.get(each) as string);
    builder.code("() => ", attribute);
    this.#lowerInElement(attribute, "content");
  }

  /** As "markup", an `await` in it holds up the view. */
  #lowerInElement(attribute: Attribute, kind: "content" | "markup"): void {
    const builder = this.#builder;
    builder.block(kind, undefined, attribute, () => {
      const space = /\s/.test(builder.unit.source.text[attribute.start] ?? "") ? "" : " ";
      builder.text(`<${elementFor(builder, attribute)}${space}`, attribute);
      lowerAttribute(builder, attribute);
      builder.text(">", attribute);
    });
  }

  /** The last argument: what the runtime needs to know of where the props came from. */
  lowerSources(isRouted: boolean): void {
    const builder = this.#builder;
    const sources = this.#entries.filter(
      (entry) => entry.kind === "expression" || this.#variables.has(entry) || this.#needsMarkup(entry),
    );
    if ((sources.length === 0 && !isRouted) || builder.unit.options.tolerant) return;
    builder.code(`, [${isRouted ? '{ name: "href", isRoute: true }, ' : ""}`);
    for (const entry of sources) {
      const variable = this.#variables.get(entry);
      if (entry.kind === "expression") builder.code(`{ spread: ${variable} }, `, entry);
      else {
        builder.code(`{ name: ${quote(entry.name.value)}${variable ? `, value: ${variable}` : ""}`, entry.name);
        if (this.#needsMarkup(entry)) {
          builder.code(", markup: ", entry.name);
          this.#lowerMarkup(entry);
        }
        builder.code(" }, ");
      }
    }
    builder.code("]");
  }
}

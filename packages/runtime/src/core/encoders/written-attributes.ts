// A prop is plain text, but an attribute that reaches an element through `@rest` must be what it would have been there.
// So the caller's own markup for it travels with the props, under a symbol, which `...rest` copies and JSON cannot forge.
import { RenderError } from "../base/errors.ts";
import { isPlainObject } from "../base/objects.ts";
import { isThenable } from "../base/promises.ts";
import { HtmlString, Markup } from "../base/trust.ts";
import { classValue } from "./attribute-values.ts";
import { toText, unescapeHtml, withoutMarkup } from "./html.ts";
import { mergeAttributes } from "./merge-attributes.ts";

export const WRITTEN: unique symbol = /* @__PURE__ */ Symbol.for("razorts.written");

/** An attribute with its space before it, or a function that renders it in a tag of its own. */
type AttributeMarkup = string | (() => Markup);

/** What a component's tag gave, in order. `value` is set only where a spread may be joined with it. */
export type PropSource =
  { name: string; markup?: AttributeMarkup; value?: unknown; isRoute?: boolean } | { spread: unknown };

interface Piece {
  value: unknown;
  markup?: AttributeMarkup | undefined;
  /** Set for the URL of `asp-action` and its like, which each element takes under a name of its own. */
  isRoute?: boolean | undefined;
}

/** It holds for as long as the prop still has this value. */
interface Written {
  value: unknown;
  pieces: readonly Piece[];
}

export type Props = Record<string, unknown> & { [WRITTEN]?: ReadonlyMap<string, Written> };

function writtenFor(props: Props, name: string): readonly Piece[] | undefined {
  const written = props[WRITTEN]?.get(name);
  return written && Object.is(written.value, props[name]) ? written.pieces : undefined;
}

function unawaited(): RenderError {
  return new RenderError("A promise stands in the text of a component's attribute. Await it first.");
}

function attributeIn(tag: Markup): string {
  if (isThenable(tag)) throw unawaited();
  return tag.toString().replace(/^<\w+|>$/g, "");
}

/** The text of the tag's one attribute. */
export function attributeValue(tag: Markup): string {
  return unescapeHtml(attributeIn(tag).replace(/^[^=]*=\s*["']|["']\s*$/g, ""));
}

const ROUTE_NAMES: Partial<Record<string, string>> = { form: "action", button: "formaction", input: "formaction" };

/** The attribute as its author wrote it, if that is known. `encode` prints a piece that is only a value. */
export function writtenAttribute(
  props: Props,
  name: string,
  element: string | undefined,
  encode: (name: string, value: unknown) => string,
): string | undefined {
  const printed = writtenFor(props, name)?.map(({ value, markup, isRoute }) => {
    if (typeof markup === "function") return attributeIn(markup());
    return markup ?? encode((isRoute && ROUTE_NAMES[element ?? ""]) || name, value);
  });
  return printed && (printed.length > 1 ? mergeAttributes(printed.join(""), 0, false) : printed[0]);
}

type PassedOn = Partial<Record<"action" | "method" | "min" | "multiple" | "name" | "type" | "value", unknown>> & {
  /** Set where a form must write its method, since the caller gave a route and no method. */
  impliedMethod?: string;
};

/** What a tag helper must know of the attributes that `@rest` gives its tag. The others only have to be written. */
export function passedOn(rest: object): PassedOn {
  const read = Object.entries(rest).filter(
    ([name, value]) =>
      /^(?:action|method|min|multiple|name|type|value)$/.test(name) &&
      value != null &&
      (value !== false || name === "value"),
  );
  const passed: PassedOn = Object.fromEntries(read);
  if (!writtenFor(rest as Props, "href")?.[0]?.isRoute) return passed;
  if (passed.method === undefined) passed.impliedMethod = "post";
  return { action: (rest as Props).href, method: "post", ...passed };
}

/** A part of a `class` as the text that it stands for. Null where it disappears. */
export function classText(value: unknown): unknown {
  const classes = classValue(value);
  return classes instanceof HtmlString ? unescapeHtml(classes.toString()) : classes;
}

/** A prop's text and values in turn. As in a tag, a null takes the space before it away. */
export function joinText(...parts: unknown[]): string {
  let text = "";
  for (let index = 0; index < parts.length; index += 2) {
    const value = parts[index + 1];
    if (isThenable(value)) throw unawaited();
    const isLost = value == null && index + 1 < parts.length;
    const shown = value instanceof HtmlString ? unescapeHtml(value.toString()) : toText(withoutMarkup(value));
    text += isLost ? (parts[index] as string).trimEnd() : (parts[index] as string) + shown;
  }
  return text;
}

function spreadOf(spread: unknown): Props | undefined {
  if (!spread) return undefined;
  const isText = spread instanceof HtmlString || spread instanceof Markup || isThenable(spread);
  if (typeof spread === "object" && !isText && (isPlainObject(spread) || !(Symbol.iterator in spread)))
    return spread as Props;
  throw new RenderError("Among a component's attributes, a value must be an object whose entries are its props.");
}

function piecesOf(name: "class" | "style", sources: readonly PropSource[]): Piece[] {
  const pieces = sources.flatMap((source): readonly Piece[] => {
    if ("name" in source) return source.name === name ? [{ value: source.value, markup: source.markup }] : [];
    const props = spreadOf(source.spread);
    return props ? (writtenFor(props, name) ?? [{ value: props[name] }]) : [];
  });
  return pieces.filter(({ value }) => value != null && typeof value !== "boolean" && value !== "");
}

/** Classes and styles join, as they do on an element. */
function joinSpreads(props: Props, sources: readonly PropSource[], written: Map<string, Written>): void {
  const classes = piecesOf("class", sources).map(({ value }) => toText(withoutMarkup(classText(value))));
  if (classes.length > 1 || (classes.length === 1 && !props.class)) props.class = classes.filter(Boolean).join(" ");
  const pieces = piecesOf("style", sources);
  const texts = pieces.flatMap(({ value }) => (typeof value === "string" ? value.replace(/[;\s]+$/, "") : []));
  if (pieces.length === 0) return;
  props.style = pieces.length > 1 && texts.length === pieces.length ? texts.join("; ") : pieces.at(-1)?.value;
  written.set("style", { value: props.style, pieces });
}

export function noteSources(props: Props, sources: readonly PropSource[], passesOn: boolean): void {
  const hasSpread = sources.some((source) => "spread" in source);
  if (!passesOn && !hasSpread) return;
  const written = new Map<string, Written>();
  for (const source of sources) {
    if ("name" in source) {
      const value = props[source.name];
      const { markup, isRoute } = source;
      if (markup || isRoute) written.set(source.name, { value, pieces: [{ value, markup, isRoute }] });
      continue;
    }
    const spread = spreadOf(source.spread) ?? {};
    for (const name of written.keys()) if (Object.hasOwn(spread, name)) written.delete(name);
    for (const [name, entry] of spread[WRITTEN] ?? []) if (Object.hasOwn(spread, name)) written.set(name, entry);
  }
  if (hasSpread) joinSpreads(props, sources, written);
  props[WRITTEN] = written;
}

import type { AttributeKind } from "@razorts/runtime/rules";
import type { Rule } from "./landing.ts";
import { describeScript, type ScriptState } from "./script.ts";
import type { StyleState } from "./style.ts";

/** The states of the WHATWG tokenizer, merged where no encoder could tell them apart. */
export type State =
  | "text"
  | "rawText"
  | "tagOpen"
  | "endTagOpen"
  | "tagName"
  | "beforeName"
  | "name"
  | "afterName"
  | "beforeValue"
  | "value"
  /** After a value among the attributes, or where an attribute may be left out. No name may run on from here. */
  | "afterAttributes"
  /** After an unquoted value whose added quote had to close before its end was in sight. */
  | "afterAddedQuote"
  /** After a name with a value in it, which had to be judged before its end was in sight. */
  | "afterJudgedName"
  | "declaration"
  | "commentStart"
  | "comment"
  | "bogusComment"
  | "cdata";

/** Stands for a tag or attribute name that a value makes. */
export const COMPUTED = "*";

/**
 * How far a URL has come: nothing yet, what could be a scheme that runs code, past that, or past `?` or `#`. A value
 * may have brought the `?` along, so `computed` is the path after one, and `parameter` the name after an `&` there.
 */
export type UrlPart = "start" | "scheme" | "path" | "computed" | "parameter" | "query";

/** Where the browser's parser is, at one point of the output. Fields that do not apply hold their first value. */
export interface Context {
  state: State;
  /** The end of the text so far, when more text could make it a token such as `</script` or `-->`. */
  tail: string;
  /** The open SVG and MathML elements that decide how tags are read, innermost last. */
  foreign: readonly string[];
  /** The element whose content is not ordinary markup. */
  element: string;
  /** Inside a script: 1 after `<!--`, and 2 after a `<script` there, when `</script>` no longer ends it. */
  escapeLevel: 0 | 1 | 2;
  script: ScriptState | undefined;
  style: StyleState | undefined;
  /** An unfinished character reference. */
  reference: string;
  /** Whether a newline here is the one that the parser drops after `<pre>` or `<textarea>`. The render settles `maybe`. */
  atContentStart: boolean | "maybe";
  /** In a client-side template or a conditional comment: where a parser of its markup is. */
  inner: Context | undefined;
  /** What ends the template library's own `<% %>` or `{{ }}`, while one is open. */
  placeholderEnd: string;

  tag: string;
  isEndTag: boolean;
  /** The last character of the tag, as far as it matters. */
  last: "" | "/" | "quote";
  /** The value of the tag's type attribute, `COMPUTED` if unknown, and undefined before there is one. */
  type: string | undefined;

  attribute: string;
  kind: AttributeKind;
  quote: "" | '"' | "'" | "added";
  /** The decoded value so far, for as long as its start matters. */
  value: string;
  isValueEmpty: boolean;
  url: UrlPart;
  /** The rule that will judge the name or URL now being held. */
  held: Rule | undefined;
}

export const NO_ATTRIBUTE: Pick<Context, "attribute" | "kind" | "quote" | "value" | "isValueEmpty" | "url"> = {
  attribute: "",
  kind: "plain",
  quote: "",
  value: "",
  isValueEmpty: true,
  url: "start",
};

export const NO_TAG: Pick<Context, "tag" | "isEndTag" | "last" | "type"> = {
  tag: "",
  isEndTag: false,
  last: "",
  type: undefined,
};

export const TEXT: Context = {
  state: "text",
  tail: "",
  foreign: [],
  element: "",
  escapeLevel: 0,
  script: undefined,
  style: undefined,
  reference: "",
  atContentStart: false,
  inner: undefined,
  placeholderEnd: "",
  ...NO_TAG,
  ...NO_ATTRIBUTE,
  held: undefined,
};

/** Field by field, because spreading gives each copy a shape of its own, which makes the whole pass slow. */
export function copyContext(from: Context): Context {
  return {
    state: from.state,
    tail: from.tail,
    foreign: from.foreign,
    element: from.element,
    escapeLevel: from.escapeLevel,
    script: from.script,
    style: from.style,
    reference: from.reference,
    atContentStart: from.atContentStart,
    inner: from.inner,
    placeholderEnd: from.placeholderEnd,
    tag: from.tag,
    isEndTag: from.isEndTag,
    last: from.last,
    type: from.type,
    attribute: from.attribute,
    kind: from.kind,
    quote: from.quote,
    value: from.value,
    isValueEmpty: from.isValueEmpty,
    url: from.url,
    held: from.held,
  };
}

/** Whether this is text in which nothing is open or half read, as it is for most of any page. */
export function isAtRest({ state, element, tail, reference, atContentStart }: Context): boolean {
  return state === "text" && element === "" && tail === "" && reference === "" && !atContentStart;
}

/** The context whose rules a value gets. */
export function innermost(context: Context): Context {
  return context.inner && !context.placeholderEnd ? context.inner : context;
}

export function isInName({ state }: Context): boolean {
  return state === "tagName" || state === "name";
}

export function elementOf({ tag }: Context): string | undefined {
  return tag === COMPUTED ? undefined : tag;
}

/** For each element, the attribute that says how its content, or its `content`, is read. */
const TYPE_ATTRIBUTES = new Map([
  ["script", "type"],
  ["annotation-xml", "encoding"],
  ["meta", "http-equiv"],
]);

export function isTypeAttribute({ tag, attribute }: Context): boolean {
  return TYPE_ATTRIBUTES.get(tag) === attribute;
}

/** What is open, in words, or undefined in ordinary text. */
export function openConstruct({ state, element }: Context): string | undefined {
  switch (state) {
    case "text":
    case "rawText":
      return element ? `a <${element}> element` : undefined;
    case "declaration":
    case "commentStart":
    case "comment":
    case "bogusComment":
      return "a comment";
    case "cdata":
      return "a CDATA section";
    default:
      return "a tag";
  }
}

/** The place, in words. */
export function describe(outer: Context): string {
  const context = outer.inner && openConstruct(outer.inner) ? outer.inner : outer;
  const { state, script, style, attribute } = context;
  if (script) return describeScript(script);
  if (style) return "a style";
  if (state === "value" || state === "beforeValue")
    return context.url === "query" ? "a URL's query" : `the ${attribute} attribute`;
  return openConstruct(context) ?? "text";
}

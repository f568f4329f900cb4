// What XML asks of a value, beyond the five characters.
import { isThenable, whenSettled } from "../base/promises.ts";
import { HtmlString, isDelegateWithoutItem, Markup } from "../base/trust.ts";
import { toText } from "./html.ts";
import type { Encoder, EncodingPage } from "./place.ts";

/** With the `u` flag, only lone surrogates match. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what XML forbids
const FORBIDDEN = /[\x00-\x08\x0B\x0C\x0E-\x1F\uFFFE\uFFFF\p{Cs}]/gu;

function withoutForbidden(text: string): string {
  return text.replace(FORBIDDEN, "\uFFFD");
}

/** For text, where a value may also be markup, a list or a promise. */
export function xmlValue(value: unknown): unknown {
  if (typeof value === "string") return withoutForbidden(value);
  if (value == null) return value;
  if (isThenable(value)) return whenSettled(value, xmlValue);
  if (value instanceof Markup) return new Markup(withoutForbidden(value.toString()));
  if (value instanceof HtmlString) return new HtmlString(withoutForbidden(value.toString()));
  if (isDelegateWithoutItem(value)) return xmlValue(value());
  return Array.isArray(value) ? value.map(xmlValue) : withoutForbidden(toText(value));
}

export function inXml(encoder: Encoder): Encoder {
  return (value, where, page) => withoutForbidden(encoder(value, where, page));
}

/** A parser turns each of these into a space, unless it is a reference. */
export function inXmlAttribute(encoder: Encoder): Encoder {
  return inXml((value, where, page) =>
    encoder(value, where, page).replace(/[\t\n\r]/g, (space) => `&#${space.charCodeAt(0)};`),
  );
}

/** No two dashes may meet in a comment. */
export function inXmlComment(encoder: Encoder): Encoder {
  return (value, where, page) => encoder(value, where, page).replace(/^-|-(?=-|$)/g, "&#45;");
}

function isInXmlPage(page: EncodingPage | undefined): boolean {
  return !page || (page.view.facts.xml !== undefined && isInXmlPage(page.parent));
}

function joinedText(value: unknown): string {
  return Array.isArray(value) ? value.map(joinedText).join("") : toText(value);
}

/** An empty value must not let the brackets on its two sides meet. */
export function afterCdataBracket(encoder: Encoder): Encoder {
  return (value, where, page) => encoder(value, where, page) || "]]><![CDATA[";
}

/** Ends the section and starts another wherever the value, or the text beside it, could spell its end. */
export const cdata: Encoder = (value, _where, page) => {
  const text = joinedText(value).replace(/^(?=\]?>)|(?<=\]\])(?=>)|(?<=\])$/g, "]]><![CDATA[");
  if (isInXmlPage(page)) return text;
  // An HTML parser knows CDATA only inside SVG. Should the tags around have led it out, the value must still be no markup.
  return text.replace(/<(?!!\[CDATA\[)(?=[a-z/!?]|$)|^(?=-?!?>)|(?<=--!?)(?=>)|(?<=[-!])$/gi, (found) =>
    found ? "]]>&lt;<![CDATA[" : "]]><![CDATA[",
  );
};

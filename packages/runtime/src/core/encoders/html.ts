import { RenderError } from "../base/errors.ts";
import { HtmlString, isDelegateWithoutItem, Markup } from "../base/trust.ts";
import { escapeHtml } from "./escape-html.ts";
import type { Encoder } from "./place.ts";

const FIVE: Record<string, string> = { "&amp;": "&", "&lt;": "<", "&gt;": ">", "&quot;": '"', "&#39;": "'" };

export function unescapeHtml(html: string): string {
  return html.replace(/&(?:amp|lt|gt|quot|#39);/g, (reference) => FIVE[reference] as string);
}

/** A value as the text that it prints. */
export function toText(value: unknown): string {
  if (typeof value === "string") return value;
  if (value == null) return "";
  if (isDelegateWithoutItem(value)) return toText(value());
  if (typeof value === "function") {
    throw new RenderError(
      `A view wrote the function ${value.name || "(anonymous)"} instead of a value. Call it: add () after it.`,
    );
  }
  if (value instanceof Promise)
    throw new RenderError("A helper was given a promise instead of a value. Await it first.");
  return String(value);
}

/**
 * An attribute cannot hold markup. Markup with no tags is turned back into text, to be encoded once more. With tags it
 * is HTML that a script may read, so the values in it must stay encoded.
 */
export function withoutMarkup(value: unknown): unknown {
  if (isDelegateWithoutItem(value)) return withoutMarkup(value());
  if (!(value instanceof Markup)) return value;
  const html = value.toString();
  return /<[a-z!/?]/i.test(html) ? html : unescapeHtml(html);
}

export function attributeText(value: unknown): string {
  return escapeHtml(toText(withoutMarkup(value)));
}

/** What `Writer.text` would write, as a string, for callers that do more with it. */
export function htmlText(value: unknown): string {
  if (value instanceof Markup || value instanceof HtmlString) return value.toString();
  if (isDelegateWithoutItem(value)) return htmlText(value());
  return Array.isArray(value) ? value.map(htmlText).join("") : escapeHtml(toText(value));
}

/** Runs a script or style rule, then encodes its result for an attribute. */
export function inAttribute(encoder: Encoder): Encoder {
  return (value, where, page) => escapeHtml(encoder(withoutMarkup(value), where, page));
}

/** The browser decodes `srcdoc` as an attribute, then parses the result as a page. */
export function srcdoc(value: unknown): string {
  return escapeHtml(htmlText(value));
}

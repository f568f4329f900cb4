// What ties a control to a form. A hidden input beside it must have the same, or it would post when the control does not.

import { HtmlString } from "../../core/base/trust.ts";
import { attributeText } from "../../core/encoders/html.ts";
import { readAttributes, tagNameEnd } from "../../core/encoders/merge-attributes.ts";
import type { Page } from "../../core/pages/page.ts";
import { isSlot } from "../../core/writers/outcome.ts";
import { startReading, writtenSince } from "../../core/writers/read-back.ts";
import { attributeIn, type HtmlAttributes } from "../fields/attributes.ts";

export interface Ties {
  readonly disabled: boolean;
  /** The `form` attribute's value, encoded. */
  readonly form: string | undefined;
}

export const NO_TIES: Ties = { disabled: false, form: undefined };

/** From a helper's attributes. */
export function tiesIn(attributes: HtmlAttributes): Ties {
  if (attributes == null) return NO_TIES;
  const isGiven = (value: unknown): boolean => value != null && value !== false;
  const form = attributeIn(attributes, "form");
  const formText = form instanceof HtmlString ? form.toString() : attributeText(form);
  return { disabled: isGiven(attributeIn(attributes, "disabled")), form: isGiven(form) ? formText : undefined };
}

function tiesInTag(html: string): Ties {
  const { attributes } = readAttributes(html, tagNameEnd(html));
  const named = (wanted: string): string | undefined =>
    attributes.find(({ name }) => name.toLowerCase() === wanted)?.value;
  return { disabled: named("disabled") !== undefined, form: named("form")?.replaceAll('"', "&quot;") };
}

/**
 * Called before an author's tag is written. Its result, called near the tag's end, reads what was written, since code
 * and attribute objects can add any attribute.
 */
export function watchTag(page: Page): () => Ties {
  const { out } = page;
  const start = startReading(out);
  return () => {
    // A tag whose attributes are to be merged has an output of its own.
    const tag = page.out === out ? writtenSince(out, start) : page.out;
    return tiesInTag((tag.parts ?? []).filter((part) => !isSlot(part)).join("") + tag.peek());
  };
}

export function printTies({ disabled, form }: Ties): string {
  return (disabled ? ' disabled="disabled"' : "") + (form === undefined ? "" : ` form="${form}"`);
}

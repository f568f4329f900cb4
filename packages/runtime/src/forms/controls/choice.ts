// Which options, radio buttons or checkboxes hold a field's value. Case is ignored, but an exact match wins.
import { RenderError } from "../../core/base/errors.ts";
import type { Markup } from "../../core/base/trust.ts";
import type { Writer } from "../../core/writers/writer.ts";
import type { Field } from "../fields/field.ts";
import { PlacedMarkup } from "../fields/field-markup.ts";
import { fieldText } from "../fields/format.ts";
import { kindOf } from "../fields/kind-of.ts";
import { modelStateOf } from "../fields/surroundings.ts";
import { isLeftClear } from "../model/empty-lists.ts";
import { closestTexts, isList, isSameText } from "./select-list.ts";

const LAST_CHOSEN = / (checked|selected)="\1"(?=[^<]*$)/;

/** A control that matches only when case is ignored. Where it was written is kept, in case an exact one follows. */
export class LooseMatch extends PlacedMarkup {
  #place: [parts: unknown[], index: number] | undefined;

  writeTo(out: Writer): void {
    out.raw(this.toString());
    this.foundAtEndOf(out);
  }

  foundAtEndOf(out: Writer): void {
    const parts = out.seal();
    this.#place = [parts, parts.length - 1];
  }

  withdraw(): void {
    const [parts, index = 0] = this.#place ?? [];
    const html = parts?.[index];
    if (parts && typeof html === "string") parts[index] = html.replace(LAST_CHOSEN, "");
  }
}

/** The chosen texts, and what has matched them so far. */
export class Choice {
  declare readonly texts: readonly string[];
  /** For each text: true once an exact match has it, or else the loose one that does. */
  declare private readonly holders: (LooseMatch | true | undefined)[];

  constructor(texts: readonly string[]) {
    this.texts = texts;
    this.holders = [];
  }

  /** For controls that come one at a time. True for an exact match, after which a loose one no longer counts. */
  takeExactly(text: string): boolean {
    const index = this.texts.indexOf(text);
    if (index < 0) return false;
    const holder = this.holders[index];
    if (holder instanceof LooseMatch) holder.withdraw();
    this.holders[index] = true;
    return true;
  }

  /** Undefined unless the text differs only in case from one that nothing has matched yet. */
  takeLoosely(text: string, chosenMarkup: () => Markup | string): LooseMatch | undefined {
    const index = this.texts.findIndex((chosen, at) => !this.holders[at] && isSameText(chosen, text));
    if (index < 0) return undefined;
    const match = new LooseMatch(`${chosenMarkup()}`);
    this.holders[index] = match;
    return match;
  }

  /** For options that are all known at once: the texts to select. */
  among(offered: readonly string[]): readonly string[] {
    const { texts } = this;
    const exact = texts.filter((text) => offered.includes(text) && this.takeExactly(text));
    if (exact.length === texts.length) return texts;
    const unmatched = this.texts.filter((_, index) => !this.holders[index]);
    return [...exact, ...closestTexts(unmatched, offered)];
  }
}

/** What was posted for a list. It is empty if the form was posted with no choice. */
export function postedChoices(field: Field): readonly string[] | undefined {
  return field.entry?.RawValue ?? (isLeftClear(modelStateOf(field.page), field.facts.key) ? [] : undefined);
}

/** Undefined leaves it to the items' own flags. A list box that `isDisabled` posts nothing, so it was not cleared. */
export function choiceOf(field: Field, isMultiple: boolean, isDisabled: boolean): Choice | undefined {
  const posted = isMultiple ? postedChoices(field) : field.entry?.RawValue;
  const { value } = field;
  if (posted && (posted.length > 0 || !isDisabled)) return new Choice(isMultiple ? posted : posted.slice(0, 1));
  if (value == null) return undefined;
  if (!isList(value)) {
    if (!isMultiple) return new Choice([fieldText(value)]);
    throw new RenderError(`The list box "${field.facts.name}" needs a list of values, but it has ${kindOf(value)}.`);
  }
  if (isMultiple) return new Choice([...new Set(Array.from(value, fieldText))]);
  // A list of objects is not a value, but the items themselves, found under the field's name.
  const [first] = value;
  return first === undefined || (typeof first === "object" && !(first instanceof Date))
    ? undefined
    : new Choice([fieldText(first)]);
}

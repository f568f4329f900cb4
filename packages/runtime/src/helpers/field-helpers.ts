// Each helper finds its field, sorts out its overloads and hands over to forms/.
import type { Markup } from "../core/base/trust.ts";
import type { Optional } from "../core/base/types.ts";
import { toText, withoutMarkup } from "../core/encoders/html.ts";
import type { Page } from "../core/pages/page.ts";
import { Html } from "../core/scope/html.ts";
import { checkBox, choiceInput, isOneOfMany, listMarker } from "../forms/controls/checkables.ts";
import { choiceOf } from "../forms/controls/choice.ts";
import { hiddenInput } from "../forms/controls/hidden-lists.ts";
import { shownValue } from "../forms/controls/input-values.ts";
import { textArea, textInput } from "../forms/controls/inputs.ts";
import { type Content, label, validationMessage, validationSummary } from "../forms/controls/messages.ts";
import { type EnumLike, enumItems, isSameText, type SelectListItem } from "../forms/controls/select-list.ts";
import { itemsNamed, optionPieces, type SelectItems, selectTag } from "../forms/controls/selects.ts";
import { NO_TIES, tiesIn } from "../forms/controls/ties.ts";
import { attributeIn, type HtmlAttributes, isAttributes } from "../forms/fields/attributes.ts";
import type { CallSite } from "../forms/fields/call-site.ts";
import { type Field, fieldFor, fieldNamed, hasErrors } from "../forms/fields/field.ts";
import { followedBy, NO_MARKUP } from "../forms/fields/field-markup.ts";
import { type Lambda, lambdaName } from "../forms/fields/lambda.ts";
import { lookUp, valueAt } from "../forms/fields/lookup.ts";

/** The end of a call such as `Label(name, [text], [attributes])`, where either may be left out. */
type Then<First> = [attributes?: HtmlAttributes] | [first: Optional<First>, attributes?: HtmlAttributes];
type MessageArguments =
  | [attributes?: HtmlAttributes, tag?: Optional<string>]
  | [text: Content, tag?: Optional<string>]
  | [text: Content, attributes: HtmlAttributes, tag?: Optional<string>];
type SizeArguments = [attributes?: HtmlAttributes] | [rows: number, cols: number, attributes?: HtmlAttributes];

/** On a list of teas, `m => m.Name` may name a property of one tea. */
type OrItem<Model> = 0 extends 1 & Model ? Model : Model extends Iterable<infer Item> ? Model & Item : Model;

function firstOf<First>(args: Then<First>): First | undefined {
  return isAttributes(args[0]) ? undefined : ((args[0] ?? undefined) as First | undefined);
}

function attributesOf(args: Then<unknown>): HtmlAttributes {
  return args.length > 1 ? args[1] : isAttributes(args[0]) ? args[0] : undefined;
}

function textBox(field: Field, args: Then<string>): Markup {
  return textInput(field, "text", attributesOf(args), firstOf(args));
}

function select(field: Field, items: SelectItems, isMultiple: boolean, args: Then<Content>): Markup {
  const attributes = attributesOf(args);
  const ties = isMultiple ? tiesIn(attributes) : NO_TIES;
  const options = optionPieces(items, choiceOf(field, isMultiple, ties.disabled), firstOf(args));
  const control = selectTag(field, isMultiple, attributes, options);
  return isMultiple ? followedBy(control, listMarker(field, attributes, ties)) : control;
}

/** With a `value` among its attributes, the box of a list stands for that item. */
function anyCheckBox(field: Field, attributes: HtmlAttributes): Markup {
  const value = attributes == null ? undefined : attributeIn(attributes, "value");
  if (!isOneOfMany(field, value)) return checkBox(field, attributes);
  const ties = tiesIn(attributes);
  const box = choiceInput(field, "checkbox", value, undefined, attributes, ties);
  const marker = listMarker(field, attributes, ties, value);
  return marker ? followedBy(marker, box) : box;
}

function sized(field: Field, args: SizeArguments): Markup {
  return args.length > 1
    ? textArea(field, args[2], [args[0] as number, args[1] as number])
    : textArea(field, args[0] as HtmlAttributes);
}

/** Text, attributes and a tag name, of which the text or the attributes may be left out. */
function messageParts([first, second, third]: MessageArguments): [Content, HtmlAttributes, Optional<string>] {
  if (isAttributes(first)) return [undefined, first, second as Optional<string>];
  return typeof second === "string" ? [first as Content, undefined, second] : [first as Content, second, third];
}

function valueText(field: Field, format: Optional<string>): string {
  return toText(withoutMarkup(shownValue(field, field.entry, "", format ?? undefined)));
}

/** The helpers for fields. Values come from ModelState, then the argument, the model and ViewData. */
export class FieldHelpers<Model> extends Html<Model> {
  /** The call that is being made. Internal: generated code sets it through `movedTo`. */
  protected site: CallSite;

  constructor(page: Page<Model>, site: CallSite) {
    super(page);
    this.site = site;
  }

  #named(name: string, value?: unknown): Field {
    return fieldNamed(this.page, this.site, name, value);
  }

  #valued(name: string, value?: unknown): Field {
    return this.#named(name, value ?? (typeof name === "string" ? lookUp(this.page, name) : undefined));
  }

  #for(lambda: Lambda<never>): Field {
    return fieldFor(this.page, this.site, lambda);
  }

  TextBox(name: string, value?: unknown, ...formatAndAttributes: Then<string>): Markup {
    return textBox(this.#valued(name, value), formatAndAttributes);
  }

  TextBoxFor(field: Lambda<Model>, ...formatAndAttributes: Then<string>): Markup {
    return textBox(this.#for(field), formatAndAttributes);
  }

  Hidden(name: string, value?: unknown, attributes?: HtmlAttributes): Markup {
    return hiddenInput(this.#valued(name, value), attributes);
  }

  HiddenFor(field: Lambda<Model>, attributes?: HtmlAttributes): Markup {
    return hiddenInput(this.#for(field), attributes);
  }

  /** It shows no value but the one passed to it. */
  Password(name: string, value?: unknown, attributes?: HtmlAttributes): Markup {
    return textInput(this.#named(name, value), "password", attributes);
  }

  /** It never shows a value. */
  PasswordFor(field: Lambda<Model>, attributes?: HtmlAttributes): Markup {
    return textInput(this.#for(field).withValue(undefined), "password", attributes);
  }

  CheckBox(name: string, ...checkedAndAttributes: Then<boolean>): Markup {
    const [isChecked, attributes] = [firstOf(checkedAndAttributes), attributesOf(checkedAndAttributes)];
    // A value that is merely looked up does not remove the caller's `checked` attribute.
    const field = attributeIn(attributes, "checked") ? this.#named(name, isChecked) : this.#valued(name, isChecked);
    return anyCheckBox(field, attributes);
  }

  CheckBoxFor(field: Lambda<Model>, attributes?: HtmlAttributes): Markup {
    return anyCheckBox(this.#for(field), attributes);
  }

  RadioButton(name: string, value: unknown, ...checkedAndAttributes: Then<boolean>): Markup {
    const attributes = attributesOf(checkedAndAttributes);
    return choiceInput(this.#valued(name), "radio", value, firstOf(checkedAndAttributes), attributes, NO_TIES);
  }

  RadioButtonFor(field: Lambda<Model>, value: unknown, attributes?: HtmlAttributes): Markup {
    return choiceInput(this.#for(field), "radio", value, undefined, attributes, NO_TIES);
  }

  TextArea(name: string, value?: unknown, ...sizeAndAttributes: SizeArguments): Markup {
    if (sizeAndAttributes.length === 0 && isAttributes(value)) return textArea(this.#valued(name), value);
    return sized(this.#valued(name, value), sizeAndAttributes);
  }

  TextAreaFor(field: Lambda<Model>, ...sizeAndAttributes: SizeArguments): Markup {
    return sized(this.#for(field), sizeAndAttributes);
  }

  /** With no `items`, `ViewData[name]` holds the options, so the selected value is looked for in the model only. */
  #selectNamed(name: string, items: Optional<SelectItems>, isMultiple: boolean, args: Then<Content>): Markup {
    const value = items ? lookUp(this.page, name) : valueAt(this.page.Model, name);
    const list = items ?? itemsNamed(this.page, name);
    return select(this.#named(name, value === list ? undefined : value), list, isMultiple, args);
  }

  #selectFor(lambda: Lambda<never>, items: Optional<SelectItems>, isMultiple: boolean, args: Then<Content>): Markup {
    const field = this.#for(lambda);
    return select(field, items ?? itemsNamed(this.page, lambdaName()), isMultiple, args);
  }

  DropDownList(name: string, optionLabel: string): Markup;
  DropDownList(name: string, items?: Optional<SelectItems>, ...labelAndAttributes: Then<Content>): Markup;
  DropDownList(name: string, items?: Optional<SelectItems>, ...labelAndAttributes: Then<Content>): Markup {
    if (typeof items === "string") return this.#selectNamed(name, null, false, [items]);
    return this.#selectNamed(name, items, false, labelAndAttributes);
  }

  DropDownListFor(field: Lambda<Model>, items?: Optional<SelectItems>, ...labelAndAttributes: Then<Content>): Markup {
    return this.#selectFor(field, items, false, labelAndAttributes);
  }

  /** The field may hold a member's name or its value. */
  EnumDropDownListFor(field: Lambda<Model>, values: EnumLike, ...labelAndAttributes: Then<Content>): Markup {
    const found = this.#for(field);
    const { value } = found;
    const items = enumItems(values);
    const text = toText(value);
    const matching = (matches: (other: string) => boolean): SelectListItem | undefined =>
      items.find((item) => matches(toText(item.Value))) ?? items.find((item) => matches(toText(item.Text)));
    const current =
      (matching((other) => other === text) ?? matching((other) => isSameText(other, text)))?.Value ?? value;
    return select(found.withValue(current), items, false, labelAndAttributes);
  }

  /** An enum's members as items, for `asp-items`. */
  GetEnumSelectList(values: EnumLike): SelectListItem[] {
    return enumItems(values);
  }

  ListBox(name: string, items?: Optional<SelectItems>, attributes?: HtmlAttributes): Markup {
    return this.#selectNamed(name, items, true, [null, attributes]);
  }

  ListBoxFor(field: Lambda<Model>, items?: Optional<SelectItems>, attributes?: HtmlAttributes): Markup {
    return this.#selectFor(field, items, true, [null, attributes]);
  }

  Label(name: string, ...textAndAttributes: Then<Content>): Markup {
    return label(this.#named(name), firstOf(textAndAttributes), attributesOf(textAndAttributes));
  }

  LabelFor(field: Lambda<Model>, ...textAndAttributes: Then<Content>): Markup {
    return label(this.#for(field), firstOf(textAndAttributes), attributesOf(textAndAttributes));
  }

  LabelForModel(...textAndAttributes: Then<Content>): Markup {
    return this.Label("", ...textAndAttributes);
  }

  DisplayName(name: string): string {
    return this.#named(name).facts.displayName;
  }

  DisplayNameFor(field: Lambda<OrItem<Model>>): string {
    return this.#for(field).facts.displayName;
  }

  DisplayNameForModel(): string {
    return this.DisplayName("");
  }

  Id(name: string): string {
    return this.#named(name).facts.id;
  }

  IdFor(field: Lambda<Model>): string {
    return this.#for(field).facts.id;
  }

  IdForModel(): string {
    return this.Id("");
  }

  Name(name: string): string {
    return this.#named(name).facts.name;
  }

  NameFor(field: Lambda<Model>): string {
    return this.#for(field).facts.name;
  }

  NameForModel(): string {
    return this.Name("");
  }

  Value(name: string, format?: Optional<string>): string {
    return valueText(this.#valued(name), format);
  }

  ValueFor(field: Lambda<Model>, format?: Optional<string>): string {
    return valueText(this.#for(field), format);
  }

  ValueForModel(format?: Optional<string>): string {
    return this.Value("", format);
  }

  /** Nothing when the field has no error. */
  ValidationMessage(name: string, ...args: MessageArguments): Markup {
    return validationMessage(this.#named(name), ...messageParts(args));
  }

  /** Nothing when the field has no error. */
  ValidationMessageFor(field: Lambda<Model>, ...args: MessageArguments): Markup {
    const found = this.#for(field);
    return hasErrors(found.entry) ? validationMessage(found, ...messageParts(args)) : NO_MARKUP;
  }

  /** Nothing when there is no error to list. */
  ValidationSummary(...args: MessageArguments | [excludePropertyErrors: boolean, ...MessageArguments]): Markup {
    const rest = (typeof args[0] === "boolean" ? args.slice(1) : args) as MessageArguments;
    return validationSummary({ page: this.page, site: this.site }, args[0] === true, ...messageParts(rest));
  }
}

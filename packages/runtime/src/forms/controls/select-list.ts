import { RenderError } from "../../core/base/errors.ts";
import type { Optional } from "../../core/base/types.ts";
import { toText } from "../../core/encoders/html.ts";
import { fieldText } from "../fields/format.ts";
import { valueAt } from "../fields/lookup.ts";

export interface SelectListGroup {
  readonly Name?: string | null | undefined;
  readonly Disabled?: boolean | undefined;
}

/** One option. Items that hold the same `Group` object share an `optgroup`. */
export interface SelectListItem {
  readonly Text?: unknown;
  /** Without one, the option has no value attribute and stands for its text. */
  readonly Value?: unknown;
  readonly Selected?: boolean | undefined;
  readonly Disabled?: boolean | undefined;
  readonly Group?: SelectListGroup | null | undefined;
}

/** A property's name, a dotted path, or a function of the item. */
type ItemField<Item> =
  | (0 extends 1 & Item ? string : (keyof Item & string) | `${keyof Item & string}${"." | "["}${string}`)
  | ((item: Item) => unknown);
type ValueList = Iterable<unknown> | null | undefined;

interface Recipe {
  value?: unknown;
  text?: unknown;
  group?: unknown;
  selected: ValueList;
  disabled: unknown;
  disabledGroups?: unknown;
}

export function isList(value: unknown): value is Iterable<unknown> {
  return typeof value === "object" && value !== null && Symbol.iterator in value;
}

/** For each wanted text, itself if it is on offer, and otherwise the first that differs only in case. */
export function closestTexts(wanted: readonly string[], offered: readonly string[]): string[] {
  return wanted.map((text) =>
    offered.includes(text) ? text : (offered.find((each) => isSameText(each, text)) ?? text),
  );
}

export function isSameText(one: string, other: string): boolean {
  return one === other || (one.length === other.length && one.toLowerCase() === other.toLowerCase());
}

function isField(value: unknown): boolean {
  return typeof value === "string" || typeof value === "function";
}

function column(items: readonly unknown[], field: unknown, isNeeded: boolean): unknown[] {
  if (typeof field === "function") return items.map((item) => field(item));
  const values = items.map((item) => valueAt(item, toText(field)));
  if (isNeeded && items.length > 0 && values.every((value) => value === undefined)) {
    throw new RenderError(`No item of this select list has its own "${field}". For a getter, pass a function instead.`);
  }
  return values;
}

/** As text, case is ignored for a wanted value that none of the `values` has exactly. */
function matcher(wanted: unknown, values: readonly unknown[], asText: boolean): (value: unknown) => boolean {
  const given = isList(wanted) ? [...wanted] : [];
  if (given.length === 0) return () => false;
  const keys = new Set(asText ? closestTexts(given.map(fieldText), values.map(fieldText)) : given);
  return (value) => keys.has(asText ? fieldText(value) : value);
}

function build(source: unknown, recipe: Recipe): SelectListItem[] {
  if (!isList(source)) throw new RenderError(`A select list is made from a list, but it got ${typeof source}.`);
  const items = [...source];
  const hasValues = Boolean(recipe.value);
  const values = column(items, recipe.value, hasValues);
  const texts = column(items, recipe.text, Boolean(recipe.text));
  const groupNames = recipe.group ? column(items, recipe.group, false).map(toText) : [];
  const [isSelected, isDisabled] = [
    matcher(recipe.selected, values, hasValues),
    matcher(recipe.disabled, values, hasValues),
  ];
  const isDisabledGroup = matcher(recipe.disabledGroups, groupNames, true);
  const groups = new Map(groupNames.map((Name) => [Name, Name ? { Name, Disabled: isDisabledGroup(Name) } : null]));
  return values.map((value, index) => ({
    Text: texts[index],
    Value: hasValues ? fieldText(value) : undefined,
    Selected: isSelected(value),
    Disabled: isDisabled(value),
    Group: groups.get(groupNames[index] ?? ""),
  }));
}

/** Options for a list box, made from any items. */
export class MultiSelectList<Item = unknown> implements Iterable<SelectListItem> {
  readonly #options: readonly SelectListItem[];

  constructor(items: Iterable<Item>, selected?: (Iterable<unknown> & object) | null, disabledValues?: ValueList);
  constructor(
    items: Iterable<Item>,
    valueField: Optional<ItemField<Item>>,
    textField: Optional<ItemField<Item>>,
    ...groupSelectedAndDisabled: (ItemField<Item> | ValueList)[]
  );
  constructor(items: Iterable<Item>, ...args: unknown[]) {
    const [value, text, ...rest] = args;
    if (!isField(value) && !isField(text)) {
      this.#options = build(items, { selected: value as ValueList, disabled: text });
      return;
    }
    const at = rest.length === 4 ? 0 : rest.findIndex(isField);
    const [group] = at < 0 ? [] : rest.splice(at, 1);
    const [selected, disabled, disabledGroups] = rest as ValueList[];
    this.#options = build(items, { value, text, group, selected, disabled, disabledGroups });
  }

  [Symbol.iterator](): Iterator<SelectListItem> {
    return this.#options[Symbol.iterator]();
  }
}

/** Options for a drop-down list, made from any items. */
export class SelectList<Item = unknown> implements Iterable<SelectListItem> {
  readonly #options: readonly SelectListItem[];

  constructor(items: Iterable<Item>, selected?: unknown, disabledValues?: readonly unknown[] | null);
  constructor(
    items: Iterable<Item>,
    valueField: Optional<ItemField<Item>>,
    textField: Optional<ItemField<Item>>,
    selected?: unknown,
    disabledValues?: readonly unknown[] | null,
  );
  constructor(
    items: Iterable<Item>,
    valueField: Optional<ItemField<Item>>,
    textField: Optional<ItemField<Item>>,
    groupField: Optional<ItemField<Item>>,
    selected: unknown,
    disabledValues?: ValueList,
    disabledGroups?: ValueList,
  );
  constructor(items: Iterable<Item>, ...args: unknown[]) {
    const hasFields = args.length > 2 || isField(args[1]);
    const [value, text, ...rest] = hasFields ? args : [null, null, ...args];
    const hasGroup = hasFields && (rest.length > 2 || (rest.length === 2 && !isList(rest[1])));
    const [group, one, disabled, disabledGroups] = hasGroup ? rest : [null, ...rest];
    this.#options = build(items, { value, text, group, selected: one == null ? [] : [one], disabled, disabledGroups });
  }

  [Symbol.iterator](): Iterator<SelectListItem> {
    return this.#options[Symbol.iterator]();
  }
}

/** An enum, an object like one, or a list of values. */
export type EnumLike = Readonly<Record<string, string | number>> | readonly (string | number)[];

export function enumItems(values: EnumLike): SelectListItem[] {
  if (typeof values !== "object" || values === null) {
    throw new RenderError("Types are erased, so an enum's list needs the enum itself, or a list of its values.");
  }
  if (isList(values)) return Array.from(values, (value) => ({ Text: value, Value: value }));
  const members = values as Readonly<Record<string, string | number>>;
  // A numeric enum also maps each number back to its name.
  const isReverse = ([key, name]: [string, string | number]): boolean =>
    typeof members[name] === "number" && String(members[name]) === key;
  return Object.entries(members)
    .filter((entry) => !isReverse(entry))
    .map(([Text, Value]) => ({ Text, Value }));
}

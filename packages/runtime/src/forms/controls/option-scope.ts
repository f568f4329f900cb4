// The `select` that an `option` stands in, which may be in the view that called the option's partial or component.
import { isThenable } from "../../core/base/promises.ts";
import type { Page } from "../../core/pages/page.ts";
import { isSlot } from "../../core/writers/outcome.ts";
import { fieldText } from "../fields/format.ts";
import type { Choice } from "./choice.ts";

const SELECTED = ' selected="selected"';

const scopes = new WeakMap<object, OptionScope | undefined>();

export class OptionScope {
  declare choice: Choice | undefined;
  declare private readonly page: Page;
  /** How many parts the output had when it was opened. */
  declare private start: number | undefined;
  declare private outer: OptionScope | undefined;

  constructor(page: Page) {
    this.page = page;
    this.choice = undefined;
    this.start = undefined;
    this.outer = undefined;
  }

  /** Until `close`, the options of this view and of those that it renders belong here. */
  open(): void {
    const { page } = this;
    this.start = page.out.parts?.length ?? 0;
    this.outer = scopes.get(page);
    scopes.set(page, this);
  }

  close(): void {
    const { page, start } = this;
    if (start === undefined) return;
    scopes.set(page, this.outer);
    // A partial that is still waiting writes its options later.
    for (const part of page.out.parts?.slice(start) ?? []) {
      if (isSlot(part) && part.page !== page && !scopes.get(part.page)) scopes.set(part.page, this);
    }
  }

  writeSelected(value: unknown): void {
    const { choice, page } = this;
    if (!choice || value == null || isThenable(value)) return;
    const text = fieldText(value);
    if (choice.takeExactly(text)) page.out.raw(SELECTED);
    else choice.takeLoosely(text, () => SELECTED)?.writeTo(page.out);
  }
}

export function optionScope(page: Page): OptionScope | undefined {
  for (let step: Page | undefined = page; step; step = step.parent) {
    const scope = scopes.get(step);
    if (scope) return scope;
  }
  return undefined;
}

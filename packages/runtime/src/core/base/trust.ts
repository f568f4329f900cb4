// Trust is a class, never a property, so that parsed JSON cannot claim it.

/** Text that its author vouches for. It is written as it stands, wherever it lands. */
export class HtmlString {
  readonly #html: string;

  constructor(html: unknown) {
    this.#html = html == null ? "" : String(html);
  }

  toString(): string {
    return this.#html;
  }

  toJSON(): string {
    return this.#html;
  }
}

const WITHOUT_ITEM = Symbol();

/** Notes that a delegate needs no argument, so that writing it can stand for calling it. */
export function markWithoutItem(render: () => unknown): void {
  (render as { [WITHOUT_ITEM]?: boolean })[WITHOUT_ITEM] = true;
}

export function isDelegateWithoutItem(value: unknown): value is () => unknown {
  return typeof value === "function" && WITHOUT_ITEM in value;
}

/** What a body, section, partial, helper or delegate rendered. It is trusted as HTML text and nowhere else. */
export class Markup {
  readonly #html: string;

  constructor(html: string) {
    this.#html = html;
  }

  toString(): string {
    return this.#html;
  }

  toJSON(): string {
    return this.toString();
  }
}

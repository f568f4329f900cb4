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

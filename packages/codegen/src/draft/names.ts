/** Names for generated code that no template text uses, so that the two can never clash. */
export class Names {
  readonly #taken = new Set<string>();
  readonly #counts = new Map<string, number>();
  readonly runtime: string;
  readonly page: string;
  readonly out: string;
  /** The module's own view. */
  readonly view: string;
  /** The view's `Html`, whatever the template has done with that name. */
  readonly html: string;
  /** The `Html` that plain calls of field helpers share. */
  readonly fields: string;
  /** For type checkers: the function whose result says how a value prints. */
  readonly printed: string;

  constructor(texts: readonly string[]) {
    for (const text of texts) for (const [word] of text.matchAll(/\b(?:_|razor)\w*/g)) this.#taken.add(word);
    this.runtime = this.fresh("razor");
    this.page = this.fresh("_page");
    this.out = this.fresh("_out");
    this.view = this.fresh("_view");
    this.html = this.fresh("_html");
    this.fields = this.fresh("_fields");
    this.printed = this.fresh("_printed");
  }

  /** `wanted` starts with an underscore, which also exempts a parameter from `noUnusedParameters`. */
  fresh(wanted: string): string {
    let name = wanted;
    while (this.#taken.has(name)) name += "_";
    this.#taken.add(name);
    return name;
  }

  numbered(stem: string): string {
    const count = (this.#counts.get(stem) ?? 0) + 1;
    this.#counts.set(stem, count);
    return this.fresh(stem + count);
  }

  /** One of the runtime's internal exports. */
  call(name: string): string {
    return `${this.runtime}._${name}`;
  }
}

import type { Rule } from "../contexts/landing.ts";
import { quote } from "../draft/chunk.ts";
import type { Unit } from "../unit.ts";

/** The values that a module makes once, when it loads. Equal ones are shared. */
export class Constants {
  readonly #unit: Unit;
  readonly #names = new Map<string, string>();

  constructor(unit: Unit) {
    this.#unit = unit;
  }

  /** The name of a constant with this value. */
  add(stem: string, value: string): string {
    const name = this.#names.get(value) ?? this.#unit.names.numbered(stem);
    this.#names.set(value, name);
    return name;
  }

  staticRun(text: string): string {
    return this.add("_text", `${this.#unit.names.call("static")}(${quote(text)})`);
  }

  /** The author's own text, as a value that is written as it stands. */
  raw(html: string): string {
    return this.add("_raw", `new ${this.#unit.names.runtime}.HtmlString(${quote(html)})`);
  }

  #printRule({ name, args }: Rule): string {
    const printed = args?.map((arg) =>
      typeof arg === "object" ? this.#printRule(arg) : typeof arg === "string" ? quote(arg) : `${arg ?? "void 0"}`,
    );
    return this.#unit.names.call(name) + (printed ? `(${printed.join(", ")})` : "");
  }

  /** An encoder, with the view and line that it reports. */
  place(encoder: Rule, offset: number): string {
    const { names, name, source } = this.#unit;
    const { line } = source.positionAt(offset);
    return this.add("_place", `${names.call("place")}(${quote(name)}, ${line}, ${this.#printRule(encoder)})`);
  }

  print(): string {
    return [...this.#names].map(([value, name]) => `const ${name} = ${value};\n`).join("");
  }
}

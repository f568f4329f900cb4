import type { Rule } from "../contexts/landing.ts";
import { quote } from "../draft/chunk.ts";
import type { Unit } from "../unit.ts";

/** The values that a module makes once, when it loads. Equal ones are shared. */
export class Constants {
  readonly #unit: Unit;
  readonly #names = new Map<string, string>();
  /** By their text, which spares printing a run's value to look it up. */
  readonly #runs = new Map<string, string>();
  #printed = "";

  constructor(unit: Unit) {
    this.#unit = unit;
  }

  #declare(stem: string, value: string): string {
    const name = this.#unit.names.numbered(stem);
    this.#printed += `const ${name} = ${value};\n`;
    return name;
  }

  /** The name of a constant with this value. */
  add(stem: string, value: string): string {
    let name = this.#names.get(value);
    if (name === undefined) {
      name = this.#declare(stem, value);
      this.#names.set(value, name);
    }
    return name;
  }

  staticRun(text: string): string {
    let name = this.#runs.get(text);
    if (name === undefined) {
      name = this.#declare("_text", `${this.#unit.names.call("static")}(${quote(text)})`);
      this.#runs.set(text, name);
    }
    return name;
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
    return this.#printed;
  }
}

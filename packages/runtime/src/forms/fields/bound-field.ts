/** The field that `asp-for` names on a component's tag. Inside, `asp-for="@field"` stands for it. */
export class BoundField<Value = unknown> {
  /** With the caller's prefix, as it is posted. */
  readonly name: string;
  readonly value: Value;
  /** The messages that ModelState has for it. */
  readonly errors: readonly string[];

  constructor(name: string, value: Value, errors: readonly string[]) {
    this.name = name;
    this.value = value;
    this.errors = errors;
  }
}

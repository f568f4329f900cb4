/** For a message: `a string`, `an object` or `null`. */
export function kindOf(value: unknown): string {
  return value == null ? String(value) : `${typeof value === "object" ? "an" : "a"} ${typeof value}`;
}

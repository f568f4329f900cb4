// The compiler turns `m => m.Depot.Town` into `m => _path(_step(_step(m).Depot).Town, "Depot.Town")`. That gives the
// same value, never fails on a null, and leaves the name here for the helper that called it.
import { RenderError } from "../../core/base/errors.ts";

/** A chain of members and indexes, written directly in the call: `m => m.Lines[i].Qty`. */
export type Lambda<Model, Value = unknown> = (model: Model) => Value;

const NOTHING: object = /* @__PURE__ */ Object.freeze(/* @__PURE__ */ Object.create(null));

let lastName: string | undefined;

export function step<Value>(value: Value): NonNullable<Value> {
  return (value ?? NOTHING) as NonNullable<Value>;
}

export function path<Value>(value: Value, name: string): Value {
  lastName = name;
  return value;
}

/** The lambda's value. Call `lambdaName` next. */
export function lambdaValue(lambda: Lambda<never>, model: unknown): unknown {
  lastName = undefined;
  return typeof lambda === "function" ? lambda(model as never) : undefined;
}

export function lambdaName(): string {
  if (lastName !== undefined) return lastName;
  throw new RenderError(
    "A ...For helper takes an arrow such as m => m.Town, written directly in the call in a template. For a name that is known only at run time, use the helper without For.",
  );
}

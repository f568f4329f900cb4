// These do nothing. With them, generated code tells TypeScript inside an async function what it knew outside.

export function assume<Known>(_value: unknown): asserts _value is Known {}

/** It returns, but TypeScript then heeds only the other branch, which never runs. */
export function pass(): never {
  return undefined as never;
}

import type { HtmlString } from "../base/trust.ts";
import type { Untyped } from "../base/types.ts";

/** For an undeclared `@name` where it is usually text, as in `/@vite/client`. A global of the user's own still counts. */
export function globalOr(name: string, text: HtmlString, use: (value: Untyped) => unknown): unknown {
  return Object.hasOwn(globalThis, name) ? use((globalThis as Record<string, unknown>)[name]) : text;
}

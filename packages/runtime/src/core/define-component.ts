import type { Untyped } from "./base/types.ts";
import { defineView } from "./define-view.ts";
import { componentWriter } from "./pages/components.ts";
import { type Body, DEFINITION, type ViewFacts } from "./pages/definition.ts";
import type { View } from "./pages/view.ts";

declare const NONE: unique symbol;

/** `Write` is a function's type, since nothing else can keep the type parameters of `@props<T>`. */
export type Component<Write extends (caller: never, props: never) => void> = View<Parameters<Write>[1]> & {
  readonly _write: Write;
};

/** The props of a component that takes none. */
export interface NoProps {
  [NONE]?: never;
}

export function defineComponent<Props>(
  facts: ViewFacts,
  body: Body<Props>,
): View<Props> & { readonly _write: Untyped } {
  const view = defineView(facts, body);
  return Object.assign(view, { _write: componentWriter(view[DEFINITION], facts.component === "withRest") });
}

import type { Problem } from "@razorts/diagnostics";
import type { Context } from "./context.ts";
import { type Rule, rule } from "./landing.ts";

/** How a value is written in one context, and where that leaves the parser. */
export interface Choice {
  encoder: Rule;
  inAttribute?: boolean;
  guards?: Rule[];
  conversions?: Rule[];
  /** What the value changes in the context. */
  changes?: Partial<Context>;
  /** Set where an empty value would let the text on its two sides join. */
  mayVanish?: boolean;
  /** Concerns the value, so `Html.Raw` lifts it. */
  problem?: Problem | undefined;
  /** Concerns the tag around the value: even after a raw one, the compiler could not tell what follows. */
  tagProblem?: Problem;
}

export const HTML_TEXT: Rule = rule("htmlText");
export const ATTRIBUTE_TEXT: Rule = rule("attributeText");

/** `changes` is for a raw value, which is written all the same. */
export function refuse(problem: Problem, changes: Partial<Context> = {}): Choice {
  return { encoder: ATTRIBUTE_TEXT, problem, changes };
}

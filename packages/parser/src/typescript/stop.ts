import type { Span } from "@razorts/diagnostics";

/** How far a stretch of TypeScript reaches. */
export interface Extent {
  /**
   * The bracket, already read, whose partner ends the code. Empty for a body without braces, which is one
   * statement. Undefined for an implicit expression.
   */
  opener: "(" | "{" | "" | undefined;
  offset: number;
  isSwitch?: boolean;
  /** A sticky pattern for what ends the variable that the code starts with, such as the `in` of `foreach`. */
  bindingEnd?: RegExp | undefined;
  /** The quote of the attribute value that the code stands in. */
  attributeQuote?: string | undefined;
}

export type StopReason =
  /** The code is complete. The span is its closing bracket, if it has one. */
  | "close"
  /** The code is cut short, and the cause is reported. */
  | "abandoned"
  | "bindingEnd"
  /** A tag or `@:` stands as a statement. The span is the spaces before it. */
  | "markup"
  | "line"
  /** `@` and a tag stand as a value. The span is the `@`. */
  | "delegate"
  /** A tag stands as a value. The span is empty. */
  | "markupValue"
  /** An `@` starts the same thing that it would in markup. */
  | "transition"
  | "comment"
  /** An `@` stands before more code. */
  | "needlessSign"
  | "foreach"
  | "using";

export interface Stop extends Span {
  reason: StopReason;
}

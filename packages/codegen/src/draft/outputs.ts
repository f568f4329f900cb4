// The placeholders in a draft, and what later stages learn about each.
import type { Span } from "@razorts/diagnostics";
import type { Name } from "@razorts/parser";
import type { Landing, Step } from "../contexts/landing.ts";

interface OutputBase {
  source: Span;
  /** The placeholder statement in the draft. */
  range: Span;
  indent: string;
  /** What is written next, when no code stands between. */
  next: Output | "end" | undefined;
  /** True inside a function with bare markup, which writes to whatever output is current. */
  inFunction: boolean;
}

/** A run of the template's own text. */
export interface StaticOutput extends OutputBase {
  kind: "static";
  text: string;
  steps: Step[] | undefined;
}

/** An attribute that its only expression may remove. */
export interface Conditional {
  name: string;
  /** From the whitespace before the name to the opening quote. */
  open: string;
  close: string;
}

/** An expression whose value is written. */
export interface ValueOutput extends OutputBase {
  kind: "value";
  /** The expression in the draft. */
  code: Span;
  conditional: Conditional | undefined;
  /** Whitespace before it in an attribute, which null removes. */
  space: string;
  /** Code for the type of the input that it stands in, if that may be a date or time. */
  inputType: string | undefined;
  landing: Landing | undefined;
  /** Set once the expression has been rewritten into a call that does its own writing. */
  writesItself: boolean;
}

export type Output = StaticOutput | ValueOutput;

/** Markup with an output of its own. In the draft it is an async arrow function. */
export interface Block {
  /** `markup` is a tag that stands as a value. */
  kind: "view" | "section" | "push" | "pushOnce" | "helper" | "delegate" | "markup" | "content";
  name: Name | undefined;
  source: Span;
  head: Span;
  tail: Span;
  isAsync: boolean;
}

/** In the draft it is a `try` statement. */
export interface Fragment {
  name: Name;
}

/** A component's tag. */
export interface ComponentCall {
  tag: string;
  /** Undefined for one that is imported. */
  view: string | undefined;
  /** What stands for the view in the draft. */
  range: Span;
  /** The tag's name in the template. */
  source: Span;
}

/** What `lower` needs of `@props`. */
export interface PropsPattern {
  pattern: Span;
  typeNames: string[];
  restName: string | undefined;
}

/** The draft's placeholders, each by the offset at which the parser will find it. */
export interface Placeholders {
  outputs: Map<number, Output>;
  blocks: Map<number, Block>;
  fragments: Map<number, Fragment>;
  componentCalls: Map<number, ComponentCall>;
  /** The `...` of each attribute object on a component. */
  propSpreads: Set<number>;
  /** The variables that hold an expression which a tag helper has evaluated ahead of its place. */
  standIns: Set<string>;
  /** The two statements around each start tag that may hold an attribute object, or that gets an asset's version. */
  mergedTags: { begin: Span; end: Span; isVersioned?: boolean }[];
  /** Code that can be blanked after a syntax error, so that the next error is found too. */
  separable: (Span & { filler: string })[];
}

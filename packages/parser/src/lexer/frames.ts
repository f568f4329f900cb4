import type { Span } from "@razorts/diagnostics";
import type { CodeScanner } from "../typescript/scanner.ts";
import type { OpenElements } from "./elements.ts";
import type { StatementPlan } from "./statement-plan.ts";

/** What surrounds markup in the page. Code passes it on to the markup inside. Tags are real only in `html`. */
export type Region = "html" | "tag" | "value" | "script" | "style" | "comment" | "inert" | "plainText";

/** A frame is the state of one entry in chevrotain's stack of modes. */
interface BaseFrame {
  region: Region;
}

/** The file, a section, or markup in code. */
export interface ContentFrame extends BaseFrame {
  mode: "content";
  /** In a section or a fragment. */
  block?: { keyword: string; brace: number; openBraces: number };
  /** In markup that starts in code. */
  elements?: OpenElements;
  /** The element whose start tag has just ended, if its content is raw text. */
  rawElement?: string | undefined;
}

/** The content of a script, a comment or the like, where `<` starts no tag. */
export interface RawFrame extends BaseFrame {
  mode: "raw";
  owner: ContentFrame;
  /** The name of the element, or else the text that ends the construct. */
  element?: string;
  terminator?: string;
  start: number;
}

export interface LineFrame extends BaseFrame {
  mode: "line";
  /** Where its `@:` is. */
  sign: number;
}

export interface TagFrame extends BaseFrame {
  mode: "tag";
  owner: ContentFrame;
  /** The name up to any `@`, by which start and end tags are paired. In HTML it is in lower case, unless it is a component's. */
  key: string;
  isEnd: boolean;
  start: number;
  /** The name of the attribute being read. */
  attributeName?: Span | undefined;
  /** The same as text, until its value opens. */
  lastName: string;
  /** Where the last quoted value ended: an attribute may follow it with no space. */
  valueEnd: number;
}

export interface ValueFrame extends BaseFrame {
  mode: "value";
  owner: TagFrame;
  quote: string;
}

export interface CodeFrame extends BaseFrame {
  mode: "code";
  scanner: CodeScanner;
  /** Whether the brackets around the code are the author's TypeScript, or Razor's. */
  brackets: "typescript" | "syntax";
  takesLineEnd: boolean;
}

/** Between the heads, bodies and clauses of a statement or a helper. */
export interface StatementFrame extends BaseFrame {
  mode: "statement";
  plan: StatementPlan;
  /** What the whitespace and comments between the parts count as. */
  gaps: "typescript" | "syntax";
  takesLineEnd: boolean;
}

export interface DirectiveFrame extends BaseFrame {
  mode: "directive";
  /** The TypeScript in it, in order. */
  parts: Span[];
  end: number;
}

export type Frame =
  ContentFrame | RawFrame | LineFrame | TagFrame | ValueFrame | CodeFrame | StatementFrame | DirectiveFrame;

export type Mode = Frame["mode"];

import type { Reporter } from "@razorts/diagnostics";
import { isNewline, spacesStart } from "../characters.ts";
import { Reading } from "../reading.ts";
import type { DoubtfulSign } from "../tree.ts";
import { Literals } from "../typescript/literals.ts";
import { CodeScanner } from "../typescript/scanner.ts";
import type { Extent } from "../typescript/stop.ts";
import { holdsWebContent, isXml, viewKindOf } from "../view-kind.ts";
import type { Backlog } from "./backlog.ts";
import type { CommentTracker } from "./comment-tracker.ts";
import type { CodeFrame, Frame, Region } from "./frames.ts";
import type { Transition } from "./transitions.ts";

/** Whether the `@` at this offset, which is in a foreign place, is to be text. */
export type ReadsAsText = (start: number) => boolean;

/** What the parser cannot tell from the template's text. */
export interface Knowledge {
  readsAsText: ReadsAsText;
  /** Whether a tag that starts with a capital is a component. Then `<Input>` is not void, nor `<Title>` raw text. */
  isComponent(tagName: string): boolean;
}

/** All that the token patterns remember during one parse. */
export class LexerState extends Reading {
  readonly literals: Literals = new Literals(this);
  /** The region at the top of the file, and of a section, helper or delegate, which may be written anywhere. */
  readonly outermostRegion: Region;
  readonly isXml: boolean;
  readonly holdsWebContent: boolean;
  readonly backlog: Backlog;
  readonly knowledge: Knowledge;
  /** By offset, since a sign may be looked at twice. */
  readonly doubtfulSigns: Map<number, DoubtfulSign> = new Map();
  frame: Frame;
  /** Set by a pattern, for the grammar to read from its token. */
  payload: unknown;
  /** Where code last ended. The letter before that offset is not markup, so it starts no address. */
  codeEnd = -1;
  /** Where a construct ended that takes the rest of its line, if that is blank. */
  blockEnd = -1;
  /** Where a comment ended that had nothing before it on its line. */
  leadingCommentEnd = -1;
  openSections = 0;
  /** The attribute, and the script or style, that opened last. Markup inside code has no frame of theirs to ask. */
  lastAttribute: { element: string; name: string } | undefined;
  lastCode: { comments: CommentTracker; isImportMap: boolean } | undefined;
  /** Inside MJML's `<mj-style>`, which holds CSS. */
  isInEmailStyle = false;
  /** Several patterns ask about the same `@`. */
  lastTransition: Transition | undefined;
  readonly declaredNames: Map<string, boolean> = new Map();
  readonly #outerFrames: Frame[] = [];
  readonly #outerLinks: number[] = [];

  constructor(reporter: Reporter, backlog: Backlog, knowledge: Knowledge) {
    super(reporter);
    const kind = viewKindOf(reporter.source.file);
    this.isXml = isXml(kind);
    this.holdsWebContent = holdsWebContent(kind, this.text);
    this.knowledge = knowledge;
    this.backlog = backlog;
    this.outermostRegion = kind === "text" ? "plainText" : "html";
    this.frame = { mode: "content", region: this.outermostRegion };
  }

  push(frame: Frame): void {
    this.#outerFrames.push(this.frame);
    this.#outerLinks.push(this.nesting.links);
    this.frame = frame;
  }

  pushCode(extent: Extent, options: Partial<Pick<CodeFrame, "region" | "brackets" | "takesLineEnd">> = {}): void {
    if (this.frame.mode === "value") extent.attributeQuote = this.frame.quote;
    this.push({
      mode: "code",
      region: options.region ?? this.frame.region,
      scanner: new CodeScanner(this, this.literals, extent),
      brackets: options.brackets ?? "syntax",
      takesLineEnd: options.takesLineEnd ?? false,
    });
  }

  pop(): void {
    this.frame = this.#outerFrames.pop() as Frame;
    this.nesting.links = this.#outerLinks.pop() as number;
  }

  /** When broken code is the head of a statement, no body is asked for as well. */
  abandonStatement(): void {
    const outer = this.#outerFrames.at(-1);
    if (outer?.mode === "statement") outer.plan.abandon();
  }

  /** Whether only spaces and Razor comments stand before `at` on its line. */
  startsLine(at: number): boolean {
    const start = spacesStart(this.text, at, 0);
    return start === 0 || start === this.leadingCommentEnd || isNewline(this.text[start - 1]);
  }
}

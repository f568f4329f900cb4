import { type Reporter, type Span, syntaxProblems } from "@razorts/diagnostics";
import { EmbeddedActionsParser, type IOrAlt, type IToken, type ParserMethod, type TokenType } from "chevrotain";
import { whitespaceEnd, whitespaceStart } from "../characters.ts";
import { BindingEnd, DelegateOpen, ElementOpen, LineOpen, MarkupValueOpen, TextOpen } from "../lexer/code.ts";
import { DeclarationOpen, RawElementOpen } from "../lexer/content.ts";
import { MODES } from "../lexer/lexer.ts";
import { BodyOpen, ForEachOpen, GroupOpen, ResourceOpen, UsingOpen } from "../lexer/statements.ts";
import { AttributeEscape, AttributeName, AttributeStart, TagOpen, type TagPayload, ValueOpen } from "../lexer/tags.ts";
import { Close, Leaf } from "../lexer/token.ts";
import * as transitions from "../lexer/transition-tokens.ts";
import { Refusal } from "../limits.ts";
import type { Attribute, Directive, Name, NamedBlock, Node, OwnFields } from "../tree.ts";
import { TreeBuilder } from "./builder.ts";
import { Parsed } from "./parsed.ts";

type GrammarRule<Result = void> = ParserMethod<[], Result>;

interface Head {
  binding: Span | undefined;
  value: Span;
}

/**
 * The lexer has reported what is missing and closed every construct, so the rules need no recovery. chevrotain
 * first runs each rule on dummy tokens to record it; whatever reads a token's payload is inside an `ACTION`.
 */
export class Grammar extends EmbeddedActionsParser {
  #tree = new TreeBuilder(0);
  #reporter: Reporter | undefined;

  constructor() {
    super([Leaf, Close, Parsed, ...new Set(Object.values(MODES).flat())], { maxLookahead: 1 });
    this.performSelfAnalysis();
  }

  read(tokens: IToken[], rule: "markup" | "code", reporter: Reporter): Node[] {
    this.input = tokens;
    this.#tree = new TreeBuilder(tokens[0]?.startOffset ?? 0);
    this.#reporter = reporter;
    try {
      this[rule]();
      if (this.errors[0]) throw new Refusal(syntaxProblems.unreadableTemplate(), this.#tree.offset);
      return this.#tree.nodes;
    } finally {
      this.input = [];
      this.#tree = new TreeBuilder(0);
      this.#reporter = undefined;
    }
  }

  /** `index` tells apart the uses of one token type in a rule. */
  #take(type: TokenType, index = 0): IToken {
    const token = this.consume(index, type);
    if (!this.RECORDING_PHASE) this.#tree.add(token);
    return token;
  }

  #enclosed(opener: TokenType, content: GrammarRule): IToken {
    const token = this.#take(opener);
    this.SUBRULE(content);
    this.#take(Close);
    return token;
  }

  /** A rule for a node that is an opening token, content and a closing token. */
  #node(
    opener: TokenType,
    content: () => GrammarRule,
    fields: (token: IToken) => Parameters<TreeBuilder["close"]>[1],
  ): GrammarRule {
    return this.RULE(`after${opener.name}`, () => {
      const start = this.#tree.open();
      const token = this.#enclosed(opener, content());
      this.ACTION(() => this.#tree.close(start, fields(token)));
    });
  }

  #either(...rules: GrammarRule<unknown>[]): IOrAlt<unknown>[] {
    return rules.map((rule) => ({ ALT: () => this.SUBRULE(rule) }));
  }

  #trimmed(start: number, end: number): Span {
    const text = this.#reporter?.source.text ?? "";
    const last = whitespaceStart(text, end, start);
    return { start: Math.min(whitespaceEnd(text, start), last), end: last };
  }

  private markup: GrammarRule = this.RULE("markup", () => this.MANY(() => this.OR(this.#markupItems)));

  private code: GrammarRule = this.RULE("code", () => this.MANY(() => this.OR(this.#codeItems)));

  private leaves: GrammarRule = this.RULE("leaves", () => this.MANY(() => this.#take(Leaf)));

  private parsed: GrammarRule = this.RULE("parsed", () => {
    const token = this.CONSUME(Parsed);
    this.ACTION(() => this.#tree.append(token.payload));
  });

  private tag: GrammarRule = this.RULE("tag", () => {
    const isNode = this.ACTION(() => (this.LA(1).payload as TagPayload).kind !== undefined);
    const start = isNode ? this.#tree.open() : 0;
    const open = this.#take(TagOpen);
    this.MANY(() => this.OR(this.#tagItems));
    const close = this.#take(Close);
    this.ACTION(() => {
      const { kind, name } = open.payload as TagPayload;
      if (kind === "startTag") this.#tree.close(start, { kind, name, selfClosing: close.image === "/>" });
      else if (kind) this.#tree.close(start, { kind, name });
    });
  });

  private attribute: GrammarRule = this.RULE("attribute", () => {
    const start = this.#tree.open();
    const name: Name = this.#take(AttributeStart).payload;
    this.OPTION(() => this.#take(AttributeEscape));
    this.#take(AttributeName);
    const { value, quote } = this.OPTION1(() => this.SUBRULE(this.value)) ?? { value: undefined, quote: "" as const };
    this.#tree.close(start, { kind: "attribute", name, value, quote });
  });

  private value: GrammarRule<Pick<Attribute, "value" | "quote">> = this.RULE("value", () => {
    const quote = this.#take(ValueOpen).payload;
    const start = this.#tree.cut();
    this.SUBRULE(this.markup);
    const end = this.#tree.cut();
    this.#take(Close);
    return { value: { start, end }, quote };
  });

  private rawElement: GrammarRule = this.RULE("rawElement", () => void this.#enclosed(RawElementOpen, this.markup));

  private declaration: GrammarRule = this.RULE("declaration", () => void this.#enclosed(DeclarationOpen, this.markup));

  private group: GrammarRule = this.RULE("group", () => void this.#enclosed(GroupOpen, this.code));

  /** What follows `foreach (var` or `using (var`, up to the `)`. */
  private head: GrammarRule<Head> = this.RULE("head", () => {
    let start = this.#tree.offset;
    this.SUBRULE(this.code);
    const binding = this.OPTION(() => {
      const span = this.#trimmed(start, this.#tree.offset);
      this.#take(BindingEnd);
      start = this.#tree.offset;
      this.SUBRULE1(this.code);
      return span;
    });
    const value = this.#trimmed(start, this.#tree.offset);
    this.#take(Close);
    return { binding, value };
  });

  private body: GrammarRule<Span> = this.RULE("body", () => {
    this.#take(BodyOpen);
    const start = this.#tree.offset;
    this.SUBRULE(this.code);
    const end = this.#tree.offset;
    this.#take(Close);
    return { start, end };
  });

  private forEachHead: GrammarRule = this.RULE("forEachHead", () => {
    const start = this.#tree.open();
    const open = this.#take(ForEachOpen);
    const { binding, value } = this.SUBRULE(this.head);
    this.ACTION(() => {
      const parenthesis = start + open.image.indexOf("(");
      const isComplete = binding && binding.end > binding.start && value.end > value.start;
      if (!isComplete)
        this.#reporter?.report(syntaxProblems.malformedForEach(), { start: parenthesis, end: parenthesis + 1 });
      const iterable = binding ? value : { start: value.end, end: value.end };
      this.#tree.close(start, { kind: "forEachHead", binding: binding ?? value, iterable });
    });
  });

  private using: GrammarRule = this.RULE("using", () => {
    const start = this.#tree.open();
    this.#take(UsingOpen);
    this.#take(ResourceOpen);
    const { binding, value: resource } = this.SUBRULE(this.head);
    const body = this.#optionalBody();
    this.ACTION(() => {
      if (resource.start === resource.end)
        this.#reporter?.report(syntaxProblems.usingWithoutResource(), { start, end: resource.end });
      this.#tree.close(start, { kind: "using", binding, resource, body });
    });
  });

  private helper: GrammarRule = this.RULE("helper", () => {
    const start = this.#tree.open();
    const name: Name = this.#take(transitions.HelperOpen).payload;
    const signatureStart = this.#tree.offset;
    this.SUBRULE1(this.leaves);
    this.OPTION1(() => this.SUBRULE(this.group));
    const signature = { start: signatureStart, end: this.#tree.offset };
    const body = this.#optionalBody();
    this.#tree.close(start, { kind: "helper", name, signature, body });
  });

  /** A body that is missing, which the lexer has reported, is an empty span. */
  #optionalBody(): Span {
    this.SUBRULE(this.leaves);
    const body = this.OPTION(() => this.SUBRULE(this.body));
    this.#take(Close);
    return body ?? { start: this.#tree.offset, end: this.#tree.offset };
  }

  /** A file-level construct in code is an error, and stands in the tree as markup. */
  private misplaced: GrammarRule = this.RULE("misplaced", () => {
    const start = this.#tree.open();
    this.OR(this.#fileItems);
    this.#tree.close(start, { kind: "markup" });
  });

  readonly #markupNode = (opener: TokenType, fields: (token: IToken) => Parameters<TreeBuilder["close"]>[1]) =>
    this.#node(opener, () => this.markup, fields);

  readonly #codeNode = (opener: TokenType, fields: (token: IToken) => Parameters<TreeBuilder["close"]>[1]) =>
    this.#node(opener, () => this.code, fields);

  readonly #sharedItems: IOrAlt<unknown>[] = [
    { ALT: () => this.#take(Leaf) },
    ...this.#either(
      this.#codeNode(transitions.ImplicitOpen, () => ({ kind: "expression", explicit: false })),
      this.#codeNode(transitions.ExplicitOpen, () => ({ kind: "expression", explicit: true })),
      this.#markupNode(transitions.NamedBlockOpen, ({ payload }) => payload as OwnFields<NamedBlock>),
      this.parsed,
    ),
  ];

  readonly #fileItems = this.#either(
    this.#markupNode(transitions.DirectiveOpen, ({ payload }) => payload as OwnFields<Directive>),
    this.#codeNode(transitions.FunctionsOpen, () => ({ kind: "functions" })),
    this.helper,
  );

  readonly #markupItems = [
    ...this.#sharedItems,
    ...this.#fileItems,
    ...this.#either(
      this.tag,
      this.rawElement,
      this.declaration,
      this.#codeNode(transitions.BlockOpen, () => ({ kind: "code" })),
      this.#codeNode(transitions.StatementOpen, () => ({ kind: "code" })),
    ),
  ];

  readonly #tagItems = [...this.#markupItems, ...this.#either(this.attribute, this.value)];

  readonly #codeItems = [
    ...this.#sharedItems,
    ...this.#either(
      this.#markupNode(ElementOpen, () => ({ kind: "markup" })),
      this.#markupNode(TextOpen, () => ({ kind: "markup" })),
      this.#markupNode(LineOpen, () => ({ kind: "markup" })),
      this.#markupNode(DelegateOpen, () => ({ kind: "delegate" })),
      this.#markupNode(MarkupValueOpen, () => ({ kind: "markupValue" })),
      this.group,
      this.forEachHead,
      this.using,
      this.misplaced,
    ),
  ];
}

import { createToken, createTokenInstance, type IToken, Lexer, type TokenType } from "chevrotain";
import { DelegateOpen, ElementOpen, LineOpen, MarkupValueOpen, TextOpen } from "../lexer/code.ts";
import { ForEachOpen, UsingOpen } from "../lexer/statements.ts";
import { BlockOpen, ExplicitOpen, ImplicitOpen, NamedBlockOpen, StatementOpen } from "../lexer/transition-tokens.ts";
import type { Node } from "../tree.ts";

/** Stands for a construct that is parsed already. Its payload is the nodes. */
export const Parsed: TokenType = createToken({ name: "Parsed", pattern: Lexer.NA });

export function standIn(nodes: Node[], offset: number): IToken {
  const token = createTokenInstance(Parsed, "", offset, NaN, NaN, NaN, NaN, NaN);
  token.payload = nodes;
  return token;
}

export const MOST_MODES_AT_ONCE = 64;

type ListRule = "markup" | "code";

const RULES = new Map<TokenType, ListRule>([
  ...[ImplicitOpen, ExplicitOpen, BlockOpen, StatementOpen, NamedBlockOpen].map((type) => [type, "markup"] as const),
  ...[ElementOpen, TextOpen, LineOpen, DelegateOpen, MarkupValueOpen, ForEachOpen, UsingOpen].map(
    (type) => [type, "code"] as const,
  ),
]);

/**
 * chevrotain makes dozens of calls for each level of nesting, so the stack would overflow below our limit. This
 * parses the inside of a deep template first, and leaves one token in its place.
 */
export function parseDeepConstructs(tokens: IToken[], parse: (tokens: IToken[], rule: ListRule) => Node[]): IToken[] {
  const kept: IToken[] = [];
  const open: { index: number; height: number }[] = [];
  for (const token of tokens) {
    if (token.tokenType.PUSH_MODE) open.push({ index: kept.length, height: 1 });
    kept.push(token);
    const construct = token.tokenType.POP_MODE && open.pop();
    if (!construct) continue;
    const { tokenType, startOffset } = kept[construct.index] as IToken;
    const rule = construct.height >= MOST_MODES_AT_ONCE && RULES.get(tokenType);
    const parent = open.at(-1);
    if (rule) kept.push(standIn(parse(kept.splice(construct.index), rule), startOffset));
    else if (parent) parent.height = Math.max(parent.height, construct.height + 1);
  }
  return kept;
}

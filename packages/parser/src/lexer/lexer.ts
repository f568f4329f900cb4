import { type Reporter, syntaxProblems } from "@razorts/diagnostics";
import { type IToken, Lexer, type TokenType } from "chevrotain";
import { Refusal } from "../limits.ts";
import type { DoubtfulSign } from "../tree.ts";
import { Backlog, type Condense } from "./backlog.ts";
import { CODE_MODE } from "./code.ts";
import { CONTENT_MODE, LINE_MODE, RAW_MODE } from "./content.ts";
import { DIRECTIVE_MODE } from "./directives.ts";
import type { Mode } from "./frames.ts";
import { type Knowledge, LexerState } from "./state.ts";
import { STATEMENT_MODE } from "./statements.ts";
import { TAG_MODE, VALUE_MODE } from "./tags.ts";
import { END_MARK, withState } from "./token.ts";

export const MODES: Record<Mode, TokenType[]> = {
  content: CONTENT_MODE,
  raw: RAW_MODE,
  line: LINE_MODE,
  tag: TAG_MODE,
  value: VALUE_MODE,
  code: CODE_MODE,
  statement: STATEMENT_MODE,
  directive: DIRECTIVE_MODE,
};

let lexer: Lexer | undefined;

/** The tokens spell the source, and every mode that one opens is closed by another, however broken the text is. */
export function tokenize(
  reporter: Reporter,
  condense: Condense,
  knowledge: Knowledge,
): { tokens: IToken[]; depth: number; doubtfulSigns: DoubtfulSign[] } {
  lexer ??= new Lexer(
    { modes: MODES, defaultMode: "content" },
    { positionTracking: "onlyOffset", recoveryEnabled: false, safeMode: true },
  );
  const built = lexer;
  const state = new LexerState(reporter, new Backlog(condense), knowledge);
  const { tokens, errors } = withState(state, () => built.tokenize(reporter.source.text + END_MARK));
  if (errors[0]) throw new Refusal(syntaxProblems.unreadableTemplate(), errors[0].offset);
  tokens.pop(); // The end mark is no part of the source.
  return { tokens, depth: state.backlog.depth, doubtfulSigns: [...state.doubtfulSigns.values()] };
}

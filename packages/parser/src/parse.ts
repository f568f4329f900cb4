import { type Diagnostic, Reporter, SourceFile } from "@razorts/diagnostics";
import type { IToken } from "chevrotain";
import { Grammar } from "./grammar/grammar.ts";
import { parseDeepConstructs, standIn } from "./grammar/parsed.ts";
import { tokenize } from "./lexer/lexer.ts";
import { checkSize, Refusal } from "./limits.ts";
import type { SyntaxTree } from "./tree.ts";

export interface ParseOptions {
  /** Names the template in diagnostics. An ending of `.txt.tshtml` makes it a text view. */
  file?: string | undefined;
}

export interface ParseResult {
  tree: SyntaxTree;
  diagnostics: Diagnostic[];
}

/** Above this many characters, building the tree would keep a refusal waiting. */
const HUGE = 2 ** 20;

let builtGrammar: Grammar | undefined;

/** Never throws on a bad template: the tree covers all of the text, and the diagnostics say what is wrong. */
export function parse(source: string, options: ParseOptions = {}): ParseResult {
  const reporter = new Reporter(new SourceFile(options.file ?? "template.tshtml", source));
  return { tree: parseTemplate(reporter), diagnostics: reporter.diagnostics };
}

/** Parses `reporter.source`. A template that is over a limit becomes a single `syntax` leaf. */
export function parseTemplate(reporter: Reporter): SyntaxTree {
  const end = reporter.source.text.length;
  try {
    return { kind: "template", start: 0, end, children: readChildren(reporter) };
  } catch (refusal) {
    if (!(refusal instanceof Refusal)) throw refusal;
    reporter.report(refusal.problem, { start: refusal.offset, end: Math.min(refusal.offset + 1, end) });
    return { kind: "template", start: 0, end, children: [{ kind: "syntax", start: 0, end }] };
  }
}

/** The lexer finds every breach of a limit. With its tokens thrown away it is far quicker than a whole parse. */
function checkLimits(source: SourceFile): void {
  tokenize(new Reporter(source), ([first]) => first as IToken);
}

function readChildren(reporter: Reporter): SyntaxTree["children"] {
  checkSize(reporter.source.text);
  if (reporter.source.text.length > HUGE) checkLimits(reporter.source);
  builtGrammar ??= new Grammar();
  const grammar = builtGrammar;
  const readMarkup = (tokens: IToken[]) => {
    const shallow = parseDeepConstructs(tokens, (inner, rule) => grammar.read(inner, rule, reporter));
    return grammar.read(shallow, "markup", reporter) as SyntaxTree["children"];
  };
  return readMarkup(tokenize(reporter, (run) => standIn(readMarkup(run), (run[0] as IToken).startOffset)));
}

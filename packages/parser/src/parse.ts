import { type Diagnostic, Reporter, SourceFile } from "@razorts/diagnostics";
import type { IToken } from "chevrotain";
import { Grammar } from "./grammar/grammar.ts";
import { MOST_MODES_AT_ONCE, parseDeepConstructs, standIn } from "./grammar/parsed.ts";
import { tokenize } from "./lexer/lexer.ts";
import type { Knowledge } from "./lexer/state.ts";
import { checkSize, Refusal } from "./limits.ts";
import type { DoubtfulSign, SyntaxTree } from "./tree.ts";

export interface ParseOptions {
  /** Names the template in diagnostics. An ending of `.txt.tshtml`, `.xml.tshtml` or `.svg.tshtml` makes it a view of that kind. */
  file?: string | undefined;
  /** Which tags are components. By default that is guessed from the text. */
  isComponent?: Knowledge["isComponent"] | undefined;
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
  const read = (isText: boolean): ParseResult => {
    const reporter = new Reporter(new SourceFile(options.file ?? "template.tshtml", source));
    const { isComponent } = options;
    const tree = parseTemplate(reporter, { readsAsText: () => isText, ...(isComponent && { isComponent }) });
    return { tree, diagnostics: reporter.diagnostics };
  };
  const asCode = read(false);
  if (asCode.diagnostics.length === 0 || !asCode.tree.doubtfulSigns.some(mayBeText)) return asCode;
  const asText = read(true);
  return asText.diagnostics.length === 0 ? asText : asCode;
}

/** Whether `readsAsText` is asked about this sign. A mere path is always read as code, which does no harm. */
export function mayBeText(sign: DoubtfulSign): boolean {
  return sign.kind === "foreign" && sign.shape !== "path";
}

/** With no views folder to ask, only this tells `<Input>a</Input>` from HTML's own in capitals. */
function looksLikeComponent(name: string, text: string): boolean {
  return /^(?:Area|Base|Col|Command|Embed|Img|Input|Link|Meta|Source|Track)$/.test(name) && text.includes(`</${name}>`);
}

/** Parses `reporter.source`. A template that is over a limit becomes a single `syntax` leaf. */
export function parseTemplate(reporter: Reporter, given: Partial<Knowledge> = {}): SyntaxTree {
  const { text } = reporter.source;
  const end = text.length;
  const knowledge: Knowledge = {
    readsAsText: () => false,
    isComponent: (name) => looksLikeComponent(name, text),
    ...given,
  };
  try {
    return { kind: "template", start: 0, end, ...readContent(reporter, knowledge) };
  } catch (refusal) {
    if (!(refusal instanceof Refusal)) throw refusal;
    reporter.report(refusal.problem, { start: refusal.offset, end: Math.min(refusal.offset + 1, end) });
    return { kind: "template", start: 0, end, children: [{ kind: "syntax", start: 0, end }], doubtfulSigns: [] };
  }
}

/** The lexer finds every breach of a limit. With its tokens thrown away it is far quicker than a whole parse. */
function checkLimits(source: SourceFile, knowledge: Knowledge): void {
  tokenize(new Reporter(source), ([first]) => first as IToken, knowledge);
}

function readContent(reporter: Reporter, knowledge: Knowledge): Pick<SyntaxTree, "children" | "doubtfulSigns"> {
  checkSize(reporter.source.text);
  if (reporter.source.text.length > HUGE) checkLimits(reporter.source, knowledge);
  builtGrammar ??= new Grammar();
  const grammar = builtGrammar;
  const readMarkup = (tokens: IToken[], mayBeDeep = true) => {
    const shallow = mayBeDeep
      ? parseDeepConstructs(tokens, (inner, rule) => grammar.read(inner, rule, reporter))
      : tokens;
    return grammar.read(shallow, "markup", reporter) as SyntaxTree["children"];
  };
  const condense = (run: IToken[]) => standIn(readMarkup(run), (run[0] as IToken).startOffset);
  const { tokens, depth, doubtfulSigns } = tokenize(reporter, condense, knowledge);
  return { children: readMarkup(tokens, depth >= MOST_MODES_AT_ONCE), doubtfulSigns };
}

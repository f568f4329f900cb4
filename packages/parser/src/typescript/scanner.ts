import { codeProblems, type Problem, syntaxProblems } from "@razorts/diagnostics";
import * as characters from "../characters.ts";
import type { Reading } from "../reading.ts";
import { castTypeAt, classifyAngleBracket, reportTextBefore, startsMarkup } from "./angle-bracket.ts";
import { type Bracket, Brackets, CLOSERS } from "./brackets.ts";
import { continuesChain, nests } from "./chains.ts";
import { HEAD_KEYWORDS, startsForEach, startsUsing } from "./heads.ts";
import { continuingBracket, firstNameEnd, membersEnd } from "./implicit.ts";
import type { Literals } from "./literals.ts";
import { type CodePosition, canStartStatement, positionAfterWord, readOperator } from "./position.ts";
import { classifySign } from "./sign.ts";
import type { Extent, Stop, StopReason } from "./stop.ts";

const NUMBER = /\.?\d[\w.]*/y;
const LINE_BREAK = /[\r\n]/;

/** Reads one stretch of TypeScript, stopping wherever Razor takes over, until the stretch ends. */
export class CodeScanner {
  readonly #reading: Reading;
  readonly #literals: Literals;
  readonly #text: string;
  readonly #extent: Extent;
  readonly #brackets: Brackets;
  #bindingEnd: RegExp | undefined;
  #position: CodePosition;
  #opensLine = false;
  /** The statement whose `(` comes next, or `switch` before its `{`. */
  #keyword = "";
  /** The last token, if it is a word or a `>` that compares. */
  #previous = "";
  /** After a broken string, a bracket that seems to be open may only have been inside it. */
  #isDamaged = false;
  #resumesAfterMarkupValue = false;
  #from = 0;
  #at = 0;
  #stop: Stop | undefined;

  constructor(reading: Reading, literals: Literals, extent: Extent) {
    this.#reading = reading;
    this.#literals = literals;
    this.#text = reading.text;
    this.#extent = extent;
    this.#bindingEnd = extent.bindingEnd;
    this.#brackets = new Brackets(reading.nesting);
    this.#position = extent.opener === "(" ? "operand" : "statement";
    if (extent.opener !== undefined) this.#brackets.open(extent.opener, extent.offset, "operator", extent.isSwitch);
  }

  /** The first stop at or after `from`. The caller reads what stands there, then asks again from behind it. */
  stopFrom(from: number): Stop {
    if (this.#stop && from <= this.#stop.start) return this.#stop;
    const startsImplicit = !this.#stop && this.#extent.opener === undefined;
    this.#resumesAfterMarkupValue = this.#stop?.reason === "markupValue";
    if (this.#resumesAfterMarkupValue) this.#reading.nesting.leave();
    this.#from = from;
    this.#at = startsImplicit ? firstNameEnd(this.#text, from) : from;
    do this.#stop = this.#step();
    while (!this.#stop);
    return this.#stop;
  }

  #step(): Stop | undefined {
    const text = this.#text;
    const at = this.#at;
    const bracket = this.#brackets.innermost;
    if (!bracket) return this.#implicitChain();
    const character = text[at];
    if (character === undefined) return this.#endOfFile(bracket);
    if (characters.isSpace(character)) return this.#skipTo(at + 1);
    if (characters.isNewline(character)) return this.#newline(bracket);
    if (this.#bindingEnd && this.#brackets.depth === 1 && this.#position !== "operand") {
      const end = characters.matchEnd(this.#bindingEnd, text, at);
      if (end >= 0) {
        this.#bindingEnd = undefined;
        return this.#stopFor("bindingEnd", "operand", at, end);
      }
    }
    const wordEnd = characters.nameEnd(text, at);
    if (wordEnd > at) return this.#word(text.slice(at, wordEnd), bracket);
    switch (character) {
      case '"':
      case "'":
        return this.#string(character);
      case "`":
        this.#reading.nesting.link(at);
        return this.#templateText(at);
      case "/":
        return this.#slash();
      case "(":
      case "[":
      case "{":
        return this.#open(character);
      case ")":
      case "]":
      case "}":
        return this.#close(character, bracket);
      case "<":
        return this.#angleBracket();
      case "@":
        return this.#sign();
      case ";":
        if (bracket.opener === "") return this.#endBody(at + 1);
        if (!text.startsWith("else", this.#literals.triviaEnd(at + 1))) this.#brackets.endChain();
        return this.#advance(at + 1, this.#brackets.inBraces ? "statement" : "operand");
      default:
        return this.#operator(bracket);
    }
  }

  #skipTo(end: number): undefined {
    this.#at = end;
  }

  #advance(end: number, position: CodePosition): undefined {
    this.#at = end;
    this.#position = position;
    this.#opensLine = false;
    this.#keyword = "";
    this.#previous = "";
  }

  #stopFor(reason: StopReason, positionAfter: CodePosition, start: number, end: number): Stop {
    this.#advance(end, positionAfter);
    return { reason, start, end };
  }

  #implicitChain(): Stop | undefined {
    const end = membersEnd(this.#reading, this.#at);
    const bracket = continuingBracket(this.#text, end);
    if (bracket < 0) return { reason: "close", start: end, end };
    this.#at = bracket;
    return this.#open(this.#text[bracket] as "(" | "[");
  }

  #newline(bracket: Bracket): Stop | undefined {
    const endsBody = bracket.opener === "" && this.#position !== "body" && canStartStatement(this.#position, true);
    if (endsBody) return this.#endBody(this.#at);
    this.#opensLine = true;
    return this.#skipTo(this.#at + 1);
  }

  #endBody(end: number): Stop {
    this.#brackets.close();
    return { reason: "close", start: end, end };
  }

  #endOfFile({ opener, offset }: Bracket): Stop {
    if (opener && !this.#isDamaged) this.#reading.reportUnclosed(syntaxProblems.unclosedBracket(opener), offset);
    while (this.#brackets.innermost) this.#brackets.close();
    return { reason: "abandoned", start: this.#at, end: this.#at };
  }

  /** Gives up the brackets inside the nearest braces, so that half-typed code does not take the rest of the file. */
  #abandon(problem: (opener: string) => Problem): Stop | undefined {
    const { opener, offset } = this.#brackets.innermost as Bracket;
    if (opener && !this.#isDamaged) this.#reading.report(problem(opener), offset);
    this.#isDamaged = false;
    while (this.#brackets.innermost && !this.#brackets.inBraces) this.#brackets.close();
    if (this.#brackets.inBraces) return this.#advance(this.#at, "statement");
    const end = characters.whitespaceStart(this.#text, this.#at, this.#from);
    return { reason: "abandoned", start: end, end };
  }

  #word(word: string, bracket: Bracket): Stop | undefined {
    const at = this.#at;
    const before = this.#position;
    const previousKeyword = this.#keyword;
    const startsStatement = canStartStatement(before, this.#opensLine) && (bracket.opener || "{") === "{";
    if (startsStatement && before !== "body" && !continuesChain(word, this.#previous)) this.#brackets.endChain();
    else if (nests(word)) this.#reading.nesting.link(at);
    if (word === "foreach" && (startsStatement || this.#followsLabel()) && startsForEach(this.#text, at)) {
      return this.#stopFor("foreach", "body", at, at);
    }
    if (startsStatement && word === "using" && startsUsing(this.#text, at)) {
      return this.#stopFor("using", "statement", at, at);
    }
    this.#advance(at + word.length, positionAfterWord(word, before));
    if (word === "await" && previousKeyword === "for") this.#keyword = "for";
    if (before === "member") return;
    this.#previous = word;
    if (word === "do" && this.#text[this.#at] !== ":") bracket.openDoLoops++;
    else if (word === "while" && before !== "body" && bracket.openDoLoops > 0) {
      bracket.openDoLoops--;
      this.#keyword = "do";
    } else if (HEAD_KEYWORDS.has(word)) this.#keyword = word;
    else if (bracket.isSwitch && (word === "case" || word === "default")) bracket.labelColons = 1;
    return undefined;
  }

  #followsLabel(): boolean {
    return this.#brackets.inBraces && this.#text[characters.whitespaceStart(this.#text, this.#at, 0) - 1] === ":";
  }

  #operator(bracket: Bracket): undefined {
    const text = this.#text;
    const at = this.#at;
    const numberEnd = characters.matchEnd(NUMBER, text, at);
    if (numberEnd >= 0) return this.#advance(numberEnd, "operator");
    const compares = text[at] === ">" && bracket.openAngles === 0;
    this.#brackets.link(text, at);
    const [end, position] = readOperator(text, at, this.#position, this.#opensLine);
    if (bracket.labelColons > 0) {
      if (text[at] === "?" && end === at + 1 && text[end] !== ".") bracket.labelColons++;
      if (text[at] === ":" && --bracket.labelColons === 0) return this.#advance(end, "statement");
    }
    this.#advance(end, position);
    if (compares) this.#previous = ">";
  }

  #string(quote: string): Stop | undefined {
    const end = this.#literals.delimitedEnd(this.#at);
    if (end >= 0) return this.#advance(end, "operator");
    if (quote === this.#extent.attributeQuote && !this.#brackets.inBraces) {
      return this.#abandon(syntaxProblems.unclosedBracket);
    }
    this.#reading.report(syntaxProblems.unclosedString(quote), this.#at);
    this.#isDamaged ||= !this.#brackets.inBraces;
    return this.#advance(this.#at + 1, "operator");
  }

  /** `start` is the backtick or the `}` that the text follows. */
  #templateText(start: number): undefined {
    const end = this.#literals.templateTextEnd(start + 1);
    if (end < 0) {
      this.#reading.reportUnclosed(syntaxProblems.unclosedString("`"), start);
      return this.#advance(this.#text.length, "operator");
    }
    if (this.#text[end] === "`") return this.#advance(end + 1, "operator");
    this.#brackets.open("${", end);
    return this.#advance(end + 2, "operand");
  }

  #slash(): undefined {
    const at = this.#at;
    const commentEnd = this.#literals.readComment(at);
    if (commentEnd > at) {
      this.#opensLine ||= LINE_BREAK.test(this.#text.slice(at, commentEnd));
      return this.#skipTo(commentEnd);
    }
    const regexEnd = this.#position === "operator" ? -1 : this.#literals.delimitedEnd(at);
    if (regexEnd < 0) this.#reading.nesting.link(at);
    return regexEnd < 0 ? this.#advance(at + 1, "operand") : this.#advance(regexEnd, "operator");
  }

  #open(opener: "(" | "[" | "{"): undefined {
    let after: CodePosition = "operator";
    if (opener === "(" && this.#keyword) after = this.#keyword === "do" ? "statement" : "body";
    else if (opener !== "{") this.#reading.nesting.link(this.#at);
    if (opener === "{" && (this.#brackets.innermost?.opener || "{") === "{") after = "statement";
    this.#brackets.open(opener, this.#at, after, this.#keyword === "switch");
    return this.#advance(this.#at + 1, opener === "{" ? "statement" : "operand");
  }

  #close(closer: string, bracket: Bracket): Stop | undefined {
    const at = this.#at;
    if (closer !== CLOSERS[bracket.opener]) {
      if (closer === "}") return this.#abandon(syntaxProblems.unclosedBracket);
      if (closer === ")" && bracket.opener === "[") {
        this.#reading.report(syntaxProblems.unclosedBracket("["), bracket.offset);
        this.#brackets.close();
      } else {
        this.#reading.report(syntaxProblems.unmatchedBracket(closer), at);
        this.#advance(at + 1, "operator");
      }
      return undefined;
    }
    this.#brackets.close();
    if (this.#text[bracket.offset - 1] === "@") this.#reading.nestedBlockEnds.set(bracket.offset, at);
    if (bracket.opener === "${") return this.#templateText(at);
    if (this.#brackets.depth === 0 && this.#extent.opener) return { reason: "close", start: at, end: at + 1 };
    this.#advance(at + 1, bracket.after);
    if (bracket.isSwitch && closer === ")") this.#keyword = "switch";
    return undefined;
  }

  #angleBracket(): Stop | undefined {
    const at = this.#at;
    const { inBraces, innermost } = this.#brackets;
    if (this.#followsMarkupValue() && !(inBraces && this.#opensLine)) {
      if (inBraces) this.#reading.report(codeProblems.markupNotAStatement(), at);
      return this.#output("markup");
    }
    const meaning = classifyAngleBracket(this.#reading, at, this.#position, this.#opensLine, inBraces);
    if (meaning === "markup") return this.#output("markup");
    if (meaning === "markupAfterText") {
      reportTextBefore(this.#reading, this.#from, at);
      return this.#stopFor("markup", "statement", at, at);
    }
    if (meaning === "markupValue") {
      // It compiles to functions inside one another, which JavaScript engines parse only to some depth.
      this.#reading.nesting.enter(at);
      return this.#stopFor(meaning, "operator", at, at);
    }
    if (meaning === "cast")
      this.#reading.report(syntaxProblems.angleBracketCast(castTypeAt(this.#text, at) as string), at);
    return this.#operator(innermost as Bracket);
  }

  /** A second element, as in `<dt>a</dt><dd>b</dd>`, would otherwise be read as a comparison. */
  #followsMarkupValue(): boolean {
    if (!this.#resumesAfterMarkupValue) return false;
    return this.#literals.triviaEnd(this.#from) === this.#at && startsMarkup(this.#text, this.#at);
  }

  #sign(): Stop | undefined {
    const at = this.#at;
    const meaning = classifySign(this.#reading, at, this.#position, this.#opensLine, this.#brackets.inBraces);
    if (meaning === "delegate") return this.#stopFor(meaning, "operator", at, at + 1);
    if (meaning === "comment" || meaning === "needlessSign") return { reason: meaning, start: at, end: at + 1 };
    return this.#output(meaning);
  }

  /** Something that prints, and so must stand as a statement between braces. It takes the spaces before it. */
  #output(reason: "markup" | "line" | "transition"): Stop | undefined {
    const at = this.#at;
    if (this.#position === "body") this.#reading.report(syntaxProblems.bodyNeedsBraces(at), at);
    if (!this.#brackets.inBraces) return this.#abandon(syntaxProblems.markupInBrackets);
    const start = reason === "transition" ? at : characters.spacesStart(this.#text, at, this.#from);
    return this.#stopFor(reason, "statement", start, at);
  }
}

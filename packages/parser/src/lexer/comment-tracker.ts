// Tells whether a place in a script or a style is in a comment, before the template has been parsed that far.
import { execAt } from "../characters.ts";

/** Each finds the next comment, or else the next thing that could hide what looks like one. Razor's code reads alike. */
const STRING = String.raw`"(?:[^"\\\r\n]|\\.){0,4096}"|'(?:[^'\\\r\n]|\\.){0,4096}'`;
const REGEX = String.raw`(?<=[(,=:!&|?][ \t]{0,4})\/(?![/*])(?:[^/\\[\r\n]|\\.|\[[^\]\r\n]{0,256}\]){1,256}\/`;
const TOKENS: Record<"script" | "style", RegExp> = {
  script: new RegExp(String.raw`\/\*|(?<!(?<!@):|\\)\/\/|${STRING}|\`[^\`]{0,65536}\`|${REGEX}|$`, "g"),
  style: new RegExp(String.raw`\/\*|url\([^"'()]{0,4096}\)|${STRING}|$`, "g"),
};
const COMMENT_ENDS: Record<string, RegExp> = { "/*": /\*\/|$/g, "//": /[\r\n]|$/g };

export class CommentTracker {
  readonly #text: string;
  readonly #tokens: RegExp;
  #start = 0;
  #end: number;
  #isComment = false;

  constructor(text: string, language: keyof typeof TOKENS, start: number) {
    this.#text = text;
    this.#tokens = TOKENS[language];
    this.#end = start;
  }

  /** The offsets that it is asked about must not go down. */
  isInComment(at: number): boolean {
    while (this.#end <= at) {
      const { 0: token, index } = execAt(this.#tokens, this.#text, this.#end) as RegExpExecArray;
      const ending = COMMENT_ENDS[token];
      const close = ending && execAt(ending, this.#text, index + 2);
      this.#start = index;
      this.#end = close ? close.index + close[0].length : index + token.length;
      this.#isComment = Boolean(close);
    }
    return this.#isComment && this.#start < at;
  }
}

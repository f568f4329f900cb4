const SPACE = /[^\S\r\n]/;
const LETTER_OR_DIGIT = /[\p{L}\p{Nd}]/u;
const NAME_START = /\p{ID_Start}/uy;
const NAME_PART = /\p{ID_Continue}|\u200c|\u200d/uy;
const LINE_BREAK = /[\r\n]/g;

/** Where a sticky pattern's match at `at` ends, or -1. */
export function matchEnd(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

export function matchesAt(pattern: RegExp, text: string, at: number): boolean {
  return matchEnd(pattern, text, at) >= 0;
}

export function execAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** The next place where a global pattern of one character matches, or the end of the text. */
export function nextOf(characters: RegExp, text: string, from: number): number {
  characters.lastIndex = from;
  return characters.test(text) ? characters.lastIndex - 1 : text.length;
}

export function isNewline(character: string | undefined): boolean {
  return character === "\n" || character === "\r";
}

/** Whitespace other than a newline, the no-break space included. */
export function isSpace(character: string | undefined): boolean {
  if (character === " ") return true;
  return character !== undefined && (character < " " || character > "~") && SPACE.test(character);
}

export function isLetterOrDigit(unit: string | undefined): boolean {
  return unit !== undefined && LETTER_OR_DIGIT.test(unit);
}

export function spacesEnd(text: string, from: number): number {
  let end = from;
  while (isSpace(text[end])) end++;
  return end;
}

export function spacesStart(text: string, end: number, floor: number): number {
  let start = end;
  while (start > floor && isSpace(text[start - 1])) start--;
  return start;
}

export function whitespaceEnd(text: string, from: number): number {
  let end = from;
  while (isSpace(text[end]) || isNewline(text[end])) end++;
  return end;
}

export function whitespaceStart(text: string, end: number, floor: number): number {
  let start = end;
  while (start > floor && (isSpace(text[start - 1]) || isNewline(text[start - 1]))) start--;
  return start;
}

/** Past the newline at `at`, if there is one. */
export function newlineEnd(text: string, at: number): number {
  if (text[at] === "\r" && text[at + 1] === "\n") return at + 2;
  return isNewline(text[at]) ? at + 1 : at;
}

export function lineEnd(text: string, from: number): number {
  return nextOf(LINE_BREAK, text, from);
}

/** The end of the TypeScript identifier at `start`, or `start` if there is none. */
export function nameEnd(text: string, start: number): number {
  let end = start;
  while (end < text.length) {
    const code = text.charCodeAt(end);
    if (code > 127) {
      const next = matchEnd(end === start ? NAME_START : NAME_PART, text, end);
      if (next < 0) break;
      end = next;
    } else if (isAsciiNameStart(code) || (end > start && code >= 48 && code <= 57)) end++;
    else break;
  }
  return end;
}

export function nameAt(text: string, start: number): string {
  return text.slice(start, nameEnd(text, start));
}

function isAsciiNameStart(code: number): boolean {
  return (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95 || code === 36;
}

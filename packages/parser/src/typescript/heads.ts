import { syntaxProblems } from "@razorts/diagnostics";
import { execAt, matchEnd, matchesAt, whitespaceEnd } from "../characters.ts";
import type { Reading } from "../reading.ts";

const STATEMENT_KEYWORDS = new Set(["if", "for", "while", "do", "switch", "try"]);
export const HEAD_KEYWORDS: ReadonlySet<string> = new Set(["if", "for", "while", "switch"]);
export const CLAUSE_KEYWORDS: ReadonlySet<string> = new Set(["else", "catch", "finally", "case"]);

const FOREACH = /foreach\s*\(/y;
const USING = /using\s*\(/y;
const DECLARATION = /(?:var|let|const)(?:\s+|(?=[[{]))/y;
const TYPED_LOOP_VARIABLE = /([A-Za-z_][\w.<>,[\]? ]{0,100}?)\s+(?=(\w+)\s+(?:in|of)\s)/y;
const TYPED_RESOURCE = /([A-Za-z_][\w.<>,[\]?]{0,100})\s+(?=(\w+)\s*=[^=>])/y;
const IN_OR_OF = /(?:in|of)(?![\w$])/y;
const EQUALS = /=(?!>)/y;

export function startsForEach(text: string, at: number): boolean {
  return matchesAt(FOREACH, text, at);
}

export function startsUsing(text: string, at: number): boolean {
  return matchesAt(USING, text, at);
}

/** `foreach` and `using` are not reserved, so without a parenthesis they are plain names. */
export function startsStatement(text: string, at: number, word: string): boolean {
  if (word === "foreach") return startsForEach(text, at);
  return word === "using" ? startsUsing(text, at) : STATEMENT_KEYWORDS.has(word);
}

/** How the code starts between the parentheses of `foreach` or `using`. */
export interface HeadStart {
  /** Past `var`, if it is there. */
  codeStart: number;
  bindingEnd: RegExp | undefined;
}

export function readForEachStart(reading: Reading, parenthesis: number): HeadStart {
  const start = whitespaceEnd(reading.text, parenthesis + 1);
  const binding = bindingStart(reading, start, TYPED_LOOP_VARIABLE);
  if (binding < 0) reading.report(syntaxProblems.malformedForEach(), parenthesis);
  return { codeStart: Math.max(binding, parenthesis + 1), bindingEnd: IN_OR_OF };
}

export function readUsingStart(reading: Reading, parenthesis: number): HeadStart {
  const binding = bindingStart(reading, whitespaceEnd(reading.text, parenthesis + 1), TYPED_RESOURCE);
  return { codeStart: Math.max(binding, parenthesis + 1), bindingEnd: binding < 0 ? undefined : EQUALS };
}

function bindingStart(reading: Reading, start: number, typedVariable: RegExp): number {
  const end = matchEnd(DECLARATION, reading.text, start);
  const typed = end < 0 && execAt(typedVariable, reading.text, start);
  if (!typed) return end;
  const [whole, type = "", name = ""] = typed;
  reading.report(syntaxProblems.typeBeforeVariable(type, name), start, start + type.length);
  return start + whole.length;
}

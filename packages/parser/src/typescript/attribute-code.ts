import { codeProblems, type Problem, Reporter, SourceFile, syntaxProblems } from "@razorts/diagnostics";
import { Refusal } from "../limits.ts";
import { Reading } from "../reading.ts";
import { Literals } from "./literals.ts";
import { CodeScanner } from "./scanner.ts";

const PLAIN_PATH = /^[\w.]{0,200}$/;

/**
 * Checks text that only codegen knows to be TypeScript, such as the `model` of a `<partial>`: it must keep to the
 * limits and close all that it opens. Gives the first problem, with its offset.
 */
export function findAttributeCodeProblem(code: string): [Problem, number] | undefined {
  if (PLAIN_PATH.test(code)) return undefined;
  const text = `(${code}\n)`;
  const reporter = new Reporter(new SourceFile("", text));
  const reading = new Reading(reporter);
  try {
    const stop = new CodeScanner(reading, new Literals(reading), { opener: "(", offset: 0 }).stopFrom(1);
    const [first] = reporter.diagnostics;
    if (first && first.start > 0) return [first, Math.min(first.start, code.length) - 1];
    if (stop.reason === "close" && stop.end === text.length) return undefined;
    if (stop.reason === "close") return [syntaxProblems.unmatchedBracket(")"), stop.start - 1];
    return [codeProblems.typeScriptSyntax("this attribute must hold one whole expression"), 0];
  } catch (refusal) {
    if (!(refusal instanceof Refusal)) throw refusal;
    return [refusal.problem, refusal.offset - 1];
  }
}

import { codeProblems, componentProblems, type Problem, type SourceFile, type Span } from "@razorts/diagnostics";
import type { OxcError, Program } from "oxc-parser";
import type { Block } from "../draft/outputs.ts";
import type { Unit } from "../unit.ts";
import { explainHabit } from "./csharp-habits.ts";
import { MANY_ERRORS, parseWithOxc } from "./oxc.ts";

/** Each further error costs a parse of the whole draft. */
const MOST_PASSES = 12;

export interface SyntaxProblem extends Span {
  detail: string;
}

function toProblem({ message, labels }: OxcError): SyntaxProblem {
  // For a name declared twice the first label is the innocent one.
  const label = /already been declared|redeclar/i.test(message) ? labels.at(-1) : labels[0];
  return { detail: message.replace(/\.$/, ""), start: label?.start ?? 0, end: label?.end ?? 0 };
}

/** `program` is undefined when there are problems. */
export function parseTypeScript(code: string): { program: Program | undefined; problems: SyntaxProblem[] } {
  const { program, errors } = parseWithOxc(code);
  return { program, problems: errors.map(toProblem) };
}

export function describeSyntaxProblem(source: SourceFile, span: Span, detail: string): [Problem, Span] {
  return explainHabit(source, span) ?? [codeProblems.typeScriptSyntax(detail), span];
}

/** A sign between two things that print, as in `@a, @b`, or a character reference. */
const PUNCTUATION = /(?<=[\w)\]>][ \t]*)[,.:|&*=?](?=[ \t]*[@<}\r\n])|&#?\w+;/y;

function isPunctuation({ source, draft }: Unit, { start }: SyntaxProblem, span: Span): boolean {
  PUNCTUATION.lastIndex = span.start;
  const text = PUNCTUATION.exec(source.text)?.[0];
  return text !== undefined && (text.length > 1 || !draft.isVerbatim(start - 1));
}

function report(unit: Unit, problem: SyntaxProblem): void {
  const output = unit.outputs.get(problem.start);
  const span = unit.draft.toSource(problem);
  const jump = /^(?:break|continue)\b/.exec(unit.source.text.slice(span.start, span.start + 9))?.[0];
  const isInContent = ({ kind, head, tail }: Block): boolean =>
    kind === "content" && head.end <= problem.start && problem.start < tail.start;
  if (jump && [...unit.blocks.values()].some(isInContent))
    unit.reporter.report(componentProblems.jumpOutOfContent(jump), span);
  else if (output) unit.reporter.report(codeProblems.markupNotAStatement(), output.source);
  else if (isPunctuation(unit, problem, span)) unit.reporter.report(codeProblems.textInCode(), span);
  else unit.reporter.report(...describeSyntaxProblem(unit.source, span, problem.detail));
}

/** The code with the smallest separable piece around the offset blanked, keeping every offset. */
function withoutCodeAt(unit: Unit, code: string, offset: number): string | undefined {
  // Inner pieces end first, so they come first.
  const piece = unit.separable.find(({ start, end }) => start <= offset && offset <= end && start < end);
  if (!piece) return undefined;
  const blanked = code.slice(0, piece.start) + piece.filler.padEnd(piece.end - piece.start) + code.slice(piece.end);
  return blanked === code ? undefined : blanked;
}

/** The draft's syntax tree, or undefined if it has errors. After an error in the template's own syntax they are only echoes. */
export function parseDraft(unit: Unit): Program | undefined {
  const isEcho = unit.reporter.hasErrors;
  if (isEcho && !unit.options.tolerant) return undefined;
  let code: string | undefined = unit.draft.text;
  const first = parseTypeScript(code);
  let { problems } = first;
  if (problems.length === 0) return first.program;
  const { editor } = unit.options;
  for (let pass = 1; !isEcho || editor; pass++) {
    if (!isEcho) for (const problem of problems) report(unit, problem);
    const last = problems.at(-1);
    const mayGoOn = pass < MOST_PASSES && problems.length < MANY_ERRORS;
    code = last && mayGoOn ? withoutCodeAt(unit, code, last.start) : undefined;
    if (code === undefined) break;
    const rest = parseTypeScript(code);
    problems = rest.problems;
    if (editor && problems.length === 0) return rest.program;
  }
  return undefined;
}

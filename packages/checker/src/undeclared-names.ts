// The compiler warns of a name that nothing declares. Only TypeScript knows whether the project's types declare it.
import { isBrowserGlobal } from "@razorts/codegen";
import { type Problem, type Span, typeProblems } from "@razorts/diagnostics";

const UNDECLARED = /^RZ20(?:28|31)$/;
const NAME_NOT_FOUND = /^TS(?:2304|2552|258[0-4]|259[1-3]|266[23]|286[78]|18004)$/;

type Located = Problem & Span;

/** The warning's place may start before TypeScript's error. */
function fixersOf(warning: Located): Pick<Problem, "fixers"> | undefined {
  return warning.fixers && { fixers: warning.fixers.map((fixer) => (text) => fixer(text, warning)) };
}

export function listsDom(lib: readonly string[] | undefined): boolean {
  return lib?.some((name) => /^(?:lib\.)?dom(?:\.d\.ts)?$/i.test(name)) ?? false;
}

/**
 * One problem for each such name in a template: TypeScript's error with the compiler's advice, or an error of ours
 * where only the browser's library hides it. A global that the project's own types declare is no problem.
 */
export function settleUndeclaredNames<T extends Located>(problems: readonly T[], text: string, wantsDom: boolean): T[] {
  const warnings = new Map(problems.filter(({ code }) => UNDECLARED.test(code)).map((each) => [each.end, each]));
  const notFound = new Set(problems.filter(({ code }) => NAME_NOT_FOUND.test(code)).map(({ end }) => end));
  return problems.flatMap((problem) => {
    const warning = warnings.get(problem.end);
    if (warning && NAME_NOT_FOUND.test(problem.code)) return { ...problem, fix: warning.fix, ...fixersOf(warning) };
    if (problem !== warning) return problem;
    if (notFound.has(problem.end)) return [];
    if (problem.code !== "RZ2028") return problem;
    const name = text.slice(problem.start, problem.end);
    return isBrowserGlobal(name) && !wantsDom ? { ...problem, ...typeProblems.browserGlobal(name, problem.fix) } : [];
  });
}

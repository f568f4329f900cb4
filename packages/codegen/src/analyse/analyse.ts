import { codeProblems } from "@razorts/diagnostics";
import { chooseEncoders, type Encoding } from "../contexts/flow.ts";
import type { Unit } from "../unit.ts";
import { handleAwaits } from "./awaits.ts";
import type { Directives } from "./directives.ts";
import { findInPlaceWrites } from "./in-place.ts";
import { type FieldLambda, findLambdas } from "./lambdas.ts";
import { handleMarkupValues } from "./markup-values.ts";
import { reportMistakes } from "./mistakes.ts";
import { findScriptLiterals } from "./script-literals.ts";
import { findSections, type SectionSummary } from "./sections.ts";
import { parseDraft } from "./syntax.ts";
import { ViewCode } from "./view-code.ts";
import { findViewNames, type ViewNames } from "./view-names.ts";

export interface Analysis {
  code: ViewCode;
  viewNames: ViewNames;
  sections: SectionSummary;
  scriptLiterals: string[];
  lambdas: FieldLambda[];
  /** Undefined for a text view. */
  encoding: Encoding | undefined;
}

/** Reads the draft with a real parser. Undefined when its code has syntax errors. */
export function analyse(unit: Unit, directives: Directives): Analysis | undefined {
  const program = parseDraft(unit);
  if (!program) return undefined;
  const declared = new Set(directives.declared.keys());
  const code = new ViewCode(unit, program, declared);
  reportMistakes(code, declared);
  const writes = findInPlaceWrites(code);
  let encoding: Encoding | undefined;
  try {
    encoding = unit.isText ? undefined : chooseEncoders(code, writes);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    unit.reporter.report(codeProblems.codeTooDeep(), { start: 0, end: 0 });
  }
  handleAwaits(code);
  handleMarkupValues(code);
  return {
    code,
    viewNames: findViewNames(code, directives),
    sections: findSections(code),
    scriptLiterals: findScriptLiterals(code),
    lambdas: findLambdas(code),
    encoding,
  };
}

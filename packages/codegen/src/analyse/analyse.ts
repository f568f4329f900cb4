import { codeProblems, encodingProblems } from "@razorts/diagnostics";
import type { DoubtfulSign } from "@razorts/parser";
import { chooseEncoders, type Encoding } from "../contexts/flow.ts";
import type { Unit } from "../unit.ts";
import { handleAwaits } from "./awaits.ts";
import { reportComponentMistakes } from "./components.ts";
import type { Directives } from "./directives.ts";
import { findInPlaceWrites } from "./in-place.ts";
import { type FieldLambda, findLambdas } from "./lambdas.ts";
import { handleMarkupValues } from "./markup-values.ts";
import { reportMistakes } from "./mistakes.ts";
import { findScriptLiterals } from "./script-literals.ts";
import { findSections, type SectionSummary } from "./sections.ts";
import { judgeSigns, type Signs } from "./signs.ts";
import { parseDraft } from "./syntax.ts";
import { warnOfUndeclaredNames } from "./undeclared.ts";
import { ViewCode } from "./view-code.ts";
import { findViewNames, type ViewNames } from "./view-names.ts";
import { wrapsXml } from "./xml-layout.ts";

export interface Analysis {
  code: ViewCode;
  signs: Signs;
  viewNames: ViewNames;
  sections: SectionSummary;
  wrapsXml: boolean;
  scriptLiterals: string[];
  lambdas: FieldLambda[];
  /** Undefined for a text view. */
  encoding: Encoding | undefined;
}

/** Reads the draft with a real parser. Undefined when its code has syntax errors. */
export function analyse(unit: Unit, directives: Directives, doubtful: readonly DoubtfulSign[]): Analysis | undefined {
  const program = parseDraft(unit);
  if (!program) return undefined;
  const declared = new Set(directives.declared.keys());
  const code = new ViewCode(unit, program, declared);
  reportMistakes(code);
  reportComponentMistakes(code, directives.isComponent);
  const signs = judgeSigns(code, doubtful);
  const writes = findInPlaceWrites(code);
  let encoding: Encoding | undefined;
  try {
    encoding = unit.isText ? undefined : chooseEncoders(code, writes, signs);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    unit.reporter.report(codeProblems.codeTooDeep(), { start: 0, end: 0 });
  }
  if (directives.isComponent && encoding?.endsInside) {
    const end = unit.source.text.trimEnd().length;
    unit.reporter.report(encodingProblems.endsOpen("component", encoding.endsInside), { start: end, end });
  }
  handleAwaits(code);
  handleMarkupValues(code);
  const analysis = {
    code,
    signs,
    viewNames: findViewNames(code, directives),
    sections: findSections(code),
    wrapsXml: wrapsXml(code),
    scriptLiterals: findScriptLiterals(code),
    lambdas: findLambdas(code),
    encoding,
  };
  // After an error, or without what a broken `_ViewImports` declares, most of these would be echoes.
  if (!unit.reporter.hasErrors && directives.isComplete) warnOfUndeclaredNames(code, signs);
  return analysis;
}

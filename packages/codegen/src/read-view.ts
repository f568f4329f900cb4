// Parses, lowers and analyses a view. What an `@` is may depend on the names in scope, which only the analysis
// knows, so the rare view that it decides against is read again.
import { type Diagnostic, encodingProblems } from "@razorts/diagnostics";
import { type DoubtfulSign, mayBeText, parseTemplate, type ReadsAsText } from "@razorts/parser";
import { type Analysis, analyse } from "./analyse/analyse.ts";
import { type Directives, readDirectives } from "./analyse/directives.ts";
import { pathAfter } from "./analyse/signs.ts";
import { type Lowered, lower } from "./lower/lower.ts";
import { isScopeName } from "./scope-names.ts";
import type { CompileViewOptions } from "./types.ts";
import { createUnit, type Unit } from "./unit.ts";

export interface ReadView {
  unit: Unit;
  directives: Directives;
  lowered: Lowered;
  signs: DoubtfulSign[];
  analysis: Analysis | undefined;
}

/** Text can uncover more signs, and so call for another reading. */
const MOST_READINGS = 4;

/** The stages that need the syntax tree, which is large and can go after them. */
function readTree(unit: Unit, readsAsText: ReadsAsText): Pick<ReadView, "directives" | "lowered" | "signs"> {
  const template = parseTemplate(unit.reporter, {
    readsAsText,
    isComponent: (tag) => unit.components.find(tag) !== undefined,
  });
  const directives = readDirectives(unit, template);
  return {
    directives,
    lowered: lower(unit, template, directives.isComponent, directives.props),
    signs: template.doubtfulSigns,
  };
}

function readOnce(unit: Unit, readsAsText: ReadsAsText): ReadView {
  const read = readTree(unit, readsAsText);
  return { unit, ...read, analysis: analyse(unit, read.directives, read.signs) };
}

function errorsOf({ unit }: ReadView): Diagnostic[] {
  return unit.reporter.diagnostics.filter(({ severity }) => severity === "error");
}

function isSettled({ signs }: ReadView, textSigns: ReadonlySet<number>): boolean {
  return signs.every((sign) => sign.kind !== "foreign" || sign.isText === textSigns.has(sign.start));
}

function readWithSigns(newUnit: () => Unit): ReadView {
  let view = readOnce(newUnit(), () => false);
  if (!view.signs.some(mayBeText)) return view;
  if (!view.analysis) {
    const { directives, unit } = view;
    const isKnown = (name: string): boolean => isScopeName(name) || directives.declared.has(name);
    const asText = readOnce(newUnit(), (sign) => !isKnown(pathAfter(unit.source.text, sign).name));
    if (asText.analysis || errorsOf(asText).length < errorsOf(view).length) view = asText;
  }
  for (let count = 1; view.analysis && count < MOST_READINGS; count++) {
    const { textSigns } = view.analysis.signs;
    if (isSettled(view, textSigns)) break;
    view = readOnce(newUnit(), (sign) => textSigns.has(sign));
  }
  return view;
}

export function readView(text: string, options: CompileViewOptions): ReadView {
  const view = readWithSigns(() => createUnit(text, options));
  if (!view.unit.reporter.hasErrors || !view.analysis?.encoding?.hasEmbedded) return view;
  // No browser parses embedded markup by itself, so what cannot be followed there is only a warning.
  const unfollowed = readWithSigns(() => ({ ...createUnit(text, options), followsEmbedded: false }));
  if (unfollowed.unit.reporter.hasErrors) return unfollowed;
  for (const error of errorsOf(view))
    unfollowed.unit.reporter.report(encodingProblems.embeddedNotFollowed(error), error);
  return unfollowed;
}

// What `razorts check` finds by following a page to its layouts and partials.
import { typeProblems, withFixers } from "@razorts/diagnostics";
import { type Composition, checkComposition, isViewImports } from "@razorts/project";
import ts from "typescript";
import type { EditorView } from "../views/view.ts";
import type { ViewSet } from "../views/view-set.ts";
import type { Located } from "./type-errors.ts";

export function lacksImports(views: ViewSet, view: EditorView): boolean {
  return view.sources.slice(1).some(({ file }) => views.ofFile(file)?.hasErrors);
}

const compositions = new WeakMap<object, Composition>();

function compose(views: ViewSet): Composition {
  const { templates, folder } = views;
  let composition = compositions.get(templates);
  if (!composition) {
    const sound = views.all.filter(
      (view) => !view.hasErrors && !lacksImports(views, view) && !isViewImports(view.template.name),
    );
    const byName = new Map(sound.map((view) => [view.template.name, view]));
    composition = checkComposition({ views: templates, folder, sound: byName, findings: [] });
    compositions.set(templates, composition);
  }
  return composition;
}

/** The module's default export is a `View<Model>`. */
function modelOf(program: ts.Program, view: EditorView | undefined): ts.Type | undefined {
  const checker = program.getTypeChecker();
  const exported = view && program.getSourceFile(view.fileName)?.statements.find(ts.isExportAssignment);
  return exported && checker.getTypeArguments(checker.getTypeAtLocation(exported.expression) as ts.TypeReference)[0];
}

/** `reported` are the places that have a diagnostic of the compiler's already. */
export function compositionErrors(
  program: ts.Program,
  views: ViewSet,
  view: EditorView,
  reported: readonly Located[],
): Located[] {
  const { findings, handovers } = compose(views);
  const checker = program.getTypeChecker();
  const misfits = handovers.flatMap(({ view: giver, span, receiver, role }) => {
    if (giver.template.name !== view.template.name) return [];
    const [given, taken] = [view, views.named(receiver.template.name)].map((each) => modelOf(program, each));
    if (!given || !taken || checker.isTypeAssignableTo(given, taken)) return [];
    const reason = `Type '${checker.typeToString(given)}' is not assignable to type '${checker.typeToString(taken)}'.`;
    return {
      ...typeProblems.modelDoesNotFit(role, receiver.template.shownAs, reason),
      start: span.start,
      end: span.end,
    };
  });
  const own = findings
    .map(({ diagnostic }) => withFixers(diagnostic))
    .filter(({ file }) => file === view.template.shownAs);
  return [
    ...own.filter(({ start, end }) => !reported.some((other) => other.start === start && other.end === end)),
    ...misfits,
  ];
}

// The compiler's fixes, and those of TypeScript's that touch only the template's own code.
import { isGeneratedName, spanAt } from "@razorts/checker";
import { compileView } from "@razorts/codegen";
import type { Edit, QuickFix, Span } from "@razorts/diagnostics";
import { CodeActionKind } from "@volar/language-server/node.js";
import type { LanguageServicePlugin } from "@volar/language-service";
import ts from "typescript";
import { type EditorView, offsetInTemplate, positionIn, rangeIn } from "../views/view.ts";
import type { ViewSet } from "../views/view-set.ts";
import { viewOfPart } from "../views/virtual-code.ts";
import { findProblems } from "./diagnostics.ts";
import { forTemplates, importLine, isOurs } from "./imports.ts";
import { plainServiceOf } from "./program.ts";
import type { Located } from "./type-errors.ts";

const MOST_IMPORTS = 5;
const NAME_NOT_FOUND = /^(?:TS(?:2304|2503|2552|2693|18004)|RZ5014)$/;
/** TypeScript's other fixes declare or rewrite things around the code, which is generated. */
const KEPT_FIXES = new Set(["spelling", "fixMissingCallParentheses", "addMissingNewOperator", "fixConvertConstToLet"]);

/** Completion knows each module that exports the name, and how a template would name it. */
function importFixes(service: ts.LanguageService, views: ViewSet, view: EditorView, problem: Located): QuickFix[] {
  const start = NAME_NOT_FOUND.test(problem.code) ? positionIn(view, view.template.file, problem.start) : undefined;
  if (start === undefined) return [];
  const name = view.template.text.slice(problem.start, problem.end);
  const end = start + name.length;
  const preferences = forTemplates({
    includeCompletionsForModuleExports: true,
    includeCompletionsWithInsertText: true,
  });
  const entries = service.getCompletionsAtPosition(view.fileName, end, preferences)?.entries ?? [];
  return entries
    .filter(
      (entry) => entry.name === name && entry.hasAction && !isOurs(service.getProgram(), views, entry.data?.fileName),
    )
    .slice(0, MOST_IMPORTS)
    .flatMap(({ source, data }) => {
      const details = service.getCompletionEntryDetails(view.fileName, end, name, {}, source, preferences, data);
      if (!details || !data) return [];
      const { title, text } = importLine(views, view, details, data.exportName);
      return { title, edits: [{ start: 0, end: 0, text }] };
    });
}

function editInTemplate(view: EditorView, fileName: string, { span, newText }: ts.TextChange): Edit | undefined {
  const isOwn = fileName === view.fileName && (span.length === 0 || spanAt(view, span.start)?.verbatim);
  const start = isOwn ? offsetInTemplate(view, span.start) : undefined;
  if (start === undefined || isGeneratedName(view, newText)) return undefined;
  const edit = { start, end: start + span.length, text: newText };
  return view.template.text.startsWith(view.code.slice(span.start, span.start + span.length), start) ? edit : undefined;
}

function typeScriptFixes(service: ts.LanguageService, view: EditorView, { code, start, end }: Located): QuickFix[] {
  const from = code.startsWith("TS") ? positionIn(view, view.template.file, start) : undefined;
  const number = code.slice("TS".length);
  if (from === undefined || !ts.getSupportedCodeFixes().includes(number)) return [];
  return service
    .getCodeFixesAtPosition(view.fileName, from, from + end - start, [Number(number)], {}, {})
    .filter(({ fixName }) => KEPT_FIXES.has(fixName))
    .flatMap(({ description, changes }) => {
      const edits = changes.flatMap((file) =>
        file.textChanges.map((each) => editInTemplate(view, file.fileName, each)),
      );
      return edits.every((edit) => edit !== undefined) ? { title: description, edits } : [];
    });
}

/** A fix that is right in markup can be wrong in code, as `@@` is. The compiler tells. */
function compiles(view: EditorView, { edits }: QuickFix): boolean {
  let { text } = view.template;
  const written: Span[] = [];
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    const start = edit.start + text.length - view.template.text.length;
    text = text.slice(0, start) + edit.text + text.slice(start + edit.end - edit.start);
    written.push({ start, end: start + edit.text.length });
  }
  return !compileView(text, view.options).diagnostics.some(
    ({ severity, file, start }) =>
      severity === "error" &&
      file === view.template.file &&
      written.some((each) => each.start <= start && start < each.end),
  );
}

function fixesFor(service: ts.LanguageService, views: ViewSet, view: EditorView, problem: Located): QuickFix[] {
  const ours = (problem.fixers ?? []).flatMap((fixer) => fixer(view.template.text, problem) ?? []);
  return [
    ...importFixes(service, views, view, problem),
    ...typeScriptFixes(service, view, problem),
    ...ours.filter((fix) => compiles(view, fix)),
  ];
}

export const quickFixesPlugin: LanguageServicePlugin = {
  name: "razorts-quick-fixes",
  capabilities: { codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] } },
  create: (context) => ({
    provideCodeActions(document, range, { only }) {
      const view = viewOfPart(context, document, "template");
      const service = plainServiceOf(context);
      if (!view || !service || only?.includes(CodeActionKind.QuickFix) === false) return undefined;
      const { views } = context.project;
      const [from, to] = [document.offsetAt(range.start), document.offsetAt(range.end)];
      const fixes = findProblems(service, views, view)
        .filter(({ start, end }) => start <= to && from <= end)
        .flatMap((problem) => fixesFor(service, views, view, problem));
      // Volar turns the list round as it drops repeats.
      return fixes.reverse().map(({ title, edits }) => ({
        title,
        kind: CodeActionKind.QuickFix,
        edit: {
          changes: { [document.uri]: edits.map((edit) => ({ range: rangeIn(view, edit), newText: edit.text })) },
        },
      }));
    },
  }),
};

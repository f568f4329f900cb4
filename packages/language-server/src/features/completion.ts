// TypeScript's completions, less what only generated code can see.
import { isGeneratedName, spanAt } from "@razorts/checker";
import ts from "typescript";
import { type EditorView, PLACEHOLDER } from "../views/view.ts";
import type { ViewSet } from "../views/view-set.ts";
import { isTagMarkup } from "./components/tag-part.ts";
import { inTemplateWords } from "./display.ts";
import { isFullStop } from "./full-stop.ts";
import { asImported, forTemplates, importLine, isOurs } from "./imports.ts";
import { rankNames } from "./ranking.ts";

/** Whether the word at this place in the module stands straight after an `@` in the template. */
function followsSign(view: EditorView, position: number): boolean {
  const start = position - (/[\w$]*$/.exec(view.code.slice(Math.max(position - 100, 0), position))?.[0].length ?? 0);
  const span = spanAt(view, start);
  return span?.generated.start === start && view.template.text[span.source.start - 1] === "@";
}

export function completionOverrides(plain: ts.LanguageService, views: ViewSet): Partial<ts.LanguageService> {
  function withImportExtension(entry: ts.CompletionEntry): ts.CompletionEntry {
    if (entry.kind === ts.ScriptElementKind.scriptElement) return { ...entry, name: asImported(views, entry.name) };
    if (!entry.isImportStatementCompletion) return entry;
    return {
      ...entry,
      insertText: entry.insertText?.replace(/(?<=["'])\.[^"']*/, (path) => asImported(views, path)).replace(/;$/, ""),
    };
  }

  return {
    getCompletionsAtPosition(fileName, position, options) {
      const view = views.at(fileName);
      const program = plain.getProgram();
      if (!view || !program || isTagMarkup(view, position)) return undefined;
      if (views.cursor?.isTriggered && isFullStop(program, view, views.cursor.offset, position)) return undefined;
      const info = plain.getCompletionsAtPosition(fileName, position, forTemplates(options));
      if (!info) return undefined;
      const isHidden = ({ name, data }: ts.CompletionEntry) =>
        name.includes(PLACEHOLDER) ||
        isOurs(program, views, data?.fileName) ||
        (!info.isMemberCompletion && isGeneratedName(view, name));
      const entries = info.entries.filter((entry) => !isHidden(entry)).map(withImportExtension);
      // After an `@` the keywords are Razor's.
      const isAfterSign = followsSign(view, position);
      const names = entries.filter(({ kind }) => !isAfterSign || kind !== ts.ScriptElementKind.keyword);
      return {
        ...info,
        entries: info.isMemberCompletion ? entries : rankNames(program, names),
        // Names to import are matched against the word at the cursor, so they come with its first letter.
        ...(views.hasPlaceholder && !info.isMemberCompletion && { isIncomplete: true }),
      };
    },

    getCompletionEntryDetails(fileName, position, name, format, source, preferences, data) {
      const view = views.at(fileName);
      const details =
        view &&
        plain.getCompletionEntryDetails(fileName, position, name, format, source, forTemplates(preferences), data);
      if (!details) return undefined;
      const displayParts = inTemplateWords(view, details.displayParts);
      if (!details.codeActions?.length || !data) return { ...details, displayParts, codeActions: [] };
      const { title, text } = importLine(views, view, details, data.exportName);
      const textChanges = [{ span: { start: 0, length: 0 }, newText: text }];
      return { ...details, displayParts, codeActions: [{ description: title, changes: [{ fileName, textChanges }] }] };
    },
  };
}

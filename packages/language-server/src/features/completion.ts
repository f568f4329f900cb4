// TypeScript's completions, less what only generated code can see, plus Razor's own words.
import { isGeneratedName, spanAt } from "@razorts/checker";
import { KEYWORDS } from "@razorts/parser";
import { isGenerated } from "@razorts/project";
import ts from "typescript";
import { type EditorView, PLACEHOLDER } from "../views/view.ts";
import type { ViewSet } from "../views/view-set.ts";
import { isRuntimeFile } from "../workspace/modules.ts";
import { isTagMarkup } from "./components/tag-part.ts";
import { inTemplateWords } from "./display.ts";

const AFTER_SIGN = [...KEYWORDS, "if", "for", "foreach", "while", "do", "switch", "try", "using", "await"];
const KEYWORD_ORDER = "15";
const ONLY_A_TYPE = new Set<string>([ts.ScriptElementKind.interfaceElement, ts.ScriptElementKind.typeElement]);

/** Whether the word at this place in the module stands straight after an `@` in the template. */
function followsSign(view: EditorView, position: number): boolean {
  const start = position - (/[\w$]*$/.exec(view.code.slice(Math.max(position - 100, 0), position))?.[0].length ?? 0);
  const span = spanAt(view, start);
  return span?.generated.start === start && view.template.text[span.source.start - 1] === "@";
}

function withKeywords(entries: ts.CompletionEntry[]): ts.CompletionEntry[] {
  const kind = ts.ScriptElementKind.keyword;
  const keywords = AFTER_SIGN.map((name) => ({ name, kind, sortText: KEYWORD_ORDER }));
  return [...entries.filter((entry) => entry.kind !== kind), ...keywords];
}

function importDirective(
  view: EditorView,
  details: ts.CompletionEntryDetails,
  exportName: string,
  from: string,
): string {
  const clause = exportName === "default" || exportName === "export=" ? details.name : `{ ${details.name} }`;
  const newline = view.template.text.includes("\r\n") ? "\r\n" : "\n";
  return `@import ${ONLY_A_TYPE.has(details.kind) ? "type " : ""}${clause} from ${JSON.stringify(from)}${newline}`;
}

export function completionOverrides(plain: ts.LanguageService, views: ViewSet): Partial<ts.LanguageService> {
  const forTemplates = (preferences: ts.UserPreferences | undefined): ts.UserPreferences => ({
    ...preferences,
    importModuleSpecifierEnding: "js",
    includeCompletionsWithSnippetText: false,
  });
  const asImported = (path: string) => path.replace(/(?<=\.[cm]?)ts$/, views.settings.importExtension);

  function withImportExtension(entry: ts.CompletionEntry): ts.CompletionEntry {
    if (entry.kind === ts.ScriptElementKind.scriptElement) return { ...entry, name: asImported(entry.name) };
    if (!entry.isImportStatementCompletion) return entry;
    return { ...entry, insertText: entry.insertText?.replace(/(?<=["'])\.[^"']*/, asImported).replace(/;$/, "") };
  }

  function isOurs(fileName: string | undefined): boolean {
    if (fileName === undefined) return false;
    if (isRuntimeFile(fileName) || views.at(fileName) || fileName === views.index.fileName) return true;
    return isGenerated(fileName, plain.getProgram()?.getSourceFile(fileName)?.text);
  }

  return {
    getCompletionsAtPosition(fileName, position, options) {
      const view = views.at(fileName);
      if (!view || isTagMarkup(view, position)) return undefined;
      const info = plain.getCompletionsAtPosition(fileName, position, forTemplates(options));
      if (!info) return undefined;
      const isHidden = ({ name, data }: ts.CompletionEntry) =>
        name.includes(PLACEHOLDER) ||
        isOurs(data?.fileName) ||
        (!info.isMemberCompletion && isGeneratedName(view, name));
      const entries = info.entries.filter((entry) => !isHidden(entry)).map(withImportExtension);
      return {
        ...info,
        entries: !info.isMemberCompletion && followsSign(view, position) ? withKeywords(entries) : entries,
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
      const written = ts.displayPartsToString(details.sourceDisplay);
      const from = written.startsWith(".") ? asImported(written) : written;
      const textChanges = [
        { span: { start: 0, length: 0 }, newText: importDirective(view, details, data.exportName, from) },
      ];
      const codeActions = [{ description: `Add an @import from "${from}"`, changes: [{ fileName, textChanges }] }];
      return { ...details, displayParts, codeActions };
    },
  };
}

// Imports as a template writes them.
import { newlineOf } from "@razorts/diagnostics";
import { isGenerated } from "@razorts/project";
import type ts from "typescript";
import type { EditorView } from "../views/view.ts";
import type { ViewSet } from "../views/view-set.ts";
import { isRuntimeFile } from "../workspace/modules.ts";

export function forTemplates(preferences?: ts.UserPreferences): ts.UserPreferences {
  return { ...preferences, importModuleSpecifierEnding: "js", includeCompletionsWithSnippetText: false };
}

/** With the ending that the project gives an import of a TypeScript file. */
export function asImported(views: ViewSet, path: string): string {
  return path.replace(/(?<=\.[cm]?)ts$/, views.settings.importExtension);
}

/** Whether this file is the runtime's or a view's, which no author imports a name from. */
export function isOurs(program: ts.Program | undefined, views: ViewSet, fileName: string | undefined): boolean {
  if (fileName === undefined) return false;
  if (isRuntimeFile(fileName) || views.at(fileName) || fileName === views.index.fileName) return true;
  return isGenerated(fileName, program?.getSourceFile(fileName)?.text);
}

/** The line that brings in the name of a completion's entry, with its title. */
export function importLine(
  views: ViewSet,
  view: EditorView,
  { name, kind, sourceDisplay = [] }: ts.CompletionEntryDetails,
  exportName: string,
): { title: string; text: string } {
  const written = sourceDisplay.map(({ text }) => text).join("");
  const from = JSON.stringify(written.startsWith(".") ? asImported(views, written) : written);
  const clause = exportName === "default" || exportName === "export=" ? name : `{ ${name} }`;
  const line = `@import ${/^(?:interface|type)$/.test(kind) ? "type " : ""}${clause} from ${from}`;
  return { title: `Add \`${line}\``, text: line + newlineOf(view.template.text) };
}

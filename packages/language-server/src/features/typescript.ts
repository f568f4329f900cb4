// Volar's TypeScript service, with answers that speak of the template and not of the module made from it.
import type { LanguageServicePlugin, LanguageServicePluginInstance } from "@volar/language-service";
import ts from "typescript";
import { create } from "volar-service-typescript/lib/plugins/semantic.js";
import { completionOverrides } from "./completion.ts";
import { displayOverrides } from "./display.ts";
import { type Renaming, symbolOverrides } from "./symbols.ts";

/** The rest, such as refactorings and formatting, would edit generated code. */
const OFFERED = [
  "provide",
  "dispose",
  "provideCompletionItems",
  "resolveCompletionItem",
  "provideHover",
  "provideSignatureHelp",
  "provideDefinition",
  "provideTypeDefinition",
  "provideDocumentHighlights",
  "provideReferences",
  "provideRenameRange",
  "provideRenameEdits",
] as const satisfies (keyof LanguageServicePluginInstance)[];

export function typeScriptPlugin(warn: (message: string) => void): LanguageServicePlugin {
  // Its declarations find the repository's TypeScript 7, which has no such API.
  const base = create(ts as never, { disableAutoImportCache: true });
  return {
    name: "typescript",
    capabilities: {
      completionProvider: { triggerCharacters: ["@", ".", '"', "'", "/"], resolveProvider: true },
      hoverProvider: true,
      signatureHelpProvider: { triggerCharacters: ["(", ","], retriggerCharacters: [")"] },
      definitionProvider: true,
      typeDefinitionProvider: true,
      documentHighlightProvider: true,
      referencesProvider: true,
      renameProvider: { prepareProvider: true },
    },
    create(context) {
      const instance = base.create(context);
      const service: ts.LanguageService = instance.provide["typescript/languageService"]();
      const plain = { ...service };
      instance.provide["razorts/plainService"] = () => plain;
      const { views } = context.project;
      // TypeScript is not told the new name, but a prop's edits depend on it.
      const renaming: Renaming = { newName: "", warn };
      const { provideRenameEdits } = instance;
      instance.provideRenameEdits = (document, position, newName, token) => {
        renaming.newName = newName;
        return provideRenameEdits?.(document, position, newName, token);
      };
      Object.assign(
        service,
        completionOverrides(plain, views),
        displayOverrides(plain, views),
        symbolOverrides(plain, views, renaming),
      );
      return Object.fromEntries(OFFERED.map((name) => [name, instance[name]]));
    },
  };
}

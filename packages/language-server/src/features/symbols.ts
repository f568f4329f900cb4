// Definitions, references and rename. A directive in `_ViewImports` is copied into the module of every view below
// it, and TypeScript takes each copy for a declaration of its own.
import { spanAt } from "@razorts/checker";
import { isGenerated, isViewImports } from "@razorts/project";
import type ts from "typescript";
import { type EditorView, positionIn } from "../views/view.ts";
import type { ViewSet } from "../views/view-set.ts";
import { isRuntimeFile } from "../workspace/modules.ts";
import { objectionToName, objectionToRename, renameProp, spreadWarning } from "./components/prop-rename.ts";
import { findProp } from "./components/prop-search.ts";
import { isTagMarkup } from "./components/tag-part.ts";

type FileSpan = Pick<ts.DocumentSpan, "fileName" | "textSpan">;
type Search<Found> = (fileName: string, position: number) => readonly Found[] | undefined;

export interface Renaming {
  newName: string;
  /** Tells the user what was not renamed, and why. */
  warn(message: string): void;
}

const keyOf = ({ fileName, textSpan }: FileSpan): string => `${textSpan.start} ${fileName}`;

class Symbols {
  readonly #plain: ts.LanguageService;
  readonly #views: ViewSet;

  constructor(plain: ts.LanguageService, views: ViewSet) {
    this.#plain = plain;
    this.#views = views;
  }

  /** The template text that a place in a view's module was carried from. */
  #originOf({ fileName, textSpan }: FileSpan): { view: EditorView; offset: number } | undefined {
    const module = this.#views.at(fileName);
    const span = module && spanAt(module, textSpan.start);
    const view = span?.verbatim ? this.#views.ofFile(span.file) : undefined;
    return span && view && { view, offset: span.source.start + textSpan.start - span.generated.start };
  }

  /** The same place in the module of the template that has its text. Nothing for generated code. */
  written<Found extends FileSpan>(place: Found): Found[] {
    if (!this.#views.at(place.fileName)) {
      return isGenerated(place.fileName, this.#plain.getProgram()?.getSourceFile(place.fileName)?.text) ? [] : [place];
    }
    const origin = this.#originOf(place);
    const start = origin && positionIn(origin.view, origin.view.template.file, origin.offset);
    if (!origin || start === undefined) return [];
    return [
      { ...place, fileName: origin.view.fileName, textSpan: { ...place.textSpan, start }, contextSpan: undefined },
    ];
  }

  #copiesOf(place: FileSpan): FileSpan[] {
    const origin = this.#originOf(place);
    if (!origin || !isViewImports(origin.view.template.name)) return [];
    return this.#views.all.flatMap((view) => {
      const start = positionIn(view, origin.view.template.file, origin.offset);
      return start === undefined ? [] : { fileName: view.fileName, textSpan: { ...place.textSpan, start } };
    });
  }

  /** Repeats the search from each result in `_ViewImports`, since every view's module has its own copy of that. */
  everywhere<Found extends FileSpan>(search: Search<Found>, fileName: string, start: number): Found[] {
    const seen = new Set<string>();
    const found = new Map<string, Found>();
    const pending: FileSpan[] = [{ fileName, textSpan: { start, length: 0 } }];
    for (const from of pending) {
      if (seen.has(keyOf(from))) continue;
      seen.add(keyOf(from));
      for (const place of search(from.fileName, from.textSpan.start) ?? []) {
        seen.add(keyOf(place));
        for (const written of this.written(place)) {
          if (found.has(keyOf(written))) continue;
          found.set(keyOf(written), written);
          pending.push(...this.#copiesOf(place));
        }
      }
    }
    return [...found.values()];
  }

  /** `Model` is declared by `@model`, and the other built-in names by their types. */
  definitions(view: EditorView, position: number): ts.DefinitionInfoAndBoundSpan | undefined {
    const info = this.#plain.getDefinitionAndBoundSpan(view.fileName, position);
    if (!info?.definitions) return info;
    const definitions = info.definitions.flatMap((definition) => {
      const written = this.written(definition);
      if (written.length > 0 || definition.fileName !== view.fileName) return written;
      const { model } = view.summary;
      const start = definition.name === "Model" && model ? positionIn(view, model.file, model.start) : undefined;
      if (model && start !== undefined)
        return this.written({ ...definition, textSpan: { start, length: model.end - model.start } });
      return this.typeDefinitions(view, position);
    });
    return { ...info, definitions };
  }

  typeDefinitions(view: EditorView, position: number): ts.DefinitionInfo[] {
    return (
      this.#plain.getTypeDefinitionAtPosition(view.fileName, position)?.flatMap((each) => this.written(each)) ?? []
    );
  }

  isBuiltIn(view: EditorView, position: number): boolean {
    const definitions = this.#plain.getDefinitionAtPosition(view.fileName, position) ?? [];
    return definitions.some(
      (each) => isRuntimeFile(each.fileName) || (each.fileName === view.fileName && !this.#originOf(each)),
    );
  }

  /** An imported name is renamed where it is declared if the project owns that file, and else given an alias. */
  renameLocations(fileName: string, position: number): ts.RenameLocation[] {
    const search: Search<ts.RenameLocation> = (file, start) =>
      this.#plain.findRenameLocations(file, start, false, false, { providePrefixAndSuffixTextForRename: true });
    const own = this.everywhere(search, fileName, position);
    const isAliased = own.some(({ prefixText }) => prefixText?.endsWith(" as "));
    const [declaration] =
      isAliased && this.#views.at(fileName) ? (this.#plain.getDefinitionAtPosition(fileName, position) ?? []) : [];
    if (!declaration || declaration.fileName.includes("/node_modules/") || isRuntimeFile(declaration.fileName))
      return own;
    const whole = this.everywhere(search, declaration.fileName, declaration.textSpan.start);
    const keys = new Set(whole.map(keyOf));
    return own.every((place) => keys.has(keyOf(place))) ? whole : own;
  }
}

/** For a script file, the editor's own TypeScript answers too. We add only what it cannot know. */
export function symbolOverrides(
  plain: ts.LanguageService,
  views: ViewSet,
  renaming: Renaming,
): Partial<ts.LanguageService> {
  const symbols = new Symbols(plain, views);
  const isInView = ({ fileName }: FileSpan) => views.at(fileName) !== undefined;
  const isInProgram = (fileName: string) => plain.getProgram()?.getSourceFile(fileName) !== undefined;
  /** The variable of a prop that must keep its name can still get another. */
  const propToRename = (fileName: string, position: number) => {
    const prop = findProp(plain, views, fileName, position);
    return prop?.isAskedAsVariable && objectionToRename(prop) ? undefined : prop;
  };
  return {
    getDefinitionAndBoundSpan(fileName, position) {
      const view = views.at(fileName);
      return view && !isTagMarkup(view, position) ? symbols.definitions(view, position) : undefined;
    },

    getTypeDefinitionAtPosition(fileName, position) {
      const view = views.at(fileName);
      return view && symbols.typeDefinitions(view, position);
    },

    getDocumentHighlights: (fileName, ...rest) => views.at(fileName) && plain.getDocumentHighlights(fileName, ...rest),

    findReferences(fileName, position) {
      if (!isInProgram(fileName)) return undefined;
      const search: Search<ts.ReferencedSymbolEntry> = (file, start) =>
        plain.findReferences(file, start)?.flatMap(({ references }) => references);
      const prop = findProp(plain, views, fileName, position);
      const found = prop
        ? [...prop.mentions, ...prop.variables].flatMap(({ place }) =>
            symbols.written({ ...place, isWriteAccess: false }),
          )
        : symbols.everywhere(search, fileName, position);
      const references = views.at(fileName) ? found : found.filter(isInView);
      // Volar lists a group's definition with its references, among which the declarations are already.
      return references.length > 0
        ? [{ definition: references[0] as FileSpan as ts.ReferencedSymbolDefinitionInfo, references }]
        : [];
    },

    getRenameInfo(fileName, position) {
      const view = views.at(fileName);
      const isOurs = view || (isInProgram(fileName) && symbols.renameLocations(fileName, position).some(isInView));
      if (!isOurs) return undefined as never;
      const prop = propToRename(fileName, position);
      const objection = prop && objectionToRename(prop);
      if (objection) return { canRename: false, localizedErrorMessage: objection };
      if (!prop && view && symbols.isBuiltIn(view, position))
        return { canRename: false, localizedErrorMessage: "This name belongs to razorts, and cannot be renamed." };
      return plain.getRenameInfo(fileName, position, {
        allowRenameOfImportPath: false,
        providePrefixAndSuffixTextForRename: true,
      });
    },

    findRenameLocations(fileName, position) {
      const prop = propToRename(fileName, position);
      if (!prop) return symbols.renameLocations(fileName, position);
      const objection = objectionToName(prop, renaming.newName);
      if (objection) return void renaming.warn(objection);
      const warning = spreadWarning(plain.getProgram() as ts.Program, views, prop);
      if (warning) renaming.warn(warning);
      return renameProp(prop, renaming.newName).flatMap((place) => symbols.written(place));
    },
  };
}

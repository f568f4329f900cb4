// The order of the names that completion offers.
import { listsDom } from "@razorts/checker";
import { isStandardGlobal } from "@razorts/codegen";
import ts from "typescript";

/** Volar puts this before the rank of a name that has yet to be imported. */
const TO_IMPORT = "\uffff";

/** TypeScript ranks what is in scope from 10 to 14, and every global as 15. */
const RANKS = {
  ownGlobal: "15",
  ownImport: "1",
  libraryGlobal: `${TO_IMPORT}2`,
  libraryImport: "3",
  browserGlobal: `${TO_IMPORT}4`,
} as const;

export const KEYWORD_RANK = "16";

const GLOBAL = /^z?15/;
const BROWSER_LIBRARY = /\/lib\.(?:dom|webworker|scripthost)\b[^/]*$/;

/** A view runs on a server, so the browser's names are left out, unless the project asks for their library. */
export function rankNames(program: ts.Program, entries: readonly ts.CompletionEntry[]): ts.CompletionEntry[] {
  const checker = program.getTypeChecker();
  const wantsDom = listsDom(program.getCompilerOptions().lib);
  const isLibrary = (file: ts.SourceFile) =>
    program.isSourceFileDefaultLibrary(file) || file.fileName.includes("/node_modules/");

  function rankOf({ name, sortText, source, hasAction, data }: ts.CompletionEntry): string | undefined {
    if (source && hasAction) {
      const file = data?.fileName === undefined ? undefined : program.getSourceFile(data.fileName);
      return file && !isLibrary(file) ? RANKS.ownImport : RANKS.libraryImport;
    }
    if (!GLOBAL.test(sortText)) return sortText;
    const declarations = checker.resolveName(name, undefined, ts.SymbolFlags.All, false)?.declarations ?? [];
    const files = declarations.map((declaration) => declaration.getSourceFile());
    if (files.length === 0) return KEYWORD_RANK;
    if (!files.every(isLibrary)) return RANKS.ownGlobal;
    if (isStandardGlobal(name) || !files.every(({ fileName }) => BROWSER_LIBRARY.test(fileName)))
      return RANKS.libraryGlobal;
    return wantsDom ? RANKS.browserGlobal : undefined;
  }

  return entries.flatMap((entry) => {
    const sortText = rankOf(entry);
    return sortText === undefined ? [] : { ...entry, sortText };
  });
}

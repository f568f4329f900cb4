// Keeps the imports in views right when files or folders move. The editor's own TypeScript does so for scripts.
import { posix } from "node:path";
import { spanAt } from "@razorts/checker";
import type { Edit } from "@razorts/diagnostics";
import { asSpecifier, isFolder } from "@razorts/project/files";
import type { FileRename, TextEdit, WorkspaceEdit } from "@volar/language-server/node.js";
import type { LanguageServiceContext } from "@volar/language-service";
import ts from "typescript";
import { URI } from "vscode-uri";
import { type EditorView, rangeIn } from "../views/view.ts";
import type { ViewSet } from "../views/view-set.ts";
import { fileNameOf, isSource, uriOf } from "../workspace/paths.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { isOurs } from "./imports.ts";
import { descendantsOf, serviceOf } from "./program.ts";

interface Move {
  from: string;
  to: string;
}

const ENDING = /(?:\.d)?\.[cm]?[jt]sx?$/;

const stemOf = (path: string): string => path.replace(ENDING, "");

function moved(moves: readonly Move[], path: string): string {
  const move = moves.find(({ from }) => path === from || path.startsWith(`${from}/`));
  return move ? move.to + path.slice(move.from.length) : path;
}

/** The path that names the file `after` in the way that `written` named the file `before`. */
function inSameStyle(written: string, before: string, after: string): string {
  if (written === before) return after;
  if (ENDING.test(written)) return `${stemOf(after)}.${/\.([cm])[jt]s$/.exec(after)?.[1] ?? ""}js`;
  const namesFolder = written !== stemOf(before) && posix.basename(stemOf(after)) === "index";
  return namesFolder ? posix.dirname(after) : stemOf(after);
}

function isSpecifier(node: ts.Node): node is ts.StringLiteralLike {
  if (!ts.isStringLiteralLike(node)) return false;
  const { parent } = node;
  if (ts.isCallExpression(parent)) return parent.expression.kind === ts.SyntaxKind.ImportKeyword;
  return ts.isImportDeclaration(parent) || (ts.isLiteralTypeNode(parent) && ts.isImportTypeNode(parent.parent));
}

/** Each specifier that the template has itself: its text between the quotes, and its literal in the module. */
function specifiersOf(program: ts.Program, view: EditorView): (Edit & { literal: ts.Node })[] {
  const { text, file } = view.template;
  const module = program.getSourceFile(view.fileName);
  return (module ? descendantsOf(module).filter(isSpecifier) : []).flatMap((literal) => {
    const span = spanAt(view, literal.getStart());
    if (span?.file !== file) return [];
    const quote = span.source.start + (span.verbatim ? literal.getStart() - span.generated.start : 0);
    const end = /["'`]/.test(text[quote] ?? "") ? text.indexOf(text[quote] as string, quote + 1) : -1;
    return end < 0 ? [] : { start: quote + 1, end, text: text.slice(quote + 1, end), literal };
  });
}

function relativeAfter(
  program: ts.Program,
  views: ViewSet,
  view: EditorView,
  { text, literal }: Edit & { literal: ts.Node },
  moves: readonly Move[],
): string {
  const written = posix.join(posix.dirname(view.fileName), text).replace(/\/$/, "");
  const found = program.getTypeChecker().getSymbolAtLocation(literal)?.declarations?.find(ts.isSourceFile)?.fileName;
  const target = found === undefined || isOurs(program, views, found) ? written : found;
  const [importer, after] = [moved(moves, view.fileName), moved(moves, target)];
  if (importer === view.fileName && after === target) return text;
  return asSpecifier(posix.relative(posix.dirname(importer), inSameStyle(written, target, after)) || ".");
}

/** By the URI that each view has before the move. */
function editsForMoves(context: LanguageServiceContext, moves: readonly Move[]): [string, TextEdit[]][] {
  const { views } = context.project;
  const service = serviceOf(context);
  const program = service?.getProgram();
  if (!service || !program) return [];
  let byTypeScript: ts.FileTextChanges[] | undefined;
  // An alias such as `@/models.js` takes the tsconfig to work out.
  const aliasAfter = ({ fileName }: EditorView, literal: ts.Node): string | undefined => {
    byTypeScript ??= moves.flatMap(({ from, to }) => service.getEditsForFileRename(from, to, {}, {}));
    const changes = byTypeScript.flatMap((file) => (file.fileName === fileName ? file.textChanges : []));
    return changes.find(({ span }) => span.start === literal.getStart() + 1)?.newText;
  };
  return views.all.flatMap((view) => {
    const edits = specifiersOf(program, view).flatMap((specifier) => {
      const newText = /^\.\.?(?:\/|$)/.test(specifier.text)
        ? relativeAfter(program, views, view, specifier, moves)
        : aliasAfter(view, specifier.literal);
      return newText === undefined || newText === specifier.text ? [] : { range: rangeIn(view, specifier), newText };
    });
    // An import of both values and types is two in the module.
    const distinct = new Map(edits.map((edit) => [JSON.stringify(edit.range), edit]));
    return edits.length > 0 ? [[uriOf(view.fileName).toString(), [...distinct.values()]]] : [];
  });
}

/** Volar would ask about one file at a time, but a view and its model may move together. */
export async function editsForRenames(
  workspace: Workspace,
  files: readonly FileRename[],
): Promise<WorkspaceEdit | null> {
  const pathOf = (uri: string) => fileNameOf(URI.parse(uri));
  const moves = files.map(({ oldUri, newUri }) => ({ from: pathOf(oldUri), to: pathOf(newUri) }));
  const sources = moves.flatMap(({ from }) => (isSource(from) || isFolder(from) ? uriOf(from) : []));
  const services = sources.length > 0 ? workspace.servicesAround(sources) : [];
  const edits = await Promise.all(services.map(({ run }) => run((context) => editsForMoves(context, moves), [])));
  return edits.flat().length > 0 ? { changes: Object.fromEntries(edits.flat()) } : null;
}

// In `Thanks, @Model.name.` the last dot most likely ends the sentence. A list of members there would take the next Enter.
import ts from "typescript";
import { outlineOf, pathTo } from "../views/outline.ts";
import type { EditorView } from "../views/view.ts";
import { nodeAt } from "./program.ts";

const NO_VALUE = ts.TypeFlags.Undefined | ts.TypeFlags.Null;

/** Whether a value of this type has a text of its own, and so may be the whole expression. */
function prints(checker: ts.TypeChecker, type: ts.Type, depth = 0): boolean {
  const known = checker.getAwaitedType(checker.getBaseConstraintOfType(type) ?? type) ?? type;
  if (known.isUnionOrIntersection())
    return known.types.some((each) => !(each.flags & NO_VALUE) && prints(checker, each, depth));
  if (!(known.flags & ts.TypeFlags.Object)) return true;
  const item = checker.isArrayLikeType(known) ? known.getNumberIndexType() : undefined;
  if (item) return depth < 3 && prints(checker, item, depth + 1);
  return known.getProperties().some(({ name }) => name === "toString");
}

/** `offset` is after the dot in the template, and `position` the same place in the module. */
export function isFullStop(program: ts.Program, view: EditorView, offset: number, position: number): boolean {
  const { text } = view.template;
  const dot = offset - 1;
  const end = /[?!]/.test(text[dot - 1] ?? "") ? dot - 1 : dot;
  const path = pathTo(outlineOf(view).tree, end - 1);
  const isAfterValue = text[dot] === "." && path.some((node) => node.kind === "expression" && node.end === end);
  // In `@(a.b(@c.` and `@{ @c.` the dot can only be code.
  if (!isAfterValue || pathTo(outlineOf(view).tree, dot).at(-1)?.kind !== "text") return false;
  const file = program.getSourceFile(view.fileName);
  const access = file && nodeAt(file, position).parent;
  if (!access || !ts.isPropertyAccessExpression(access)) return false;
  const checker = program.getTypeChecker();
  return prints(checker, checker.getTypeAtLocation(access.expression));
}

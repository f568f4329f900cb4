// Warns where the author's text and a value are put together in code, out of the compiler's sight.
import { encodingProblems } from "@razorts/diagnostics";
import type { Node } from "../analyse/code-index.ts";
import { alternatives, stringValue, unwrap, type ViewCode } from "../analyse/view-code.ts";
import type { ValueOutput } from "../draft/outputs.ts";
import type { Place } from "./literals.ts";
import { isWholeValue } from "./read-value.ts";

/** The text that `"a" + b` or a template literal with values starts with. */
function leadingText(result: Node): string | undefined {
  let first = result;
  while (first.type === "BinaryExpression" && first.operator === "+") first = unwrap(first.left);
  if (first.type === "TemplateLiteral" && first.expressions.length > 0) return first.quasis[0]?.value.raw;
  return first === result ? undefined : stringValue(first);
}

function isMeantAsMarkup(text: string, encoder: string, { context, ahead }: Place): boolean {
  if (context.kind === "script" && isWholeValue(context, ahead)) return /[({=]/.test(text);
  if (encoder === "amongAttributes") return text.includes("=");
  return encoder === "queryValue" && /^&[^=]+=/.test(text);
}

/** `next` is the expression of a value that follows at once. */
export function warnOfSplitText(
  code: ViewCode,
  { landing }: ValueOutput,
  expression: Node,
  place: Place,
  next: Node | undefined,
): void {
  const encoder = landing?.encoder.name ?? "htmlText";
  if (encoder === "htmlText") return;
  const { reporter, draft } = code.unit;
  const isInPath = place.context.kind === "url" && encoder !== "queryValue";
  const leavesNextBare = isInPath && next && !/^(?:encodeURIComponent|Url\.Encode)$/.test(code.called(next) ?? "");
  for (const result of alternatives(expression)) {
    if (isMeantAsMarkup(leadingText(result) ?? "", encoder, place))
      reporter.report(encodingProblems.textJoinedToValue(), draft.toSource(result));
    else if (leavesNextBare && /[?&][^=]+=$/.test(stringValue(result) ?? ""))
      reporter.report(encodingProblems.queryInSomeBranches(), draft.toSource(next));
  }
}

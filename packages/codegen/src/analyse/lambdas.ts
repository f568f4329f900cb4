// The arrows that name a field: `m => m.Lines[i].Qty`.
import { formProblems } from "@razorts/diagnostics";
import { type Identifier, isFunction, type Node, type NodeOf } from "./code-index.ts";
import { isBuiltInHelper } from "./helper-uses.ts";
import { type Call, unwrap, type ViewCode } from "./view-code.ts";

export type Member = NodeOf<"MemberExpression">;

export interface FieldLambda {
  arrow: NodeOf<"ArrowFunctionExpression">;
  /** From the root outwards. */
  members: Member[];
  /** The captured variable that the name starts with, if the root is not the model. */
  root: string;
  /** How many of the members only lead to the model, as in `ViewData.Model`. */
  skipped: number;
}

export function isTagHelperCall(code: ViewCode, call: Node): boolean {
  const [owner, name = ""] = code.called(call)?.split(".") ?? [];
  return owner === code.unit.names.runtime && name.endsWith("Tag");
}

function readLambda(code: ViewCode, arrow: Node): FieldLambda | undefined {
  if (arrow.type !== "ArrowFunctionExpression" || arrow.async) return undefined;
  const members: Member[] = [];
  let root = unwrap(arrow.body);
  for (; root.type === "MemberExpression"; root = unwrap(root.object)) members.push(root);
  members.reverse();
  const [parameter, ...others] = arrow.params;
  if (root.type !== "Identifier" || others.length > 0 || (parameter && parameter.type !== "Identifier"))
    return undefined;
  const skipped = members[0] && code.builtIn(members[0]) === "ViewData.Model" ? 1 : 0;
  const isModel = skipped > 0 || root.name === parameter?.name || code.builtIn(root) === "Model";
  return { arrow, members, root: isModel ? "" : root.name, skipped };
}

/** Helpers of the user's own count too. Where such a call is no helper at all, the rewritten arrow does what it did. */
function takesField({ callee }: Call): boolean {
  const inner = unwrap(callee);
  const name = inner.type === "MemberExpression" && !inner.computed ? inner.property : inner;
  return /^[A-Z]\w*For$/.test((name as Identifier).name ?? "");
}

export function findLambdas(code: ViewCode): FieldLambda[] {
  const { reporter, draft } = code.unit;
  const lambdas: FieldLambda[] = [];
  for (const call of code.all("CallExpression")) {
    const called = code.called(call) ?? "";
    const isTag = isTagHelperCall(code, call);
    if (!isTag && !takesField(call) && !/^Html\..*For$/.test(called)) continue;
    const mustBePath = isTag || isBuiltInHelper(called);
    const candidates = isTag ? call.arguments.slice(2, 3) : mustBePath ? call.arguments.slice(0, 1) : call.arguments;
    for (const argument of candidates.map(unwrap).filter(isFunction)) {
      const lambda = code.blockOf(argument) ? undefined : readLambda(code, argument);
      if (lambda) lambdas.push(lambda);
      else if (mustBePath) reporter.report(formProblems.notAPath(), draft.toSource(argument));
    }
  }
  return lambdas;
}

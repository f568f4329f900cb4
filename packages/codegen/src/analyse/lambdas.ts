// The arrows that name a field: `m => m.Lines[i].Qty`.
import { formProblems } from "@razorts/diagnostics";
import { type Identifier, isFunction, type Node, type NodeOf } from "./code-index.ts";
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

/** A user's helper takes a field if its name ends in `For`. Should it be no helper, the rewritten arrow still works. */
function mayTakeField(code: ViewCode, call: Call): boolean {
  const callee = unwrap(call.callee);
  const name = callee.type === "MemberExpression" && !callee.computed ? callee.property : callee;
  return /^[A-Z]\w*For$/.test((name as Identifier).name ?? "") || /^Html\..*For$/.test(code.called(call) ?? "");
}

export function findLambdas(code: ViewCode): FieldLambda[] {
  const { reporter, draft } = code.unit;
  const lambdas: FieldLambda[] = [];
  for (const call of code.all("CallExpression")) {
    const { takes, writtenAs } = code.factsOf(call);
    const mustBePath = takes === "field";
    if (!mustBePath && !mayTakeField(code, call)) continue;
    const first = writtenAs ? 2 : 0;
    const candidates = mustBePath ? call.arguments.slice(first, first + 1) : call.arguments;
    for (const argument of candidates.map(unwrap).filter(isFunction)) {
      const lambda = code.blockOf(argument) ? undefined : readLambda(code, argument);
      if (lambda) lambdas.push(lambda);
      else if (mustBePath) reporter.report(formProblems.notAPath(), draft.toSource(argument));
    }
  }
  return lambdas;
}

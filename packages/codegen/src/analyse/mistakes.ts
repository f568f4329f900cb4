// Code that parses, but is not what its author meant.
import { codeProblems } from "@razorts/diagnostics";
import { type Node, parentOf } from "./code-index.ts";
import { signBefore, warnOfRunOnMembers } from "./implicit-expressions.ts";
import type { ViewCode } from "./view-code.ts";

const MODULE_STATEMENTS = [
  "ImportDeclaration",
  "ExportNamedDeclaration",
  "ExportDefaultDeclaration",
  "ExportAllDeclaration",
  "TSImportEqualsDeclaration",
  "TSExportAssignment",
  "TSModuleDeclaration",
] as const;

/** Whether an `@` that the parser took for needless stands before the node. */
function followsSign(code: ViewCode, node: Node): boolean {
  return signBefore(code, node) !== undefined;
}

/** `Hello, world!`, `"Hello"`, `- @price` and `(@price)` are valid statements, which print nothing. */
function readsAsText(code: ViewCode, node: Node): boolean {
  switch (node.type) {
    case "Identifier":
      return code.builtIn(node) !== undefined;
    case "Literal":
      return typeof node.value === "string" && !node.value.startsWith("use ");
    case "UnaryExpression":
      return /^[-+]$/.test(node.operator) && (followsSign(code, node.argument) || readsAsText(code, node.argument));
    case "TSNonNullExpression":
      return readsAsText(code, node.expression);
    case "BinaryExpression":
      return node.left.type === "Identifier" && readsAsText(code, node.left) && readsAsText(code, node.right);
    case "SequenceExpression":
      return node.expressions.every((each) => readsAsText(code, each));
    default:
      return false;
  }
}

function reportText(code: ViewCode): void {
  const { reporter, draft } = code.unit;
  for (const statement of code.all("ExpressionStatement")) {
    const { expression } = statement;
    const parent = parentOf(statement) as Node;
    // `Total: @price` starts with what TypeScript takes for a label.
    const whole = parent.type === "LabeledStatement" ? parent : statement;
    if (readsAsText(code, expression) || (expression.start > whole.start && followsSign(code, expression)))
      reporter.report(codeProblems.textInCode(), draft.toSource({ start: whole.start, end: expression.end }));
  }
}

/** Code that parses only because the draft's own signs happen to complete it. */
function reportUnfinished(code: ViewCode): void {
  const { reporter, draft, blocks } = code.unit;
  for (const node of code.all("EmptyStatement")) {
    const parent = parentOf(node) as Node;
    if (draft.isVerbatim(node.start) || !/^(?:If|While|For\w*|Labeled)Statement$/.test(parent.type)) continue;
    reporter.report(codeProblems.typeScriptSyntax("this statement has no body"), draft.toSource(parent));
  }
  for (const { start, declarations } of code.all("VariableDeclaration")) {
    const second = declarations[1];
    const isSecondValue = second?.init && !draft.isVerbatim(start) && draft.isVerbatim(second.init.start);
    if (isSecondValue) reporter.report(codeProblems.secondResource(), draft.toSource(second));
  }
  for (const call of [...code.all("CallExpression"), ...code.all("NewExpression")]) {
    const block = call.arguments[0] && blocks.get(call.arguments[0].start);
    if (block?.tail.end !== call.end) continue;
    reporter.report(codeProblems.typeScriptSyntax("expected `,` or an operator before this markup"), block.source);
  }
}

export function reportMistakes(code: ViewCode): void {
  const { reporter, draft } = code.unit;
  warnOfRunOnMembers(code);
  for (const node of code.all("NewExpression")) {
    if (node.callee.type === "ObjectExpression") reporter.report(codeProblems.objectCreation(), draft.toSource(node));
  }
  for (const node of MODULE_STATEMENTS.flatMap((type) => code.all(type))) {
    reporter.report(codeProblems.moduleStatement(), draft.toSource(node));
  }
  for (const node of code.all("VariableDeclaration")) {
    if (node.kind.endsWith("using")) reporter.report(codeProblems.usingDeclaration(), draft.toSource(node));
  }
  reportUnfinished(code);
  if (!code.unit.options.tolerant) reportText(code);
}

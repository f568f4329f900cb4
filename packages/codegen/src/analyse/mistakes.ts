// Code that parses, but is not what its author meant.
import { codeProblems } from "@razorts/parser";
import { SCOPE_NAMES } from "../emit/scope.ts";
import { findBinding, scopeOf } from "./code-index.ts";
import type { ViewCode } from "./view-code.ts";

const AFTER_SIGN = /([\p{ID_Start}_$][\p{ID_Continue}$]*)(?:\.[\p{ID_Start}_$][\p{ID_Continue}$]*)*/uy;

const MODULE_STATEMENTS = [
  "ImportDeclaration",
  "ExportNamedDeclaration",
  "ExportDefaultDeclaration",
  "ExportAllDeclaration",
  "TSImportEqualsDeclaration",
  "TSExportAssignment",
  "TSModuleDeclaration",
] as const;

function warnOfAddresses(code: ViewCode, declared: ReadonlySet<string>): void {
  const { source, reporter } = code.unit;
  for (const node of code.all("DebuggerStatement")) {
    const output = code.outputOf(node);
    for (const sign of output?.kind === "static" ? output.addressSigns : []) {
      AFTER_SIGN.lastIndex = sign + 1;
      const [expression = "", name = ""] = AFTER_SIGN.exec(source.text) ?? [];
      if (SCOPE_NAMES.has(name) || declared.has(name) || findBinding(name, scopeOf(node))) {
        reporter.report(codeProblems.addressNamesVariable(name, expression), {
          start: sign,
          end: sign + 1 + expression.length,
        });
      }
    }
  }
}

export function reportMistakes(code: ViewCode, declared: ReadonlySet<string>): void {
  const { reporter, draft } = code.unit;
  warnOfAddresses(code, declared);
  for (const node of code.all("NewExpression")) {
    if (node.callee.type === "ObjectExpression") reporter.report(codeProblems.objectCreation(), draft.toSource(node));
  }
  for (const node of MODULE_STATEMENTS.flatMap((type) => code.all(type))) {
    reporter.report(codeProblems.moduleStatement(), draft.toSource(node));
  }
  for (const node of code.all("VariableDeclaration")) {
    if (node.kind.endsWith("using")) reporter.report(codeProblems.usingDeclaration(), draft.toSource(node));
  }
  // `Hello` alone on a line is a valid statement, which prints nothing and then fails.
  for (const { expression } of code.all("ExpressionStatement")) {
    const name = expression.type === "Identifier" ? code.builtIn(expression) : undefined;
    if (name !== undefined && !code.unit.options.tolerant)
      reporter.report(codeProblems.textInCode(), draft.toSource(expression));
  }
}

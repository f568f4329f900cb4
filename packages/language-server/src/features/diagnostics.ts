import { listsDom, settleUndeclaredNames } from "@razorts/checker";
import { compileView } from "@razorts/codegen";
import { withFixers } from "@razorts/diagnostics";
import { DiagnosticSeverity } from "@volar/language-server/node.js";
import type { LanguageServicePlugin } from "@volar/language-service";
import type ts from "typescript";
import { type EditorView, rangeIn } from "../views/view.ts";
import type { ViewSet } from "../views/view-set.ts";
import { viewOfPart } from "../views/virtual-code.ts";
import { uriOf } from "../workspace/paths.ts";
import { compositionErrors, lacksImports } from "./composition.ts";
import { inheritedErrors } from "./inherited-errors.ts";
import { serviceOf } from "./program.ts";
import { type Located, typeErrors } from "./type-errors.ts";

export function findProblems(service: ts.LanguageService, views: ViewSet, view: EditorView): Located[] {
  const { text, file } = view.template;
  // A build's own compile, since a tolerant one adds echoes of an error and lets some mistakes pass.
  const ours = compileView(text, view.options)
    .diagnostics.filter((diagnostic) => diagnostic.file === file)
    .map(withFixers);
  const damage = ours.filter(({ severity }) => severity === "error");
  const program = service.getProgram();
  const problems = [
    ...ours,
    ...typeErrors(service, view, damage, lacksImports(views, view)),
    ...inheritedErrors(service, views, view),
    ...(program ? compositionErrors(program, views, view, ours) : []),
  ];
  return settleUndeclaredNames(problems, text, listsDom(program?.getCompilerOptions().lib));
}

export const diagnosticsPlugin: LanguageServicePlugin = {
  name: "razorts-diagnostics",
  capabilities: { diagnosticProvider: { interFileDependencies: true, workspaceDiagnostics: false } },
  create: (context) => ({
    provideDiagnostics(document) {
      const view = viewOfPart(context, document, "template");
      const service = serviceOf(context);
      if (!view || !service) return undefined;
      return findProblems(service, context.project.views, view).map(
        ({ severity, code, message, fix, start, end, cause }) => ({
          range: { start: document.positionAt(start), end: document.positionAt(end) },
          severity: severity === "error" ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
          source: "razorts",
          code,
          message: fix ? `${message}\n${fix}` : message,
          ...(cause && {
            relatedInformation: [
              {
                location: { uri: uriOf(cause.view.fileName).toString(), range: rangeIn(cause.view, cause) },
                message: "The error is here.",
              },
            ],
          }),
        }),
      );
    },
  }),
};

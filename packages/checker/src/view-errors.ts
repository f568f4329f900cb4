// Takes an error in a check's generated code back to the template.
import { about, type Finding, typeProblems } from "@razorts/diagnostics";
import { inTemplate } from "@razorts/project";
import type { CheckContext } from "./context.ts";
import { templateError, withShortPaths } from "./messages.ts";
import type { WrittenModules } from "./modules.ts";
import { spanOf, type TscError } from "./tsc-output.ts";

/** Undefined for the canary's error. */
export function viewFinding(context: CheckContext, modules: WrittenModules, error: TscError): Finding | undefined {
  const { path = "", code } = error;
  const { views } = context;
  if (path === modules.canary) return undefined;
  const handover = path === modules.handovers ? context.composition.handovers[error.line - 1] : undefined;
  if (handover) {
    const { view, span, role, receiver } = handover;
    const reason = withShortPaths(context, error.message);
    return inTemplate(view.template, span, typeProblems.modelDoesNotFit(role, receiver.template.shownAs, reason));
  }
  const module = modules.views.get(path);
  if (!module)
    return about(views.shownAs, { severity: "error", code, message: withShortPaths(context, error.message), fix: "" });

  const { template, span, problem } = templateError(module, code, error.message, spanOf(error, module.code));
  const underPages =
    module.pageFolder === undefined
      ? ""
      : `For the pages in ${views.shownAs}/${module.pageFolder}, this partial's name leads to their own view.`;
  const fix = `${underPages} ${problem.fix}`.trim();
  return inTemplate(template, span, { ...problem, message: withShortPaths(context, problem.message), fix });
}

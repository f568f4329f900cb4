// Takes an error in a check's generated code back to the template.
import { type Span, typeProblems } from "@razorts/diagnostics";
import { about, type Finding } from "../project/failure.ts";
import { type Template, templateOfFile, viewImportsOf } from "../project/read-views.ts";
import type { Job } from "./job.ts";
import { fixFor, inTemplateTerms, withShortPaths } from "./messages.ts";
import type { Modules, ViewModule } from "./modules.ts";
import { inTemplate } from "./survey.ts";
import { spanOf, type TscError } from "./tsc-output.ts";

/** Code that stands for no part of the template is put down to the last part before it. */
function toTemplate({ survey }: Job, module: ViewModule, { start, end }: Span): { template: Template; span: Span } {
  const found = module.spans.findLast(({ generated }) => generated.start <= start);
  if (!found) return { template: module.template, span: { start: 0, end: 0 } };
  const { file, source, generated, verbatim } = found;
  const template = templateOfFile(survey.views, file) ?? module.template;
  if (!verbatim || start >= generated.end) return { template, span: source };
  const shift = source.start - generated.start;
  return { template, span: { start: start + shift, end: Math.min(end + shift, source.end) } };
}

/** Undefined for the canary's error. */
export function viewFinding(job: Job, modules: Modules, error: TscError): Finding | undefined {
  const { path = "", code } = error;
  const { views } = job.survey;
  if (path === modules.canary) return undefined;
  const handover = path === modules.handovers ? job.composition.handovers[error.line - 1] : undefined;
  if (handover) {
    const { view, span, role, receiver } = handover;
    const reason = withShortPaths(job, error.message);
    return inTemplate(view.template, span, typeProblems.modelDoesNotFit(role, receiver.template.shownAs, reason));
  }
  const module = modules.views.get(path);
  if (!module)
    return about(views.shownAs, { severity: "error", code, message: withShortPaths(job, error.message), fix: "" });

  const generated = spanOf(error, module.code);
  const { template, span } = toTemplate(job, module, generated);
  const sources = [module.template, ...viewImportsOf(views, module.template.name)];
  const message = withShortPaths(job, inTemplateTerms(error.message, module, sources, { template, span }));
  const underPages =
    module.pageFolder === undefined
      ? ""
      : `For the pages in ${views.shownAs}/${module.pageFolder}, this partial's name leads to their own view.`;
  const fix = [underPages, fixFor(code, module.code.slice(generated.start, generated.start + 40))]
    .filter(Boolean)
    .join(" ");
  return inTemplate(template, span, { severity: "error", code, message, fix });
}

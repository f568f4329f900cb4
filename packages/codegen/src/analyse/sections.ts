import { codeProblems } from "@razorts/diagnostics";
import type { ViewSummary } from "../types.ts";
import { stringValue, type ViewCode } from "./view-code.ts";

export type SectionSummary = Pick<ViewSummary, "definedSections" | "renderedSections" | "rendersBody">;

export function findSections(code: ViewCode): SectionSummary {
  const { reporter, draft } = code.unit;
  const rendersBody = code.usesOf("RenderBody").length > 0;
  const summary: SectionSummary = { definedSections: [], renderedSections: [], rendersBody };
  const alwaysDefined = new Set<string>();
  for (const node of code.all("ArrowFunctionExpression")) {
    const block = code.blockOf(node);
    if (block?.kind !== "section" || !block.name) continue;
    const { value: name, start, end } = block.name;
    summary.definedSections.push({ name, start, end });
    if (alwaysDefined.has(name.toLowerCase())) reporter.report(codeProblems.sectionDefinedTwice(name), block.name);
    if (code.alwaysRuns(node)) alwaysDefined.add(name.toLowerCase());
  }
  for (const call of code.all("CallExpression")) {
    const [first, second] = call.arguments;
    const name = first && code.factsOf(call).renders === "section" ? stringValue(first) : undefined;
    if (!first || name === undefined) continue;
    const required = (!second || (second.type === "Literal" && second.value === true)) && code.alwaysRuns(call);
    summary.renderedSections.push({ name, required, ...draft.toSource(first) });
  }
  return summary;
}

// What a component, and the content that is given to one, may not do.
import { componentProblems } from "@razorts/diagnostics";
import { LAYOUT_CALLS } from "../built-ins.ts";
import { parentOf } from "./code-index.ts";
import { warnOfLateReads } from "./late-reads.ts";
import { alternatives, stringValue, type ViewCode } from "./view-code.ts";

const CHILDREN_AS_CODE = /<(script|style)(?![^<>]*\btext\/(?!javascript|css))(?:\s[^<>]{0,500})?>\s*@children\s*<\//g;

export function reportComponentMistakes(code: ViewCode, isComponent: boolean): void {
  const { reporter, draft, blocks, propSpreads, source } = code.unit;
  for (const exit of code.all("ReturnStatement")) {
    if (code.blockAround(exit)?.kind === "content")
      reporter.report(componentProblems.jumpOutOfContent("return"), draft.toSource(exit));
  }
  for (const spread of propSpreads.size > 0 ? code.all("SpreadElement") : []) {
    if (!propSpreads.has(spread.start)) continue;
    const { argument } = spread;
    const value = argument.type === "AssignmentExpression" ? argument.right : argument;
    const isText = alternatives(value).some((each) => stringValue(each) || each.type === "ArrayExpression");
    if (isText) reporter.report(componentProblems.codeInTag(), draft.toSource(value));
  }
  warnOfLateReads(code);
  if (!isComponent) return;
  for (const { 0: text, 1: element = "", index } of source.text.matchAll(CHILDREN_AS_CODE)) {
    const start = index + text.lastIndexOf("@children");
    reporter.report(componentProblems.childrenAsCode(element), { start, end: start + "@children".length });
  }
  for (const name of ["Layout", ...LAYOUT_CALLS]) {
    const uses = code.usesOf(name).filter((use) => name !== "Layout" || parentOf(use)?.type === "AssignmentExpression");
    for (const use of uses) reporter.report(componentProblems.notForComponents(`\`${name}\``), draft.toSource(use));
  }
  for (const { kind, name } of blocks.values())
    if (kind === "section" && name) reporter.report(componentProblems.notForComponents("`@section`"), name);
}

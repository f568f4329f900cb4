// ASP.NET Core's own elements, which razorts prints like any other.
import { codeProblems } from "@razorts/diagnostics";
import type { TagHandler } from "./elements.ts";

const CACHE_FIX = "Remove the two tags, and cache the data before the view gets it.";
const COMPONENT_FIX =
  'Write `<partial name="_Name" model="value" />`, or `@Html.Action(...)` where it needs its own data.';
const FIXES = new Map([
  ["environment", "Write `@if (...) { ... }`, with a value from the model, `ViewBag` or `@inject`."],
  ["cache", CACHE_FIX],
  ["distributed-cache", CACHE_FIX],
]);

function fixFor(lowerName: string): string | undefined {
  return lowerName.startsWith("vc:") ? COMPONENT_FIX : FIXES.get(lowerName);
}

export const ASPNET_ELEMENTS: TagHandler = {
  takes: ({ lowerName }) => fixFor(lowerName) !== undefined,
  endTag: "unused",
  lower({ unit }, { node, lowerName }) {
    const span = { start: node.start, end: node.start + 1 + lowerName.length };
    const fix = fixFor(lowerName) as string;
    if (unit.kind === "html")
      unit.reporter.report(
        codeProblems.aspNetElement(node.name as string, fix, fix === CACHE_FIX ? node : undefined),
        span,
      );
    return [node];
  },
};

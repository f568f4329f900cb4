import { type Finding, typeProblems } from "@razorts/diagnostics";
import { inTemplate } from "../model/view-options.ts";
import type { Survey } from "./survey.ts";

/** Each push to a stack that no view renders. None while a view does not compile, since it may be the one that does. */
export function findUnrenderedStacks({ sound, folder }: Survey): Finding[] {
  const views = [...sound.values()];
  const names = views.flatMap(({ summary }) => summary.stacks?.rendered ?? []);
  if (names.includes(null) || folder.all().some((name) => !sound.has(name))) return [];
  const rendered = new Map((names as string[]).map((name) => [name.toLowerCase(), name]));
  return views.flatMap(({ template, summary }) =>
    (summary.stacks?.pushed ?? [])
      .filter(({ name }) => !rendered.has(name.toLowerCase()))
      .map((push) => inTemplate(template, push, typeProblems.stackNeverRendered(push.name, [...rendered.values()]))),
  );
}

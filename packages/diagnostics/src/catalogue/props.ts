import { changeValue } from "../fixers/markup.ts";
import type { Problem } from "../problem.ts";
import { type Fixer, writing } from "../quick-fix.ts";

type Wording = Pick<Problem, "message" | "fix" | "fixers">;

interface Mismatch {
  given: string;
  wanted: string;
  suggestion: string | undefined;
  isSlot: boolean;
  /** TypeScript's further lines. */
  detail: string;
}

/** The props that a tag gives in another way than by their name. */
const GIVEN_BY: Partial<Record<string, string>> = { children: "content between its tags", field: "`asp-for`" };

const JSX_NAMES = new Map([
  ["className", "class"],
  ["htmlFor", "for"],
]);

function described(name: string): string {
  return Object.hasOwn(GIVEN_BY, name) ? `${GIVEN_BY[name]} (the prop \`${name}\`)` : `the prop \`${name}\``;
}

function fixForMismatch(name: string, { given, wanted, suggestion, isSlot }: Mismatch): string {
  if (suggestion) return `Did you mean \`${suggestion}\`?`;
  if (isSlot)
    return given === "Markup" && wanted.includes("=>") ? `Name its parameters: \`@slot ${name}(item) { }\`.` : "";
  if (given === "boolean" || given === "true") return "An attribute with no value is `true`.";
  if (!/^(?:string$|")/.test(given) || /"|\bstring\b(?!\[)/.test(wanted)) return "";
  if (/^Markup\b/.test(wanted)) return `Give markup in a slot: \`@slot ${name} { }\`.`;
  if (/^Field\b/.test(wanted)) return "Name a field with `asp-for`.";
  return `An attribute's text is a string. Pass any other value as an expression: \`${name}="@(value)"\`.`;
}

function fixerForMismatch({ wanted, suggestion }: Mismatch): Fixer {
  return changeValue((value) => {
    if (suggestion) return /^"([^"'@]*)"$/.exec(suggestion)?.[1];
    const type = /^-?(?:0|[1-9]\d*)(?:\.\d+)?$/.test(value) ? "number" : /^(?:true|false)$/.test(value) && "boolean";
    return type && wanted.split(" | ").includes(type) ? `@(${value})` : undefined;
  });
}

/** Type errors at a component's tag. They keep TypeScript's codes. */
export const propProblems = {
  missing: (tag: string, names: string[]): Wording => ({
    message: `\`<${tag}>\` needs ${new Intl.ListFormat("en-GB").format(names.map(described))}.`,
    fix: "Give what is missing, or mark it optional with `?` in the component's `@props`.",
  }),
  unknown: (tag: string, name: string, isSlot: boolean, suggestion: string | undefined): Wording => ({
    message: `\`<${tag}>\` does not take ${isSlot ? `the slot \`${name}\`` : described(name)}.`,
    fix: suggestion
      ? `Did you mean \`${suggestion}\`?`
      : JSX_NAMES.has(name)
        ? "Attributes have their names from HTML: `class` and `for`."
        : `Remove it, or add it to the component's \`@props\`.${isSlot || Object.hasOwn(GIVEN_BY, name) ? "" : " `& Attributes` adds those of HTML, and any name with a dash."}`,
    fixers: [suggestion?.replaceAll('"', "") ?? JSX_NAMES.get(name) ?? []].flat().map((meant) => writing(meant)),
  }),
  wrongType: (tag: string, name: string, mismatch: Mismatch): Wording => ({
    message: `The ${mismatch.isSlot ? "slot" : "prop"} \`${name}\` of \`<${tag}>\` takes \`${mismatch.wanted}\`, but is given \`${mismatch.given}\`.${mismatch.detail}`,
    fix: fixForMismatch(name, mismatch),
    fixers: [fixerForMismatch(mismatch)],
  }),
  doesNotFit: (tag: string, name: string, reason: string): Wording => ({
    message: `The value does not fit the prop \`${name}\` of \`<${tag}>\`. ${reason}`,
    fix: "",
  }),
};

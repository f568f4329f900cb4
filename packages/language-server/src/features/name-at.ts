// Tells whether the cursor is in the name of a view or a section.
import { BUILT_INS, type BuiltIn } from "@razorts/codegen";
import type { Span } from "@razorts/diagnostics";
import { type EditorView, touches } from "../views/view.ts";

export interface NameAt extends Span {
  role: "partial" | "layout" | "definedSection" | "renderedSection";
  name: string;
}

const IN_STRING = String.raw`["'\x60]([^"'\x60\r\n@]*)$`;
const REST_OF_STRING = /[^"'`\r\n<>(),;]*(?=["'`])|[^\s"'`<>(),;]*/y;
const REST_OF_WORD = /[\p{ID_Continue}$.-]*/uy;
const LONGEST_LEAD = 400;

function firstArgumentOf(isWanted: (builtIn: BuiltIn) => boolean): RegExp {
  const calls = [...BUILT_INS].filter(([, builtIn]) => isWanted(builtIn)).map(([name]) => name?.replace(".", "\\."));
  return new RegExp(String.raw`\b(?:${calls.join("|")})\(\s*${IN_STRING}`);
}

/** What comes before a name. The compiler knows the finished names, but not one whose quote or brace is still to come. */
const LEADS: [NameAt["role"], RegExp][] = [
  ["partial", firstArgumentOf(({ renders }) => renders === "partial")],
  ["partial", new RegExp(String.raw`<partial\s(?:(?:"[^"]*"|'[^']*'|[^<>"'])*\s)?name\s*=\s*${IN_STRING}`, "i")],
  ["layout", new RegExp(String.raw`(?<![\w$.])Layout\s*(?:\?\?|\|\|)?=\s*${IN_STRING}`)],
  ["renderedSection", firstArgumentOf(({ takes }) => takes === "section")],
  ["definedSection", /(?<![\w@])@section[ \t]+([\p{ID_Continue}$.-]*)$/u],
];

export function nameAt({ template: { text }, summary }: EditorView, offset: number): NameAt | undefined {
  const before = text.slice(Math.max(offset - LONGEST_LEAD, 0), offset);
  for (const [role, lead] of LEADS) {
    const typed = lead.exec(before)?.[1];
    if (typed === undefined) continue;
    const rest = role === "definedSection" ? REST_OF_WORD : REST_OF_STRING;
    rest.lastIndex = offset;
    const name = typed + (rest.exec(text)?.[0] ?? "");
    return { role, name, start: offset - typed.length, end: offset - typed.length + name.length };
  }
  // Such as an arm of `wide ? "_Wide" : "_Narrow"`.
  return summary.references
    .filter(({ isImported }) => !isImported)
    .map((reference) => withoutQuotes(text, reference))
    .find((reference) => touches(reference, offset));
}

/** The variable in `Html.Partial(Row)`, which leads to its view as a name does. */
export function importedViewAt({ summary }: EditorView, offset: number): NameAt | undefined {
  return summary.references.find((reference) => reference.isImported && touches(reference, offset));
}

export function withoutQuotes<Named extends Span>(text: string, span: Named): Named {
  return /["'`]/.test(text[span.start] ?? "") ? { ...span, start: span.start + 1, end: span.end - 1 } : span;
}

// Rewords TypeScript's messages, so that they speak only of what the user wrote.
import { type Fixer, type Problem, type Span, typeProblems, write } from "@razorts/diagnostics";
import { realPath, withForwardSlashes } from "@razorts/project/files";
import type { TscContext } from "./context.ts";
import { propWording } from "./prop-messages.ts";
import { isGeneratedName, type TemplateSpan, toTemplate, type ViewModule } from "./view-module.ts";

const GENERATED_NAME = /( Did you mean )?'(_\w+|razor_*)'\??/g;
const IN_TEMP_FOLDER = /(?<=["'])[^"']*\/\.razorts-check-\w+\/([^"']*?)(?:\.view|\.variant\d+)(?:\.[jt]s)?(?=["'])/g;
const RUNTIME_PATH = /(?<=["'])[^"']*\/razorts\/dist\/[^"']*/g;

/** The runtime's own names for types, which no template can write. */
const SPELT_OUT: [RegExp, string][] = [
  [/\bLayoutChoice\b/g, "string | View<any> | null | undefined"],
  [/'PartialName<(.*?)>'/g, "'string | View<$1>'"],
  [/'Link<(.*?)>'/g, "'View<$1>'"],
  [/\bBoundField(?:<unknown>|\b)/g, "Field"],
  [/\brazor_*\.(?=Markup\b)/g, ""],
  [/'NoInfer<(.*?)>'/g, "'$1'"],
];

export function withShortPaths({ settings, views }: TscContext, message: string): string {
  const cwd = withForwardSlashes(realPath(settings.cwd));
  return message
    .replace(IN_TEMP_FOLDER, (_path, name) => `${views.shownAs}/${name}.tshtml`)
    .replace(RUNTIME_PATH, "razorts/runtime")
    .replaceAll(`"${cwd}/`, '"')
    .replaceAll(`'${cwd}/`, "'");
}

function inTemplateTerms(message: string, module: ViewModule, { template, span }: TemplateSpan): string {
  let result = message.replace(GENERATED_NAME, (whole, suggestion, name) => {
    if (!isGeneratedName(module, name)) return whole;
    return suggestion ? "" : `'${template.text.slice(span.start, span.end)}'`;
  });
  // A suggested specifier is the rewritten one with an ending added.
  const longestFirst = module.specifiers
    .filter(({ file }) => file === template.file)
    .sort((a, b) => b.rewritten.length - a.rewritten.length);
  result = result.replace(/(?<=["'])\.\.?\/[^"']*(?=["'])/g, (specifier) => {
    const known = longestFirst.find(({ rewritten }) => specifier.startsWith(rewritten));
    return known ? known.written + specifier.slice(known.rewritten.length) : specifier;
  });
  return SPELT_OUT.reduce((text, [name, spelling]) => text.replace(name, spelling), result);
}

const MAY_BE_MISSING = /^TS(?:1804[789]|253[123])$/;

const chainOptionally: Fixer = (text, { start, end }) =>
  /[.[]/.test(text[end] ?? "") && text.slice(start, end) !== "this"
    ? write({ start, end: end + 1 }, `${text.slice(start, end)}?.${text[end] === "[" ? "[" : ""}`)
    : undefined;

/** What TypeScript cannot know to suggest. `generated` is the code at the error. */
function fixFor(code: string, generated: string, message: string): string {
  if (/^Type '\(.*=> Markup' is not assignable to type 'Markup'/.test(message))
    return "This takes markup, not a function. Leave the parameters out.";
  if (/^_page_*\.Model\b/.test(generated))
    return "With no model given, a partial gets this view's. Pass one that fits its @model.";
  if (/^TS(?:2304|2503|2552)$/.test(code))
    return "Correct the name, or bring it in with @import, here or in _ViewImports.tshtml.";
  if (MAY_BE_MISSING.test(code)) return "Test it with @if first, or write ?. to get nothing when it is missing.";
  return "";
}

/** TypeScript's error at `generated` in a view's module, as a problem in the template. `code` is such as `TS2339`. */
export function templateError(
  module: ViewModule,
  code: string,
  message: string,
  generated: Span,
): TemplateSpan & { problem: Problem } {
  const origin = toTemplate(module, generated);
  const atError = module.code.slice(generated.start, generated.start + 40);
  const tester = /^(_printed_*)\(/.exec(atError)?.[1];
  if (code === "TS2367" && tester && isGeneratedName(module, tester))
    return { ...origin, problem: typeProblems.printsAsObject() };
  const plain = inTemplateTerms(message, module, origin);
  const wording = propWording(module, plain, generated, origin.span) ?? {
    message: plain,
    fix: fixFor(code, atError, plain),
    fixers: MAY_BE_MISSING.test(code) ? [chainOptionally] : [],
  };
  return { ...origin, problem: { severity: "error", code, ...wording } };
}

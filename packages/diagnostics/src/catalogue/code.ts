import {
  castFixers,
  writeDeclaration,
  writeFunctionHead,
  writeLiteral,
  writeTemplateLiteral,
  writeTypeTest,
} from "../fixers/csharp.ts";
import { markAsText, selfClose, unwrapElement } from "../fixers/markup.ts";
import { escapeSign, parenthesise, readFromModel } from "../fixers/signs.ts";
import { error, type Problem, warning } from "../problem.ts";
import { removing, rewriting, writing } from "../quick-fix.ts";
import type { Span } from "../source-file.ts";

/** RZ2xxx: TypeScript, directives and view names. */
/** These words are keywords only in their full form, so any other is read as a name. */
const MISWRITTEN_BLOCKS = new Map(
  ["push Scripts", "pushOnce Scripts", "slot footer"].map((head) => {
    const word = head.slice(0, head.indexOf(" "));
    const fix = `A block is written \`@${head} { ... }\`, among elements and with no quotes. For the model's value, write \`Model.${word}\`, and to print the word, \`@@${word}\`.`;
    return [word.toLowerCase(), fix];
  }),
).set(
  "props",
  "A component starts with `@props { title }: { title: string }`, or `@props {}`, at the start of a line and with its brace on that line. For the model's value, write `Model.props`, and to print the word, `@@props`.",
);

export const codeProblems = {
  typeScriptSyntax: (detail: string): Problem =>
    error("RZ2001", `This is not valid TypeScript: ${detail}.`, "Correct the code. To print an at sign, write `@@`."),
  textInCode: (): Problem =>
    error(
      "RZ2002",
      "This looks like text, but it stands in code.",
      "Put it in an element or in `<text>...</text>`, or start its line with `@:`.",
      markAsText,
    ),
  markupNotAStatement: (): Problem =>
    error(
      "RZ2003",
      "Markup cannot stand here: it must start a statement.",
      "Finish the statement before it. To make one value of several elements, put them in `<text>`.",
    ),
  namedArgument: (name: string): Problem =>
    error(
      "RZ2004",
      `TypeScript has no named arguments such as \`${name}:\`.`,
      `Remove \`${name}:\` and pass the value in its position.`,
      rewriting(/\w+\s*:\s*/y, ""),
    ),
  typeBeforeName: (written: string, spelling: string, method?: { name: string; type: string }): Problem =>
    error(
      "RZ2005",
      `\`${written}\` is C#: TypeScript writes the type after the name.`,
      `Write \`${spelling}\`.`,
      method ? writeFunctionHead(method.name, method.type) : writeDeclaration(spelling),
    ),
  objectCreation: (): Problem =>
    error(
      "RZ2006",
      "TypeScript makes objects and arrays without `new`.",
      "Write `{ a: 1 }` for `new { a = 1 }`, and `[1, 2]` for `new[] { 1, 2 }` or `new List<int> { 1, 2 }`.",
      writeLiteral,
    ),
  prefixedString: (): Problem =>
    error(
      "RZ2007",
      'Strings that start with `$"` or `@"` are C#.',
      "Write a template literal: `Hello ${name}`.",
      writeTemplateLiteral,
    ),
  prefixCast: (type: string): Problem =>
    error(
      "RZ2008",
      `\`(${type})\` before a value is a C# cast.`,
      `Write \`value as ${type}\`, or convert with \`Number(value)\` or \`String(value)\`.`,
      ...castFixers(type),
    ),
  asyncMarkupFunction: (): Problem =>
    error(
      "RZ2009",
      "A function that writes markup in place cannot be async or a generator: its output would have no place to go.",
      "Make it a `@helper`, which may await and returns its markup.",
    ),
  markupInFunctionsBlock: (): Problem =>
    error(
      "RZ2010",
      "Markup in `@functions` must be inside a function.",
      "Move it into a function, a `@helper` or the view's body.",
    ),
  secondModel: (): Problem =>
    error("RZ2011", "This file already has a `@model`.", "Keep one `@model` line.", removing()),
  notInViewImports: (): Problem =>
    error(
      "RZ2012",
      "`_ViewImports` can hold only `@import`, `@inject`, `@global`, `@model` and comments.",
      "Move code that must run first to `_ViewStart`, and shared functions to a module that you `@import`.",
    ),
  declaredTwice: (name: string): Problem =>
    error(
      "RZ2013",
      `\`${name}\` is already imported or injected in this file.`,
      "Remove one, or give it another name.",
    ),
  viewNotFound(role: string, name: string, places: readonly string[]): Problem {
    const tried =
      places.length > 0 ? `These places were tried: ${places.join(", ")}.` : "It leads outside the views folder.";
    return warning("RZ2014", `The ${role} "${name}" was not found. ${tried}`, "Correct the name, or add the view.");
  },
  addressNamesVariable: (name: string, expression: string): Problem =>
    warning(
      "RZ2015",
      `This \`@\` is read as part of an e-mail address and printed as text, but \`${name}\` is a variable here.`,
      `Write \`@(${expression})\` for the value, or \`@@\` to keep the text.`,
      parenthesise(expression),
      escapeSign,
    ),
  partialWithoutName: (): Problem =>
    error("RZ2016", "`<partial>` needs a name.", 'Write `<partial name="_Row" model="row" />`.'),
  partialAttribute: (name: string): Problem =>
    error(
      "RZ2017",
      `\`<partial>\` cannot take ${name}.`,
      "It takes `name`, `model` or `for`, and `view-data`, once each. All but the name hold one TypeScript expression.",
    ),
  partialWithContent: (unclosedTag: Span | undefined): Problem =>
    error(
      "RZ2018",
      "`<partial>` has no content, and must be closed.",
      "End the tag with `/>`, and pass what it needs in its model.",
      ...(unclosedTag ? [selfClose(unclosedTag)] : []),
    ),
  sectionDefinedTwice: (name: string): Problem =>
    error(
      "RZ2019",
      `The section "${name}" is already defined.`,
      "Join the two, or rename one. Section names ignore case.",
    ),
  usingDeclaration: (): Problem =>
    warning(
      "RZ2020",
      "A `using` declaration needs Node 24 or a bundler that lowers it.",
      "Write `@using (const name = value) { }`, which runs anywhere.",
    ),
  codeTooDeep: (): Problem =>
    error(
      "RZ2021",
      "The code here is too deeply nested or chained to compile.",
      "Split it up, or move it to a module that you `@import`.",
    ),
  moduleStatement: (): Problem =>
    error(
      "RZ2022",
      "A view's code is the body of a function, so it cannot hold `import`, `export` or `namespace`.",
      "Write `@import` on a line of its own, and keep shared code in a module.",
      rewriting(/export\s+(?=(?:async|function|const|let|var|class|interface|enum|type\s+\w)\b)/y, ""),
    ),
  memberModifier: (modifier: string): Problem =>
    error(
      "RZ2023",
      `\`${modifier}\` is for the members of a class, and a view is a function.`,
      "Remove it, and declare with `function`, `const` or `let`.",
      removing(),
    ),
  typeTest: (toTypeScript: (type: string) => string): Problem =>
    error(
      "RZ2024",
      "Testing a value with `is` is C#.",
      'Write `value == null`, `value instanceof Type` or `typeof value === "string"`.',
      writeTypeTest(toTypeScript),
    ),
  secondResource: (): Problem =>
    error("RZ2025", "`using` takes one value to dispose of.", "Put a second `using` inside the first one's braces."),
  aspNetElement: (name: string, fix: string, needlessTag: Span | undefined): Problem =>
    warning(
      "RZ2026",
      `\`<${name}>\` belongs to ASP.NET. Here it is printed as it stands, with all of its content.`,
      fix,
      ...(needlessTag ? [unwrapElement(needlessTag)] : []),
    ),
  importedViewNotFound: (specifier: string): Problem =>
    error(
      "RZ2027",
      `"${specifier}" is not a view in this views folder.`,
      "Correct the path, which starts at this template. Import a view of another folder from that folder's output.",
    ),
  undeclaredName: (name: string): Problem =>
    warning(
      "RZ2028",
      `Nothing declares \`${name}\`, so the render fails here unless it is a global.`,
      MISWRITTEN_BLOCKS.get(name.toLowerCase()) ??
        `Write \`Model.${name}\` for the model's value, or \`@@${name}\` to print the word after an at sign. Bring other names in with \`@import\`, and a global of your own with \`@global Type ${name}\`.`,
      rewriting(/(push|pushOnce|slot)[ \t]*\(?["']([\w.-]+)["']\)?(?=\s*\{)/y, "$1 $2"),
      readFromModel,
      escapeSign,
    ),
  printsGlobal: (name: string): Problem =>
    warning(
      "RZ2029",
      `\`${name}\` is a global of JavaScript or Node, and not a value to print.`,
      `Write \`Model.${name}\` for the model's value, or \`@@${name}\` to print the word after an at sign.`,
      readFromModel,
      escapeSign,
    ),
  spaceAfterSign: (expression: string): Problem =>
    warning(
      "RZ2030",
      `A space follows this \`@\`, so it is printed as text, and so is \`${expression}\`.`,
      `Write \`@${expression}\` for the value, or \`@@\` to keep the text.`,
      rewriting(/@[ \t]+([\p{ID_Continue}$]+)/uy, "@$1"),
      escapeSign,
    ),
  nameRunsOn: (expression: string, rest: string): Problem =>
    warning(
      "RZ2031",
      `\`${rest}\` is read as part of the name before it.`,
      `Write \`@(${expression})${rest}\`. If it is part of the name, put the parentheses around it all. \`@@\` prints an at sign.`,
      writing(`@(${expression})${rest}`),
      parenthesise(expression + rest),
      escapeSign,
    ),
  eventNamesVariable: (name: string, expression: string): Problem =>
    warning(
      "RZ2032",
      `This is printed as an event's attribute, like \`@click\`, but \`${name}\` is a variable here.`,
      `Write \`@(${expression})\` to name the attribute by its value, or \`@@${expression}\` to keep the text.`,
      parenthesise(expression),
      escapeSign,
    ),
  thisInView: (): Problem =>
    warning(
      "RZ2034",
      "A view is no class, so `this` is undefined here.",
      "Write `Model`, `Html` or `ViewBag` without it, or `@@this` to print the word after an at sign.",
      rewriting(/this\./y, ""),
      escapeSign,
    ),
  variableHides: (name: string, what: string): Problem =>
    warning(
      "RZ2033",
      `\`${name}\` is declared here, so this is code, and not ${what}.`,
      `Give the variable another name, or write \`@@${name}\` for the text, or \`@(${name})\` for the value.`,
      escapeSign,
      parenthesise(name),
    ),
};

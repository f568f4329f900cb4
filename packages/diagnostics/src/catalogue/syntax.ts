import { castFixers, wrapInFunctions } from "../fixers/csharp.ts";
import { braceElement, printTagAlone } from "../fixers/markup.ts";
import {
  escapeSign,
  moveToOwnLine,
  parenthesiseOperation,
  removeLine,
  removeSign,
  unwrapBlock,
  wrapInCodeBlock,
} from "../fixers/signs.ts";
import { error, type Problem, warning } from "../problem.ts";
import { type Fixer, removing, rewriting, writing } from "../quick-fix.ts";

const CLOSING_BRACKETS: Record<string, string> = { "(": ")", "[": "]", "{": "}", "${": "}", "<": ">" };

const FOREIGN_DIRECTIVE_FIXES: Record<string, string> = {
  code: "Write `@functions { ... }`.",
  inherits: "Declare the model with `@model Type`, and services with `@inject Type name`.",
  layout: 'Write `@{ Layout = "_Layout"; }`.',
  lock: "Remove it: a view's code runs on one thread.",
  namespace: 'Remove it. Each view is a module, and `@import { Name } from "./file.js"` brings names in.',
  page: "Remove it, and route to the view from your server's code.",
  addTagHelper: "Remove it: the built-in tag helpers need no directive.",
  removeTagHelper: "Remove it: tag helpers are built in.",
};

const FOREIGN_DIRECTIVE_FIXERS: Record<string, Fixer> = {
  code: writing("@functions"),
  inherits: rewriting(/@inherits\s+[\w.]+<(.+)>;?/y, "@model $1"),
  layout: rewriting(/@layout\s+([\w.]+);?/y, '@{ Layout = "$1"; }'),
  lock: rewriting(/@lock\s*\([^\r\n@]*?\)\s*\{/y, "@{"),
};

function shorten(name: string): string {
  return name.length > 40 ? `${name.slice(0, 40)}...` : name;
}

/** RZ1xxx: Razor's syntax. */
export const syntaxProblems = {
  unclosedComment: (terminator: "*@" | "*/"): Problem =>
    error(
      "RZ1002",
      "This comment is never closed.",
      `End it with \`${terminator}\`. To print an at sign, write \`@@\`.`,
      ...(terminator === "*@" ? [escapeSign] : []),
    ),
  unclosedString(quote: string): Problem {
    if (quote === "`") return error("RZ1003", "This template literal is never closed.", "End it with a backtick.");
    const fix = `End it with \`${quote}\`. If this is text to print, put it in a tag or after \`@:\`.`;
    return error("RZ1003", "This string is not closed on its line.", fix);
  },
  unclosedBracket(opener: string): Problem {
    const advice = opener === "{" ? " A `}` on an `@:` line or inside an element is text, and closes nothing." : "";
    const fix = `Add the matching \`${CLOSING_BRACKETS[opener]}\`.${advice}`;
    return error("RZ1004", `This \`${opener}\` is never closed.`, fix);
  },
  markupInBrackets(opener: string): Problem {
    const fix = `Add the matching \`${CLOSING_BRACKETS[opener]}\`. To make one value of several elements, put them in \`<text>\`.`;
    return error("RZ1005", `This \`${opener}\` is still open where markup starts.`, fix);
  },
  unmatchedBracket(closer: string): Problem {
    const fix = "Remove it, or add the opening bracket. If this is text to print, put it in a tag or after `@:`.";
    return error("RZ1006", `This \`${closer}\` closes nothing.`, fix, removing());
  },
  unclosedElement(name: string): Problem {
    const tag = shorten(name) || "@...";
    const fix = `Add \`</${tag}>\` inside the same braces. To print a start tag by itself, write \`@:<${tag}>\`.`;
    return error("RZ1007", `\`<${tag}>\` starts markup in code and is never closed.`, fix, printTagAlone);
  },
  unterminatedMarkup: (terminator: string): Problem =>
    error("RZ1008", "This markup starts in code and never ends.", `End it with \`${terminator}\`.`),
  strayEndTag(name: string): Problem {
    const tag = shorten(name) || "@...";
    const fix = `Check that the code before it ends with \`}\`. To print an end tag by itself, write \`@:</${tag}>\`.`;
    return error("RZ1009", `\`</${tag}>\` has no start tag in this block of code.`, fix, printTagAlone);
  },
  /** `closer` gives the offset of the block's `}`, once the parser has come to it. */
  nestedCodeBlock: (closer: () => number | undefined): Problem =>
    error("RZ1011", "`@{` starts code, but this is code already.", "Remove the `@{` and its `}`.", unwrapBlock(closer)),
  emptyExpression: (): Problem =>
    error(
      "RZ1012",
      "`@()` holds no expression.",
      "Put a value between the parentheses, or write `@@` to print an at sign.",
      escapeSign,
    ),
  bodyNeedsBraces: (body: number): Problem =>
    error("RZ1013", "A body that holds markup or text needs braces.", "Write `{ <p>...</p> }`.", braceElement(body)),
  missingParentheses(keyword: string): Problem {
    const fix = `Write \`${keyword} (...)\`, or \`@@${keyword}\` to print the word after an at sign.`;
    return error("RZ1014", `\`${keyword}\` must be followed by parentheses.`, fix);
  },
  missingBlock: (keyword: string): Problem =>
    error(
      "RZ1015",
      `\`${keyword}\` needs a body between braces.`,
      "Add `{ ... }`.",
      rewriting(/(@(?:section|fragment|functions)\b(?:[ \t]+[\w$-]+)?)/y, "$1 { }"),
    ),
  /** `isInPlace` tells that the clause stands where its statement can go on. */
  strayClause(keyword: string, isInPlace: boolean): Problem {
    const fix = `Write \`${keyword}\` without the \`@\`, inside or straight after the statement that it belongs to.`;
    return error(
      "RZ1016",
      `\`${keyword}\` continues a statement, and takes no \`@\`.`,
      fix,
      ...(isInPlace ? [removeSign] : []),
    );
  },
  doWithoutWhile: (): Problem =>
    error("RZ1017", "`do` needs a `while` after its body.", "Write `@do { ... } while (condition);`."),
  malformedForEach(): Problem {
    const message = "`foreach` needs a variable and something to loop over.";
    return error(
      "RZ1018",
      message,
      "Write `foreach (var item in items)`.",
      rewriting(/\(\s*([\w$]+\s+(?:in|of))(?=\s)/y, "(var $1"),
    );
  },
  typeBeforeVariable(type: string, name: string): Problem {
    const message = `\`${shorten(type)} ${shorten(name)}\` is C#: in TypeScript no type stands before a variable.`;
    return error("RZ1019", message, `Write \`var ${shorten(name)}\` or \`const ${shorten(name)}\`.`, writing("const"));
  },
  awaitForEach: (): Problem =>
    error(
      "RZ1020",
      "`await foreach` is C#.",
      "Write `@for await (const item of items) { ... }`.",
      rewriting(/@await\s+foreach\s*\(\s*[\w.<>[\]?]+\s+([\w$]+)\s+(?:in|of)\b/y, "@for await (const $1 of"),
    ),
  /** `operator` is the one that takes the markup, if any does. */
  lostMarkup(operator?: string): Problem {
    if (operator) {
      const fix =
        "Put the pieces in `<text>`, or in an array, which prints its items in turn. Or finish the code before it.";
      return error("RZ1021", `After \`${operator}\` this would no longer be markup.`, fix);
    }
    const fix =
      "Print the value, as in `@(ok && <b>a</b>)` or `@items.map(...)`, or make the markup a statement: `if (ok) { <b>a</b> }`.";
    return error("RZ1021", "This markup is a value that the code throws away, so it would not reach the page.", fix);
  },
  angleBracketCast(type: string): Problem {
    const fix = `Write a cast as \`value as ${shorten(type)}\`, and a generic arrow as \`<T,>(x: T) => ...\`.`;
    return error(
      "RZ1022",
      `\`<${shorten(type)}>\` cannot start a value, because it looks like a tag.`,
      fix,
      ...castFixers(type).slice(0, 1),
    );
  },
  missingName(keyword: string): Problem {
    const example = keyword === "helper" ? "@helper Name(parameters) { ... }" : `@${keyword} Name { ... }`;
    const message = `\`@${keyword}\` needs a name made of letters, digits and underscores.`;
    return error("RZ1023", message, `Write \`${example}\`.`);
  },
  nestedSection: (): Problem =>
    error("RZ1024", "A section cannot be defined inside another.", "Move it after the outer section's `}`."),
  misplacedDirective(keyword: string): Problem {
    const fix = "Move it out of every code block, statement, section and fragment.";
    return error("RZ1025", `\`@${keyword}\` belongs at the top level of the file.`, fix);
  },
  modelWithoutType(): Problem {
    const fix = "Write `@model Product` or `@model { name: string }`. To print the model, write `@Model`.";
    return error("RZ1026", "`@model` needs a type.", fix, writing("@Model", "@model".length));
  },
  importWithoutModule: (): Problem =>
    error("RZ1027", "`@import` needs a module in quotes.", 'Write `@import { name } from "./file.js"`.'),
  malformedTypedName(keyword: "inject" | "global"): Problem {
    const example = keyword === "inject" ? "Clock clock" : "string version";
    const fix = `Write \`@${keyword} ${example}\`, or \`@@${keyword}\` to print the word after an at sign.`;
    return error(
      "RZ1028",
      `\`@${keyword}\` needs a type and then a name.`,
      fix,
      rewriting(/(@\w+)[ \t]+([\w$]+)[ \t]*:[ \t]*([^\r\n;/@]*[\w$>\]])(?=[ \t]*(?:[;\r\n]|$))/y, "$1 $3 $2"),
    );
  },
  lowerCaseModel(): Problem {
    const message = "`@model` declares the model's type; the model itself is `Model`.";
    return error("RZ1029", message, "Write `@Model`, with a capital M.", writing("@Model"));
  },
  usingNamespace(): Problem {
    const fix = 'Write `@import { Name } from "./file.js"`. To dispose of a value, write `@using (value) { ... }`.';
    return error("RZ1030", "`@using Namespace` is C#: TypeScript imports from modules.", fix, removeLine);
  },
  foreignDirective(keyword: string): Problem {
    const fix = FOREIGN_DIRECTIVE_FIXES[keyword] ?? "Remove it.";
    return error(
      "RZ1031",
      `\`@${keyword}\` belongs to Razor for C#, and has no meaning here.`,
      fix,
      FOREIGN_DIRECTIVE_FIXERS[keyword] ?? removeLine,
    );
  },
  declarationOutsideBlock: (keyword: string): Problem =>
    error("RZ1032", "A declaration needs a code block.", `Write \`@{ ${keyword} name = value; }\`.`, wrapInCodeBlock),
  alreadyMarkup(transition: string): Problem {
    const message = `\`${transition}\` switches from code to markup, but this is markup already.`;
    return error(
      "RZ1033",
      message,
      "Remove it, or write `@@` to print an at sign.",
      transition === "@:" ? rewriting(/@:/y, "") : removeSign,
      escapeSign,
    );
  },
  signInCode(): Problem {
    const fix = "Remove the `@`. To print text from code, put it in a tag or after `@:`.";
    return error("RZ1034", "In code, `@` must be followed by a name, `(`, `:`, `*` or a tag.", fix, removeSign);
  },
  templateTooLarge(megabytes: number): Problem {
    const fix = "Split it into partials, or pass the bulky data in the model.";
    return error("RZ1035", `This template is larger than the limit of ${megabytes} MB.`, fix);
  },
  nestedTooDeeply(levels: number): Problem {
    const fix = "Close the brackets and blocks that are left open, or move the inner ones to a partial or a function.";
    return error("RZ1036", `Blocks and brackets nest deeper here than the limit of ${levels} levels.`, fix);
  },
  unreadableTemplate(): Problem {
    const fix = "This is a fault in razorts: please report it, with the template. Rewording this place may avoid it.";
    return error("RZ1037", "The parser cannot read the template from here on.", fix);
  },
  usingWithoutResource(): Problem {
    const fix = "Write `using (value) { ... }` or `using (var name = value) { ... }`.";
    return error("RZ1038", "`using` needs a value to dispose of.", fix);
  },
  helperWithModifier(): Problem {
    const fix = "Write `@helper Name(parameters) { ... }`. Its body may use `await` as it is.";
    return error(
      "RZ1039",
      "Nothing may stand between `@helper` and its name.",
      fix,
      rewriting(/@helper[ \t]+\w+[ \t]+([\w$]+)/y, "@helper $1"),
    );
  },
  razorCommentInDirective: (): Problem =>
    error(
      "RZ1040",
      "A Razor comment cannot stand inside a directive.",
      "Write `/* ... */` or `// ...` here.",
      rewriting(/@\*((?:(?!\*\/)[\s\S])*?)\*@/y, "/*$1*/"),
    ),
  chainTooLong(links: number): Problem {
    const message = `This statement chains more operators, calls or branches than the limit of ${links}.`;
    return error("RZ1041", message, "Split it into several statements, or use a loop or a `switch`.");
  },
  keywordAfterSign(keyword: string, meant: "member" | "statement" | "operation"): Problem {
    const [spelling, fixer] = {
      member: [`@Model.${keyword}`, writing(`@Model.${keyword}`)] as const,
      statement: [`@{ ${keyword} ... }`, wrapInCodeBlock] as const,
      operation: [`@(${keyword} ...)`, parenthesiseOperation] as const,
    }[meant];
    const message = `\`@${keyword}\` is not a whole expression: without parentheses, one ends at the first space.`;
    return error(
      "RZ1042",
      message,
      `Write \`${spelling}\`, or \`@@${keyword}\` to print the word after an at sign.`,
      fixer,
    );
  },
  elseAfterLoop: (): Problem =>
    warning(
      "RZ1043",
      "A loop has no `else`, so this prints as text, and what is between its braces always shows.",
      "Write `@if (items.length === 0) { ... }` after the loop.",
    ),
  directiveInText: (keyword: string): Problem =>
    warning(
      "RZ1045",
      `\`@${keyword}\` is a directive, so it and what follows are not printed.`,
      `Put it on a line of its own, or write \`@@${keyword}\` to print the word.`,
      moveToOwnLine,
    ),
  functionForFunctions(): Problem {
    const fix =
      "Write `@functions { function name() { ... } }`, or `@helper Name() { ... }` for markup. `@@function` prints the word.";
    return error(
      "RZ1044",
      "`@function` is no directive: the one for functions is `@functions`.",
      fix,
      rewriting(/@function(?=\s*\{)/y, "@functions"),
      wrapInFunctions,
    );
  },
};

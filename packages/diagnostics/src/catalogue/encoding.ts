import { lookUpWithBrackets, stringifyQuoted } from "../fixers/scripts.ts";
import { error, type Problem, warning } from "../problem.ts";

/** RZ3xxx: places that no value is safe in. */
export const encodingProblems = {
  valueInRegex: (): Problem =>
    error(
      "RZ3001",
      "A value cannot be written inside a JavaScript regular expression.",
      "Pass it as a string: new RegExp(@pattern). If the / is a division, put brackets around what stands before it.",
    ),
  mixedSrcdoc: (): Problem =>
    error(
      "RZ3002",
      "In srcdoc, an expression must be the whole value.",
      'Build the text first, then write srcdoc="@text", or load the frame with src.',
    ),
  branchesDisagree(one: string, other: string): Problem {
    const where = one === other ? `at different points of ${one}` : `in ${one} or in ${other}`;
    return error(
      "RZ3003",
      `Depending on the branches and loops before it, this lands ${where}, which need different encoding.`,
      "Make every branch end in the same place: close each tag, quote or comment in the branch that opens it.",
    );
  },
  markupOutOfPlace: (call: string, place: string): Problem =>
    error(
      "RZ3004",
      `${call} writes HTML, which is not safe in ${place}.`,
      "Move the call outside, and let the section or partial hold the whole element. To pass data, write a value instead.",
    ),
  endsOpen: (what: string, construct: string): Problem =>
    error(
      "RZ3005",
      `This ${what} ends inside ${construct}, so what follows it could not be encoded safely.`,
      `Close it before the ${what} ends.`,
    ),
  jumpLeavesOpen: (keyword: string, construct: string): Problem =>
    error(
      "RZ3006",
      `This ${keyword} would leave ${construct} open.`,
      `Move the ${keyword} before it or after its end, or use @if around the part to skip.`,
    ),
  needsQuotes: (): Problem =>
    error(
      "RZ3007",
      "This attribute's value is built by statements and has no quotes.",
      "Put quotes around the whole value.",
    ),
  splitName: (): Problem =>
    error(
      "RZ3008",
      "A name in a tag cannot be built across statements.",
      "Work out the name first, then write it with one expression: @(name).",
    ),
  valueInToken: (after: string): Problem =>
    error(
      "RZ3009",
      `A value cannot follow ${after} here: the two could join into something else.`,
      "Put a space between them, or make that text part of the value.",
    ),
  valueInFrameworkAttribute: (name: string): Problem =>
    warning(
      "RZ3010",
      `A client framework may run ${name} as code, and this value is encoded only as attribute text.`,
      "Pass the value in x-data, or in an attribute that no library runs, such as data-user, and refer to it here. Html.Raw marks it as trusted.",
    ),
  valueInScriptUrl: (scheme: string): Problem =>
    warning(
      "RZ3011",
      `A ${scheme} URL that holds a value is always blocked.`,
      "Use an event attribute such as onclick, or serve the content from a URL of its own.",
    ),
  fragmentOutOfPlace: (place: string): Problem =>
    error(
      "RZ3012",
      `A fragment can be sent by itself, so it cannot start in ${place}.`,
      "Put the whole element inside the fragment.",
    ),
  valueAsScriptName: (): Problem =>
    warning(
      "RZ3013",
      "The script needs a name here, but a value is written as a literal. Only a number has no quotes.",
      "Look the name up with brackets, as in window[@name]. Html.Raw writes a name that you trust.",
      lookUpWithBrackets,
    ),
  scriptIsAmbiguous: (): Problem =>
    error(
      "RZ3014",
      "The script before this value can be read in two ways, and no encoding is safe for both.",
      "Put brackets around the regular expression, or around what is divided. If the script's type is computed, write it out.",
    ),
  literalReadsAsCode: (text: string): Problem =>
    warning(
      "RZ3015",
      `This reads as code, but in a script it is written as the string ${JSON.stringify(text.slice(0, 40))}, with its quotes.`,
      "Write the value itself, as in @Model.isOn. Put code in an @if block, or use Html.Raw.",
    ),
  literalIsNoAttributes: (): Problem =>
    warning(
      "RZ3016",
      "This text stands among a tag's attributes, but is left out: it is no list of whole attributes, or has http-equiv without content.",
      'Close each quote, as in "class=\\"wide\\"", or write an object: @({ class: "wide" }).',
    ),
  valueBetweenQuotes: (name: string): Problem =>
    warning(
      "RZ3017",
      `Datastar or hyperscript would run ${name} as code, and a quote in this value would end its string.`,
      "Replace the quoted string with @JSON.stringify(value), which brings its own quotes. Html.Raw marks it as trusted.",
      stringifyQuoted,
    ),
  embeddedNotFollowed: ({ message, fix }: Problem): Problem =>
    warning(
      "RZ3018",
      `${message} So the values in this view's client-side templates and conditional comments are encoded only as text.`,
      fix,
    ),
  textJoinedToValue: (): Problem =>
    warning(
      "RZ3019",
      "This text is joined to a value in code, so all of it is encoded as one value.",
      "Write the text as markup around the value, in an @if block if it is conditional: @if (on) {<text>&q=@name</text>}.",
    ),
  queryInSomeBranches: (): Problem =>
    warning(
      "RZ3020",
      "A branch decides whether this value stands in a query, so it is not percent-encoded.",
      "Write the parameter's name and its value in the same @if block, or use encodeURIComponent.",
    ),
};

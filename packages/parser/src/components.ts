// What must be known of a template before it is parsed: whether it is a component, and which ones it imports.
// A build asks this of every template, so it is an entry of its own and does not load the parser.

const RAZOR_COMMENT = /@@|@\*[\s\S]*?(?:\*@|$)/g;
const TYPE_PARAMETERS = String.raw`<\s*(?:const\s+)?[A-Z_][^\r\n@]{0,300}?>[ \t]*`;
const NAME = String.raw`[\p{ID_Start}_$][\p{ID_Continue}$]*`;

/** What follows `@props` in its full form. With a plain name there, the word may be a variable of the file's own. */
const PROPS_PATTERN = new RegExp(String.raw`[ \t]*(?:${TYPE_PARAMETERS}(?:\{|${NAME}[ \t]*:)|\{(?!\{))`, "uy");
const PROPS_NAME = new RegExp(String.raw`[ \t]+${NAME}[ \t]*(?::|[\r\n]|$)`, "uy");
const DECLARES_PROPS_VARIABLE =
  /\b(?:var|let|const|function|as|import)\s+props\b|@(?:inject|global)\s[^\r\n@]*[ \t]props\b|\b(?:var|let|const|import)\s*[{[][^}\]]{0,500}\bprops\b/;

/** The `component` of `@import component { Card } from "..."`, from the end of `import`. */
export const COMPONENT_MODIFIER: RegExp = /([ \t]+)component(?=[ \t]*[{*]|[ \t]+(?!from[ \t]*["'])[\p{ID_Start}_$])/uy;
const COMPONENT_IMPORT = new RegExp(
  String.raw`@import${COMPONENT_MODIFIER.source}([^"'@<]{0,4000}?)\bfrom\s*["']`,
  "gu",
);

function withoutComments(text: string): string {
  return text.includes("@*") ? text.replace(RAZOR_COMMENT, (found) => (found === "@@" ? found : "")) : text;
}

function follows(pattern: RegExp, text: string, at: number): boolean {
  pattern.lastIndex = at;
  return pattern.test(text);
}

/** Whether the word `props` that ends at `end` starts the directive. */
export function startsProps(text: string, end: number): boolean {
  return follows(PROPS_PATTERN, text, end) || (follows(PROPS_NAME, text, end) && !DECLARES_PROPS_VARIABLE.test(text));
}

export function isComponent(template: string): boolean {
  if (!template.includes("@props")) return false;
  const text = withoutComments(template);
  return [...text.matchAll(/^[^\S\r\n]*@props/gm)].some((match) => startsProps(text, match.index + match[0].length));
}

/** The names that the template's `@import component` lines bring in. */
export function importedComponents(template: string): string[] {
  if (!template.includes("component")) return [];
  return [...withoutComments(template).matchAll(COMPONENT_IMPORT)].flatMap(([, , clause = ""]) =>
    clause
      .replace(/\/\/.*|\/\*[\s\S]*?\*\//g, "")
      .split(/[,{}]/)
      .flatMap((specifier) => /\S+$/.exec(specifier.trim())?.[0] ?? []),
  );
}

// `@props` is one parameter of a function, and that is how it is parsed.
import { codeProblems, componentProblems, type Reporter, type Span } from "@razorts/diagnostics";
import type { PropsDirective } from "@razorts/parser";
import type { Program } from "oxc-parser";
import { CodeIndex, type NodeOf } from "./code-index.ts";
import { stringValue } from "./view-code.ts";

export interface Props {
  /** With their angle brackets. Empty if there are none. */
  typeParameters: Span;
  typeNames: string[];
  pattern: Span;
  /** Without a type of the author's, the code for one that takes any value under each name of the pattern. */
  type: Span | string;
  /** The names that the types refer to. */
  uses: string[];
  /** Whether the component can pass on props that it does not name. */
  hasRest: boolean;
  /** The name after `...`. */
  restName: string | undefined;
}

const PREFIX = "function $";
/** `{ title: string }` is a valid pattern too, which names the prop `string`. */
const TYPE_ALONE =
  /^\{\s*(?:[\w$]+\s*\?\s*:|(?:[\w$]+\s*(?:,|:[^{}=]*[;,\n])\s*)?[\w$]+\??\s*:\s*(?:string|number|boolean|Markup)\b)/;

function impliedType(pattern: NodeOf<"ObjectPattern">, any: string): string {
  const keys = pattern.properties.map((property) => {
    if (property.type !== "Property" || property.computed) return undefined;
    return property.key.type === "Identifier" ? property.key.name : stringValue(property.key);
  });
  const members = [...new Set(keys)].map((key) => (key === undefined ? "[name: string]" : `${JSON.stringify(key)}?`));
  return `{ ${members.map((member) => `${member}: ${any}; `).join("")}}`;
}

/** `any` is the code for that type. `parse` reports the first error, at the place that `toSource` gives. */
export function readProps(
  reporter: Reporter,
  { typeParameters, parameter }: PropsDirective,
  any: string,
  parse: (code: string, toSource: (offset: number) => number) => Program | undefined,
): Props | undefined {
  if (TYPE_ALONE.test(reporter.source.slice(parameter).slice(0, 500))) {
    reporter.report(componentProblems.typeAsPattern(), parameter);
    return undefined;
  }
  const head = `${PREFIX}${reporter.source.slice(typeParameters)}(`;
  const toSource = (offset: number): number =>
    offset < head.length
      ? typeParameters.start + Math.max(offset - PREFIX.length, 0)
      : parameter.start + offset - head.length;
  const program = parse(`${head}${reporter.source.slice(parameter)}\n) {}`, toSource);
  const declaration = program?.body[0];
  if (!program || declaration?.type !== "FunctionDeclaration") return undefined;
  const [pattern, second] = declaration.params;
  if (second || (pattern?.type !== "ObjectPattern" && pattern?.type !== "Identifier")) {
    reporter.report(
      codeProblems.typeScriptSyntax("expected one pattern, such as `{ title }: { title: string }`"),
      parameter,
    );
    return undefined;
  }
  const annotation = pattern.typeAnnotation as NodeOf<"TSTypeAnnotation"> | null | undefined;
  const spanOf = ({ start, end }: Span): Span => ({ start: toSource(start), end: toSource(end) });
  const isObject = pattern.type === "ObjectPattern";
  const rest = isObject ? pattern.properties.find((property) => property.type === "RestElement") : undefined;
  const references = [...new CodeIndex(program).free];
  return {
    typeParameters,
    typeNames: declaration.typeParameters?.params.map(({ name }) => name.name) ?? [],
    pattern: spanOf({ start: pattern.start, end: annotation?.start ?? pattern.end }),
    type: annotation ? spanOf(annotation.typeAnnotation) : isObject ? impliedType(pattern, any) : any,
    uses: references.flatMap(([name, uses]) => (uses.some(({ isType }) => isType) ? name : [])),
    hasRest: !isObject || rest !== undefined,
    restName: rest?.argument.type === "Identifier" ? rest.argument.name : undefined,
  };
}

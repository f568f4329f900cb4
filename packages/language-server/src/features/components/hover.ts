import type { Hover, LanguageServiceContext } from "@volar/language-service";
import ts from "typescript";
import { type EditorView, rangeIn } from "../../views/view.ts";
import { serviceOf } from "../program.ts";
import { alternativesOf, Component, type Prop } from "./component.ts";
import { tagPartAt } from "./tag-part.ts";

const AS_WRITTEN = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;

const inCodeBlock = (code: string): string => `\`\`\`typescript\n${code}\n\`\`\``;

/** Such as `tone?: "info" | "warning"`. */
export function printProp({ checker }: Component, { name, types, isRequired }: Prop): string {
  const printed = types.map((type) => {
    const [only, second] = alternativesOf(type).filter(({ flags }) => isRequired || !(flags & ts.TypeFlags.Undefined));
    const text = checker.typeToString(only && !second ? only : type, undefined, AS_WRITTEN);
    return isRequired ? text : text.replace(/ \| undefined$/, "");
  });
  return `${name}${isRequired ? "" : "?"}: ${[...new Set(printed)].join(" | ")}`;
}

export function documentationOf({ checker }: Component, { symbols }: Prop): string {
  const comments = symbols.map((symbol) => ts.displayPartsToString(symbol.getDocumentationComment(checker)));
  return [...new Set(comments)].filter(Boolean).join("\n\n");
}

export function describeComponent(tag: string, component: Component | undefined): string {
  if (!component) return inCodeBlock(`(component) ${tag}`);
  const { checker, signature } = component;
  const props = component.props();
  const lines = props.filter(({ isAttribute }) => !isAttribute).map((prop) => `  ${printProp(component, prop)};\n`);
  const parameters = signature.typeParameters?.map((parameter) => checker.typeToString(parameter)).join(", ");
  const head = `(component) ${tag}${parameters ? `<${parameters}>` : ""}`;
  const rest = props.some(({ isAttribute }) => isAttribute) ? " & Attributes" : "";
  return inCodeBlock(`${head} {${lines.length > 0 ? "\n" : ""}${lines.join("")}}${rest}`);
}

/** The hover for a component's tag, or for a prop that it declares. */
export function describeAt(context: LanguageServiceContext, view: EditorView, offset: number): Hover | undefined {
  const part = tagPartAt(view, offset);
  const program = part && part.kind !== "value" ? serviceOf(context)?.getProgram() : undefined;
  if (!part || !program) return undefined;
  const component = Component.ofTag(program, view, part.tag);
  const hover = (...paragraphs: (string | undefined)[]): Hover => ({
    contents: { kind: "markdown", value: paragraphs.filter(Boolean).join("\n\n") },
    range: rangeIn(view, part),
  });
  if (part.kind === "tag") {
    const { views } = context.project;
    const file = part.tag.view === undefined ? undefined : views.named(part.tag.view)?.template.shownAs;
    return hover(describeComponent(part.value, component), file && `\`${file}\``);
  }
  const prop = component?.prop(part.value);
  if (!component || !prop) return undefined;
  const role = part.kind === "slot" ? "slot" : "prop";
  return hover(inCodeBlock(`(${role}) ${printProp(component, prop)}`), documentationOf(component, prop));
}

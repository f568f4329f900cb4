// Completion inside a component's tag: its props, the words that they allow, and its slots.
import { TAG_ATTRIBUTES } from "@razorts/codegen";
import {
  type Command,
  type CompletionItem,
  CompletionItemKind,
  InsertTextFormat,
} from "@volar/language-server/node.js";
import ts from "typescript";
import { type EditorView, rangeIn } from "../../views/view.ts";
import { isRuntimeFile } from "../../workspace/modules.ts";
import { alternativesOf, Component, type Prop, propsObjectOf } from "./component.ts";
import { documentationOf, printProp } from "./hover.ts";
import { attributesOf, type TagPart } from "./tag-part.ts";

/** `snippet` is what to insert if the editor has snippets, where that is more than the label. */
type Offer = CompletionItem & { snippet?: string | undefined };

export const SUGGEST_AGAIN: Command = { title: "Suggest", command: "editor.action.triggerSuggest" };
const ANYTHING = ts.TypeFlags.Any | ts.TypeFlags.Unknown;
const NOTHING = ts.TypeFlags.Undefined | ts.TypeFlags.Null;

function valuesOf(checker: ts.TypeChecker, types: readonly ts.Type[]): ts.Type[] {
  return types
    .flatMap((type) => alternativesOf(checker.getBaseConstraintOfType(type) ?? type))
    .filter(({ flags }) => !(flags & NOTHING));
}

function wordsOf(values: readonly ts.Type[]): string[] {
  return [...new Set(values.flatMap((type) => (type.isStringLiteral() ? type.value : [])))];
}

function takesMarkup({ flags, symbol }: ts.Type): boolean {
  const file = symbol?.name === "Markup" ? symbol.declarations?.[0]?.getSourceFile().fileName : undefined;
  return Boolean(flags & ANYTHING) || (file !== undefined && isRuntimeFile(file));
}

/** The forms of the props that the tag's other attributes leave possible. */
function possibleForms(component: Component, text: string, part: TagPart): ts.Type[] {
  const { checker, forms } = component;
  const others = attributesOf(part.tag).filter(({ name }) => name.start !== part.start);
  const fits = (form: ts.Type) =>
    others.every(({ name, value }) => {
      const symbol = form.getProperty(name.value);
      if (!symbol || !value || value.start === part.start) return true;
      const written = text.slice(value.start, value.end);
      const values = valuesOf(checker, [checker.getTypeOfSymbol(symbol)]);
      return written.includes("@") || values.some((type) => !type.isStringLiteral() || type.value === written);
    });
  return forms.some(fits) ? forms.filter(fits) : forms;
}

function givenNames({ tag, start, end }: TagPart): Set<string> {
  const attributes = attributesOf(tag).map(({ name }) => name);
  const others = [...attributes, ...tag.slots].filter((name) => name.end !== end || start === end);
  const names = new Set(others.map(({ value }) => value));
  if (names.has("asp-for")) names.add("field");
  else if (names.has("field")) names.add("asp-for");
  if ([...names].some((name) => TAG_ATTRIBUTES[name]?.includes("a"))) names.add("href");
  return names;
}

function offerFor(component: Component, prop: Prop, index: number): Offer {
  const { name, isRequired, isAttribute } = prop;
  const sortText = `${isRequired ? 0 : isAttribute ? 2 : 1}${`${index}`.padStart(4, "0")}`;
  if (isAttribute) return { label: name, kind: CompletionItemKind.Value, sortText };
  const documentation = { kind: "markdown", value: documentationOf(component, prop) } as const;
  return { label: name, kind: CompletionItemKind.Field, sortText, detail: printProp(component, prop), documentation };
}

const inSnippet = (text: string): string => text.replace(/[$\\]/g, "\\$&");

/** The `asp-*` attributes that stand for a prop. */
function tagHelperOffers(props: readonly Prop[]): Offer[] {
  const has = (name: string) => props.some((prop) => prop.name === name);
  const links = Object.keys(TAG_ATTRIBUTES).filter((name) => TAG_ATTRIBUTES[name]?.includes("a"));
  return [...(has("field") ? ["asp-for"] : []), ...(has("href") ? links : [])].map((name) => {
    const label = name.replace("*", "id");
    return {
      label,
      kind: CompletionItemKind.Value,
      sortText: name === "asp-for" ? "0" : "3",
      snippet: `${label}="$1"`,
    };
  });
}

function attributeOffers(component: Component, props: readonly Prop[]): Offer[] {
  const offers = props.flatMap((prop, index) => {
    const values = valuesOf(component.checker, prop.types);
    // That one is the content between the tags.
    if (prop.name === "children" && values.some(takesMarkup)) return [];
    const isFlag = values.every(({ flags }) => flags & ts.TypeFlags.BooleanLike);
    const takesText = values.some(({ flags }) => flags & (ts.TypeFlags.StringLike | ANYTHING));
    return {
      ...offerFor(component, prop, index),
      snippet: isFlag ? undefined : `${inSnippet(prop.name)}="${takesText ? "" : "@"}$1"`,
      ...(wordsOf(values).length > 0 && { command: SUGGEST_AGAIN }),
    };
  });
  return [...offers, ...tagHelperOffers(props)];
}

function slotOffers(component: Component, props: readonly Prop[]): Offer[] {
  const { checker } = component;
  return props.flatMap((prop, index) => {
    const values = prop.isAttribute ? [] : valuesOf(checker, prop.types);
    const signature = values
      .flatMap((type) => type.getCallSignatures())
      .find((each) => valuesOf(checker, [each.getReturnType()]).some(takesMarkup));
    if (!signature && (prop.name === "children" || !values.some(takesMarkup))) return [];
    // TypeScript names a parameter that is a pattern `__0`.
    const parameters = signature?.parameters.map(({ name }) => name.replace(/^__/, "value")).join(", ");
    const head = inSnippet(signature ? `${prop.name}(${parameters})` : prop.name);
    return { ...offerFor(component, prop, index), snippet: `${head} {\n\t$0\n}` };
  });
}

/** Some words depend on the other attributes, as those of `keyof T` do. */
function inferredTypes(program: ts.Program, view: EditorView, { tag }: TagPart, name: string): ts.Type[] {
  const checker = program.getTypeChecker();
  const object = propsObjectOf(program, view, tag);
  const symbol = object && checker.getContextualType(object)?.getProperty(name);
  return symbol ? [checker.getTypeOfSymbol(symbol)] : [];
}

function offersAt(program: ts.Program, view: EditorView, part: TagPart): Offer[] {
  const component = Component.ofTag(program, view, part.tag);
  if (!component || part.kind === "afterValue") return [];
  const props = component.props(possibleForms(component, view.template.text, part));
  if (part.kind !== "value") {
    const given = givenNames(part);
    const offers = part.kind === "slot" ? slotOffers(component, props) : attributeOffers(component, props);
    return offers.filter(({ label }) => !given.has(label));
  }
  const name = part.attribute.name.value;
  const declared = wordsOf(valuesOf(component.checker, props.find((prop) => prop.name === name)?.types ?? []));
  const isInferred = declared.length === 0 && component.signature.typeParameters;
  const words = isInferred ? wordsOf(valuesOf(component.checker, inferredTypes(program, view, part, name))) : declared;
  return words.filter(Boolean).map((label) => ({ label, kind: CompletionItemKind.EnumMember }));
}

export function propItems(
  program: ts.Program,
  view: EditorView,
  part: TagPart,
  hasSnippets: boolean,
): CompletionItem[] {
  const range = rangeIn(view, part);
  const isBare = !/^\s*[=({]/.test(view.template.text.slice(part.end, part.end + 100));
  return offersAt(program, view, part).map(({ snippet, command, ...item }) => {
    if (snippet !== undefined && hasSnippets && isBare) {
      const textEdit = { range, newText: snippet };
      return { ...item, ...(command && { command }), insertTextFormat: InsertTextFormat.Snippet, textEdit };
    }
    return { ...item, textEdit: { range, newText: part.kind === "value" ? asAttributeText(item.label) : item.label } };
  });
}

function asAttributeText(word: string): string {
  return word.replace(/[&"']/g, (sign) => `&#${sign.charCodeAt(0)};`).replaceAll("@", "@@");
}

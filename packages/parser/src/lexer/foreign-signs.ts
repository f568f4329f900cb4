// The places where other tools and languages write `@name`. There it is Razor's only if the name is declared.
import { matchesAt, whitespaceStart } from "../characters.ts";
import { startsCssRule, startsTagWord } from "./literal-signs.ts";
import type { LexerState } from "./state.ts";

export type ForeignPlace =
  "class" | "package" | "comment" | "script comment" | "css" | "attribute" | "action" | "literal";

const LOOK_BACK = 500;

/** `@md:flex` and `@max-[40rem]/main:hidden`, with Tailwind's own sizes or with any from a theme. */
const CONTAINER_SIZE = /@(?:(?:min|max)-(?:\d?x[sl]|sm|md|lg|\[[^\s\]]+\])|xs|sm|md|lg|xl)(?:\/[\w-]+)?:[^\s"'<]/y;
const CLASS_WORD =
  /@container(?:-[a-z]+|-\[[\w-]+\])?(?![\w$.([:-])|@[a-z_$][\w-]*(?:\[[^\s\]]+\])?(?:\/[\w-]+)?:[^\s"']/y;
const CLASS_ATTRIBUTE = /class|^x-transition/;

const PACKAGE_SCOPE = /@[\w$][\w$.~-]*\//y;
/** Vite serves `/@react-refresh`, which has no package after it. */
const VIRTUAL_MODULE = /(?<=(?:["']|:\d+)\/)@[a-z]+-[a-z-]+["'?]/y;
/** At the start of a URL, `@baseUrl/app.js` and `@cdn/site.css` lack their `Model.`: no scope looks like that. */
const BASE_OF_URL = /(?<=["'=])@(?:[a-z]+[A-Z]|[\w$]+\/[\w.-]+\.(?:m?js|css|ico|png|svg|json)["'?\s>])/y;
const BEFORE_SPECIFIER = /(?:\bfrom\s*|\bimport\s*\(?\s*|\b(?:require|resolve|importScripts)\s*\(\s*)["'`][^\s"'`]*$/;
const URL_OF_CODE = /^(?:script src|link href)$/;

const EVENT_NAME = /@[\w$-]+(?:\.[\w$-][\w$.:-]*(?![^\s/>=])|[\w$.:-]*(?=\s*=))/y;
const BOUND_EVENT = /@[\w$.:-]+=\$\{/y;
const ACTION = /@[\w$]+\(/y;
const DATASTAR_ATTRIBUTE =
  /^data-(?:star-)?(?:on[:-]|(?:init|effect|text|show|signals|computed|attr|class|style|replace-url)(?:[:-]|__|$))/;

const CODE_ATTRIBUTE = /^(?:on|style$|x-|hx-on|[@:])/;
const ATTRIBUTE_BEFORE = /([^\s"'<>=/]+)\s*=\s*(?:"[^"]*|'[^']*)$/;
const ELEMENT_BEFORE = /<([a-z][\w:-]*)\s[^<>]*$/i;

function textBefore({ text }: LexerState, at: number): string {
  return text.slice(Math.max(at - LOOK_BACK, 0), at);
}

/** The element and attribute, in lower case. Where tags are not parsed, as on an `@:` line, they are looked for. */
function attributeAround(state: LexerState, at: number): { element: string; name: string } | undefined {
  if (state.frame.region === "value") return state.lastAttribute;
  if (state.frame.region === "tag" || (state.frame.region === "html" && state.frame.mode !== "line")) return undefined;
  const before = textBefore(state, at);
  const name = ATTRIBUTE_BEFORE.exec(before)?.[1]?.toLowerCase();
  return name === undefined ? undefined : { element: ELEMENT_BEFORE.exec(before)?.[1]?.toLowerCase() ?? "", name };
}

function isPackageScope(state: LexerState, at: number): boolean {
  const { text, frame } = state;
  if (!/["'`/:=,*]/.test(text[at - 1] ?? "")) return false;
  if (!matchesAt(PACKAGE_SCOPE, text, at) && !matchesAt(VIRTUAL_MODULE, text, at)) return false;
  if (frame.region === "script" && state.lastCode?.isImportMap) return true;
  const before = textBefore(state, at);
  if (frame.region === "style")
    return /@(?:import|plugin|source|reference|config)\s+(?:url\()?["']?[^\s"']*$/.test(before);
  const { element, name } = attributeAround(state, at) ?? {};
  return URL_OF_CODE.test(`${element} ${name}`) ? !matchesAt(BASE_OF_URL, text, at) : BEFORE_SPECIFIER.test(before);
}

function isClassWord(state: LexerState, at: number): boolean {
  if (matchesAt(CONTAINER_SIZE, state.text, at)) return true;
  return matchesAt(CLASS_WORD, state.text, at) && CLASS_ATTRIBUTE.test(attributeAround(state, at)?.name ?? "");
}

function isEventName(state: LexerState, at: number): boolean {
  const { text } = state;
  if (matchesAt(BOUND_EVENT, text, at)) return whitespaceStart(text, at, 0) < at;
  return matchesAt(EVENT_NAME, text, at) && startsTagWord(state, at);
}

function isAction(state: LexerState, at: number): boolean {
  return matchesAt(ACTION, state.text, at) && DATASTAR_ATTRIBUTE.test(attributeAround(state, at)?.name ?? "");
}

function placeInCode(state: LexerState, at: number): ForeignPlace | undefined {
  const { region } = state.frame;
  const isStyle = region === "style" || (region === "html" && state.isInEmailStyle);
  if (!isStyle && region !== "script") return undefined;
  if (state.lastCode?.comments.isInComment(at)) return "script comment";
  // Tailwind's own output escapes the sign in a selector: `.\@md\:flex`.
  return isStyle && (startsCssRule(state, at) || state.text[at - 1] === "\\") ? "css" : undefined;
}

/** The comments that no frame follows: in an attribute that holds code, and on an `@:` line. */
function isInOtherComment(state: LexerState, at: number): boolean {
  const { frame } = state;
  if (frame.region !== "value" && frame.mode !== "line") return false;
  const before = textBefore(state, at);
  if (frame.mode === "line" && /<!--(?:(?!-->).)*$/.test(before)) return true;
  return /\/\*(?:(?!\*\/)[^"'])*$/.test(before) && CODE_ATTRIBUTE.test(attributeAround(state, at)?.name ?? "");
}

/** Undefined where an `@` before a name is always Razor's. */
export function foreignPlaceAt(state: LexerState, at: number): ForeignPlace | undefined {
  const { text, frame } = state;
  if (frame.region === "plainText") return undefined;
  if (frame.region === "comment") return "comment";
  const inCode = placeInCode(state, at);
  if (inCode) return inCode;
  if (isInOtherComment(state, at)) return "script comment";
  // A mention in a template literal: `@${user}`.
  if (text.startsWith("@${", at)) return "literal";
  if (isClassWord(state, at)) return "class";
  if (isPackageScope(state, at)) return "package";
  if (isEventName(state, at)) return "attribute";
  return isAction(state, at) ? "action" : undefined;
}

const DYNAMIC_VALUE = /@[\w$.:-]+\s*=\s*(?:"[^"@]*|'[^'@]*|[^\s"'@>]*)@/y;

/** Whether the markup around the sign is read in another way once the sign is text. */
export function changesMarkup({ text, frame, knowledge }: LexerState, at: number, place: ForeignPlace): boolean {
  const tag = frame.mode === "value" ? frame.owner : frame;
  // A prop is a string or a name, where an element would take markup as it stands.
  if (tag.mode === "tag" && /^[A-Z]/.test(tag.key) && knowledge.isComponent(tag.key)) return true;
  if (frame.mode === "value" && !frame.quote) return true;
  return place === "attribute" && matchesAt(DYNAMIC_VALUE, text, at);
}

// What a finished tag does to the parser: raw text, and SVG and MathML, where there is none.
import { localName } from "@razorts/runtime/rules";
import { COMPUTED, type Context, NO_ATTRIBUTE, NO_TAG, TEXT } from "./context.ts";
import { isTemplateType } from "./embedded.ts";
import type { Scan } from "./scan.ts";
import { startScript } from "./script.ts";
import { START_STYLE } from "./style.ts";

/** `noscript` is missing on purpose: its content only matters where scripts are off, and is markup there. */
const RAW_TEXT = /^(?:script|style|title|textarea|xmp|iframe|noembed|noframes|plaintext)$/;
const HOLDS_HTML = { svg: /^(?:foreignobject|desc|title)$/, math: /^(?:mi|mo|mn|ms|mtext)$/ };
const LEAVES_FOREIGN =
  /^(?:b|big|blockquote|body|br|center|code|dd|div|dl|dt|em|embed|h[1-6]|head|hr|i|img|li|listing|menu|meta|nobr|ol|p|pre|ruby|s|small|span|strong|strike|sub|sup|table|tt|u|ul|var)$/;
/** The browser's own types, and those that a well-known library runs as JavaScript. */
const JAVASCRIPT_TYPE = /(?:java|ecma|j|live|type)script|babel|jsx|^module|partytown/;
const DROPS_NEWLINE = /^(?:pre|listing|textarea)$/;
/** A page that is served as XHTML runs these. Other prefixes on `style` are those of office documents. */
const PREFIXED_CODE = /:script$|^(?:svg|x?html):style$/;
const DEEPEST_FOREIGN = 8;

/** Whether this element, in HTML, has its content read by other rules. */
export function changesParsing(tag: string): boolean {
  return tag === "svg" || tag === "math" || RAW_TEXT.test(tag) || DROPS_NEWLINE.test(tag);
}

/** `svg` or `math` where tags are read by their rules. */
export function foreignKind({ foreign }: Context): "svg" | "math" | undefined {
  const inner = foreign.at(-1);
  return inner === "svg" || inner === "math" ? inner : undefined;
}

/** An unknown type is read as JavaScript, whose encoding is harmless in every other. */
function scriptLanguage(type: string | undefined): "javascript" | "json" | undefined {
  const name = type?.trim().toLowerCase() ?? "";
  if (/json|^importmap|^speculationrules$/.test(name)) return "json";
  return name === "" || name.includes(COMPUTED) || JAVASCRIPT_TYPE.test(name) ? "javascript" : undefined;
}

function enterContent(context: Context): void {
  const language = localName(context.tag) === "script" ? scriptLanguage(context.type) : undefined;
  context.element = context.tag;
  context.script = language && startScript(language === "json", context.type ?? "");
  context.style = localName(context.tag) === "style" ? START_STYLE : undefined;
}

export function leaveContent(context: Context): void {
  Object.assign(context, { element: "", script: undefined, style: undefined, escapeLevel: 0, reference: "", tail: "" });
}

function leaveForeign(context: Context): void {
  while (foreignKind(context)) context.foreign = context.foreign.slice(0, -1);
  leaveContent(context);
}

function push(context: Context): void {
  if (context.last !== "/" && context.foreign.length < DEEPEST_FOREIGN)
    context.foreign = [...context.foreign, context.tag];
}

/** A script or style whose content is still read as markup. */
function enterForeignCode(context: Context): void {
  if (context.last !== "/" && !context.element) enterContent(context);
}

function startElement(context: Context): void {
  const { tag } = context;
  if (foreignKind(context) && LEAVES_FOREIGN.test(tag)) leaveForeign(context);
  const kind = foreignKind(context);
  const annotatesHtml =
    tag === "annotation-xml" && /^(?:text\/html|application\/xhtml\+xml)$/i.test(context.type ?? "");
  const startsForeign = tag === "svg" || (tag === "math" && kind !== "svg");
  const holdsHtml = (kind && HOLDS_HTML[kind].test(tag)) || (kind === "math" && annotatesHtml);
  context.atContentStart = !kind && DROPS_NEWLINE.test(tag);
  // The name may be one that leads back to HTML, where a script runs. So HTML's rules hold until the `</math>`.
  if (kind === "math" && tag === COMPUTED) context.foreign = [...context.foreign, COMPUTED];
  else if (startsForeign || holdsHtml) push(context);
  else if (!kind && RAW_TEXT.test(tag)) {
    enterContent(context);
    context.state = "rawText";
  } else if (PREFIXED_CODE.test(tag) || (kind === "svg" && (tag === "script" || tag === "style")))
    enterForeignCode(context);
}

function endElement(context: Context): void {
  const { foreign, tag } = context;
  const mayClose = tag === "svg" || tag === "math" || (tag === foreign.at(-1) && tag !== COMPUTED);
  const index = mayClose ? foreign.lastIndexOf(tag) : -1;
  if (index >= 0) context.foreign = context.foreign.slice(0, index);
  if (index >= 0 || context.tag === context.element) leaveContent(context);
  // No such element can be open inside SVG, so this one is outside and closes it too.
  else if (foreignKind(context) && LEAVES_FOREIGN.test(context.tag)) leaveForeign(context);
}

function finishXmlTag(context: Context): void {
  const { tag, isEndTag, element } = context;
  if (isEndTag && tag === element) leaveContent(context);
  else if (!isEndTag && /^(?:script|style)$/.test(localName(tag))) enterForeignCode(context);
}

/** Called after a tag's `>`. */
export function finishTag(scan: Scan): void {
  const { context } = scan;
  const { isXml, isWeb, followsEmbedded } = scan.input.dialect;
  context.state = "text";
  if (isXml) {
    if (isWeb) finishXmlTag(context);
  } else if (context.isEndTag) endElement(context);
  else startElement(context);
  const isRawScript = (context as Context).state === "rawText" && context.tag === "script";
  if (isRawScript && followsEmbedded && !context.script && isTemplateType(context.type)) {
    context.inner = TEXT;
    scan.embeddedStart = scan.at;
  }
  Object.assign(context, NO_TAG, NO_ATTRIBUTE);
}

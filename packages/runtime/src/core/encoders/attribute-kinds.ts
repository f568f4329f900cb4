// What an attribute's name says of its value. The compiler and attribute objects go by the same table.
import { isDomEvent } from "./dom-events.ts";

export type AttributeKind =
  | "plain"
  | "url"
  | "urlList"
  | "animationValues"
  | "refresh"
  | "script"
  /** JSON that htmx evaluates instead when it starts with `js:`. */
  | "htmxJson"
  /** Code of a client framework whose grammar we do not follow. */
  | "framework"
  | "style"
  | "srcdoc";

const URL_NAME =
  /^(?:(?:[^:]+:)?href|src|action|formaction|poster|cite|background|longdesc|manifest|usemap|codebase|classid|xml:base|(?:data-)?hx-(?:get|post|put|patch|delete|push-url|replace-url))$/;
const SCRIPT_NAME =
  /^(?:(?:data-)?hx-on|x-on[:.]|@|x-data$|x-init$|(?:data-)?hx-vars$|data-(?:star-)?(?:on|animate|attr|bind|class|computed|indicator|match-media|persist|query-string|ref|show|signals|style|text):)/;
/** English words that start as an event handler's name does. No event starts with the rest of one. */
const WORD_WITH_ON =
  /^on(?:ly|line|ce(?!ll)|board|going|tolog|(?:e(?:s|way|time|line|of|tap)?|air|call|demand|duty|hold|ion|premises?|sale|screen|set|site|stage|time|to|us|wards?|yx)?(?:$|[-_]))/;
const DASHED_EVENT = /^(?:data-(?:star-)?)?on-([a-z]+)(?:$|[._-])/;
const DATASTAR_EVENT = /^data-(?:star-)?on-(?:intersect|interval|raf|signal-patch|signal-change)(?:$|[._])/;

function isScriptName(name: string): boolean {
  if (SCRIPT_NAME.test(name)) return true;
  // `on-click` is a handler in several frameworks, but `on-label` and `data-on-sale` hold plain text.
  const event = DASHED_EVENT.exec(name)?.[1];
  if (event === undefined) return name.startsWith("on") && !WORD_WITH_ON.test(name);
  return DATASTAR_EVENT.test(name) || (isDomEvent(event) && !name.includes(`on-${event}-`));
}

export function localName(name: string): string {
  return name.slice(name.lastIndexOf(":") + 1);
}

/** Both names are in lower case. An undefined element could be any. Every meta's `content` counts as `refresh`. */
export function attributeKind(name: string, element: string | undefined): AttributeKind {
  if (isScriptName(name)) return "script";
  if (URL_NAME.test(name)) return "url";
  const animates = element === undefined || /^(?:animate|set)$/.test(localName(element));
  switch (name) {
    case "style":
    case "srcdoc":
      return name;
    case "srcset":
    case "imagesrcset":
    case "ping":
      return "urlList";
    case "data":
      return element === undefined || element === "object" ? "url" : "plain";
    case "content":
      return element === "meta" ? "refresh" : "plain";
    case "to":
    case "from":
    case "by":
      return animates ? "url" : "plain";
    case "values":
      return animates ? "animationValues" : "plain";
  }
  if (/^(?:data-)?hx-(?:vals|headers|request)$/.test(name)) return "htmxJson";
  return /^(?:x-|v-|:)/.test(name) ? "framework" : "plain";
}

/** In XML that holds no SVG or HTML, no name runs code. A URL is still a URL. */
export function plainXmlKind(kind: AttributeKind): AttributeKind {
  return kind === "url" || kind === "urlList" ? kind : "plain";
}

/** A literal's key in `ViewFacts.scripts`: `{ hx_on: "go()" }` gives `hx-on=go()`. */
export function scriptLiteralKey(name: string, code: string): string {
  return `${name.toLowerCase().replaceAll("_", "-")}=${code}`;
}

const TAKES_WORDS =
  /^(?:aria-|data-|(?:value|contenteditable|draggable|spellcheck|writingsuggestions|focusable|preservealpha|displaystyle|stretchy|largeop|movablelimits|accentunder|hx-(?:boost|push-url|replace-url|history|validate)|[xv]-(?:show|if|else-if))$)/;
/** These need the word `true`, but would take `false` for a value. */
const TAKES_TRUE = /^(?:hx-swap-oob$|content$|(?:[xv]-bind)?:)/;

/** What `true` prints, where `false` drops the attribute. Undefined where both print as words. */
export function textForTrue(name: string): string | undefined {
  const lower = name.toLowerCase();
  if (TAKES_WORDS.test(lower)) return undefined;
  return TAKES_TRUE.test(lower) ? "true" : name;
}

// What an attribute's name says of its value. The compiler and attribute objects go by the same table.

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
  /^(?:(?:[a-z]+:)?href|src|action|formaction|poster|cite|background|longdesc|manifest|usemap|codebase|classid|xml:base|(?:data-)?hx-(?:get|post|put|patch|delete|push-url|replace-url))$/;
const SCRIPT_NAME = /^(?:on|(?:data-)?hx-on|x-on[:.]|@|x-data$|x-init$|(?:data-)?hx-vars$)/;

/** Both names are in lower case. An undefined element could be any. Every meta's `content` counts as `refresh`. */
export function attributeKind(name: string, element: string | undefined): AttributeKind {
  if (SCRIPT_NAME.test(name)) return "script";
  if (URL_NAME.test(name)) return "url";
  const animates = element === undefined || element === "animate" || element === "set";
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

/** A literal's key in `ViewFacts.scripts`: `{ hx_on: "go()" }` gives `hx-on=go()`. */
export function scriptLiteralKey(name: string, code: string): string {
  return `${name.toLowerCase().replaceAll("_", "-")}=${code}`;
}

/** Where `true` and `false` are values, not the attribute's presence. The name is in lower case. */
export function printsBooleans(name: string): boolean {
  return /^(?:aria-|data-|(?:value|contenteditable|draggable|spellcheck)$)/.test(name);
}

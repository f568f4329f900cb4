// Values that make the name of a tag or an attribute.
import { attributeKind, localName } from "./attribute-kinds.ts";
import { unescapeHtml } from "./html.ts";
import { type Encoder, reportBlocked } from "./place.ts";

/** Elements that change how what follows is parsed, or that run or load something by being there. */
const SPECIAL_ELEMENT =
  /^(?:script|style|title|textarea|xmp|plaintext|noscript|noembed|noframes|iframe|frame|frameset|template|svg|math|foreignobject|desc|annotation-xml|object|embed|applet|base|link|meta|animate|set|html|head|body)$/;

export function isSpecialElement(name: string): boolean {
  return SPECIAL_ELEMENT.test(localName(name));
}

/** No name ends in a dash, which with `>` could end a comment around it. */
export function isPlainName(name: string): boolean {
  return /^[a-z][\w:.-]*$/i.test(name) && !name.endsWith("-");
}

/** Whether an attribute of this name is harmless whatever its value. */
export function isInertAttribute(name: string, element: string | undefined): boolean {
  const lower = name.toLowerCase();
  if (!isPlainName(name) || lower === "http-equiv" || (lower === "type" && element === "script")) return false;
  // A value must not choose among `on-click`, `on-tap` and the other names that some framework runs.
  return attributeKind(lower, element) === "plain" && !/^on(?![a-z])/.test(lower);
}

function words(text: string): string[] {
  return text.split(/[\t\n\f\r ]+/);
}

function areInertAttributes(text: string, element: string | undefined): boolean {
  return words(text).every((name) => name === "" || isInertAttribute(name, element));
}

/**
 * Checks the name in `<@tag>` or `<h@(level)>`, and any attribute names that the value put after it. In
 * `<script@x>` the template itself spells a special element, so `fixed` is "script" and the name must stay that.
 */
export function tagName(fixed?: string): Encoder {
  return (held, where, page) => {
    const html = held as string;
    const [name = ""] = words(html);
    const lower = name.toLowerCase();
    const fits = fixed ? lower === fixed : isPlainName(name) && !isSpecialElement(lower);
    if (fits && areInertAttributes(html.slice(name.length), lower)) return html;
    reportBlocked(page, where, unescapeHtml(html), "it is not the name of an ordinary element");
    return fixed ?? (fits ? name : "span");
  };
}

/** In XML that holds no SVG or HTML, `title` and `link` are names like any other. */
export const xmlTagName: Encoder = (html, where, page) => {
  const name = html as string;
  if (/^[\p{L}_][\p{L}\p{N}_:.-]*$/u.test(name) && localName(name) !== "script") return name;
  reportBlocked(page, where, unescapeHtml(name), "it is not the name of an ordinary element");
  return "span";
};

/**
 * Checks the names in `<p @names>`. In `<p @name="x">` there must be one, or `="x"` would join the attribute before.
 * With a value, or where the template spells a part of it as in `data-@key`, there may be no second.
 */
export function attributeNames(element: string | undefined, hasValue: boolean, isPart = false): Encoder {
  return (html, where, page) => {
    const names = html as string;
    const count = words(names).filter(Boolean).length;
    const fits = hasValue ? count === 1 : !isPart || count <= 1;
    if (fits && areInertAttributes(names, element)) return names;
    reportBlocked(page, where, unescapeHtml(names), "it is not the name of an ordinary attribute");
    return hasValue ? "data-blocked" : "";
  };
}

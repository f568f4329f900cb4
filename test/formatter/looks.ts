// What a page looks like, from parse5's tree and CSS's rules for `white-space: normal`. It shares nothing with the
// formatter: that reasons about a template's gaps, and this lays a finished page out in lines.
import { transformSync } from "esbuild";
import { parse } from "parse5";

/** From the HTML standard's style sheet: `display` is block, list-item or a part of a table. */
const STARTS_A_LINE =
  /^(?:html|body|address|blockquote|center|div|figure|figcaption|footer|form|header|hr|legend|listing|main|p|pre|xmp|article|aside|h[1-6]|hgroup|nav|section|dd|dl|dt|menu|ol|ul|li|table|caption|colgroup|col|thead|tbody|tfoot|tr|td|th|fieldset|details|summary)$/;
const SHOWS_WHITESPACE = /^(?:pre|listing|plaintext|xmp|textarea|title|iframe|noembed|noframes|script|style)$/;
/** They show their child elements only. */
const SHOWS_NO_TEXT = /^(?:head|select|optgroup|datalist)$/;
const XHTML = "http://www.w3.org/1999/xhtml";

/** Code that parses is compared without its layout. */
function compact(code: string, element: string, type = ""): string {
  try {
    if (/json|importmap/.test(type)) return JSON.stringify(JSON.parse(code));
    if (!/^$|javascript|module|css/.test(type)) return code;
    const loader = element === "style" ? "css" : "jsx";
    return transformSync(code, { loader, minifyWhitespace: true, minifySyntax: true, legalComments: "none" }).code;
  } catch {
    return code;
  }
}

export function looksOf(html: string): string {
  let page = "";
  let isLineEmpty = true;
  /** Where a space stands in `page` that shows only if something follows it on its line. */
  let pendingSpace = -1;

  function draw(text: string): void {
    page += text;
    isLineEmpty = false;
    pendingSpace = -1;
  }
  function endLine(): void {
    if (pendingSpace >= 0) page = page.slice(0, pendingSpace) + page.slice(pendingSpace + 1);
    isLineEmpty = true;
    pendingSpace = -1;
  }
  function write(text: string): void {
    for (const [run] of text.matchAll(/[ \t\n\r]+|[^ \t\n\r]+/g)) {
      if (!/^[ \t\n\r]/.test(run)) draw(run);
      else if (!isLineEmpty && pendingSpace < 0) {
        pendingSpace = page.length;
        page += " ";
      }
    }
  }
  function visit(node, isExact: boolean): void {
    if (node.nodeName === "#text") {
      if (isExact) draw(JSON.stringify(node.value));
      else if (!SHOWS_NO_TEXT.test(node.parentNode.nodeName) || node.value.trim()) write(node.value);
      return;
    }
    if (!node.attrs) {
      page += `⟨${node.nodeName} ${JSON.stringify(node.data ?? node.name)}⟩`;
      return;
    }
    const { nodeName, attrs, childNodes, content, namespaceURI } = node;
    const attribute = (wanted) => attrs.find(({ name }) => name === wanted)?.value;
    const style = attribute("style") ?? "";
    const isHidden = attribute("hidden") !== undefined || /display: ?(?:inline|none)/.test(style);
    const isBlock = namespaceURI === XHTML && STARTS_A_LINE.test(nodeName) && !isHidden;
    const isUnseen = /^(?:head|script|style|title|meta|link|base)$/.test(nodeName);
    // Any other tag counts as drawn, since it may have a border or be an inline block.
    const mark = (tag: string) => {
      if (isBlock) endLine();
      if (isBlock || isUnseen) page += tag;
      else draw(tag);
    };
    mark(`⟨${nodeName} ${JSON.stringify(attrs)}⟩`);
    const text = childNodes.map(({ value }) => value ?? "").join("");
    const keeps = (namespaceURI === XHTML && SHOWS_WHITESPACE.test(nodeName)) || /white-space: ?pre/.test(style);
    if (/^(?:script|style)$/.test(nodeName) && keeps) page += compact(text, nodeName, attribute("type"));
    else for (const child of (content ?? node).childNodes) visit(child, isExact || keeps);
    // An element that its parent's end closes, such as `<i>` in `<p><i>a </p>`, draws nothing more.
    if (isBlock || node.sourceCodeLocation?.endTag) mark(`⟨/${nodeName}⟩`);
    else page += `⟨/${nodeName}⟩`;
  }

  for (const node of parse(html, { scriptingEnabled: false, sourceCodeLocationInfo: true }).childNodes)
    visit(node, false);
  return page;
}

/** A view that is not a whole page may be a partial in the middle of a word. */
export function looksInLine(html: string): string {
  return looksOf(/<(?:!doctype|html|head|body)\b/i.test(html) ? html : `<!DOCTYPE html>x${html}y`);
}

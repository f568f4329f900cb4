export type ViewKind = "html" | "text" | "xml" | "svg";

const ENDING = /\.(txt|xml|svg)(?:\.tshtml)?$/i;
const WEB_NAMESPACE = /(?:xmlns:([\w.-]+)\s*=\s*["'])?http:\/\/www\.w3\.org\/(?:2000\/svg|1999\/xhtml)/g;
/** All that a sitemap takes from XHTML. */
const ALTERNATE_LINK = /<(?:[\w.-]+:)?link\s(?=[^<>]*\brel=["']alternate["'])[^<>]*\/>/g;

/** What a view gives, by its name or its file's: `Feed.xml.tshtml` gives XML. */
export function viewKindOf(name: string): ViewKind {
  const ending = ENDING.exec(name)?.[1]?.toLowerCase() ?? "html";
  return ending === "txt" ? "text" : (ending as ViewKind);
}

export function isXml(kind: ViewKind): boolean {
  return kind === "xml" || kind === "svg";
}

/** Whether `script` and `style` mean what they do on the web. In a feed or a product list they are ordinary names. */
export function holdsWebContent(kind: ViewKind, text: string): boolean {
  if (kind !== "xml" || /<svg[\s>]/.test(text)) return true;
  const rest = text.replace(ALTERNATE_LINK, "");
  const hasComputedName = rest.includes("<@");
  return [...rest.matchAll(WEB_NAMESPACE)].some(
    ([, prefix]) => !prefix || hasComputedName || rest.includes(`<${prefix}:`),
  );
}

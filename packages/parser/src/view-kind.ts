export type ViewKind = "html" | "text" | "xml" | "svg";

const ENDING = /\.(txt|xml|svg)(?:\.tshtml)?$/i;
const WEB_CONTENT = /<svg[\s>]|http:\/\/www\.w3\.org\/(?:2000\/svg|1999\/xhtml)/;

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
  return kind !== "xml" || WEB_CONTENT.test(text);
}

// Where an attribute object meets other attributes, no name may be written twice.

const ATTRIBUTE = /[\s/]*([^\s/>][^\s/>=]*)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|((?:[^\s>/]|\/(?!>))*)))?/y;

/** Finds any word that stands twice where a name could. Its time grows with the square, so it is for short tags. */
const MAY_HAVE_TWINS = /(?:^|[\s"'/])([\w:.@-]+)(?=[\s=/>]).*[\s"'/]\1(?![^\s=/>])/is;

export interface Written {
  /** With the whitespace before it. */
  html: string;
  name: string;
  value: string;
}

/** Where the name of a start tag ends. */
export function tagNameEnd(html: string): number {
  return html.search(/[\s/>]|$/);
}

/** The attributes from `start` to the tag's end, and where the last of them ends. Values stay encoded. */
export function readAttributes(html: string, start: number): { attributes: Written[]; end: number } {
  const attributes: Written[] = [];
  let end = start;
  ATTRIBUTE.lastIndex = start;
  for (let match = ATTRIBUTE.exec(html); match; match = ATTRIBUTE.exec(html)) {
    attributes.push({ html: match[0], name: match[1] as string, value: match[2] ?? match[3] ?? match[4] ?? "" });
    end = ATTRIBUTE.lastIndex;
  }
  return { attributes, end };
}

function join(first: Written, more: string): void {
  const start = first.value.trimEnd();
  const isStyle = first.name.toLowerCase() === "style";
  const separator = start === "" ? "" : isStyle && !start.endsWith(";") ? "; " : " ";
  // The semicolon that ends a character reference ends no declaration.
  first.value = start + (isStyle && /&#?\w+;$/.test(start) ? "; " : separator) + more;
  first.html = `${/^\s*/.exec(first.html)?.[0]}${first.name}="${first.value.replaceAll('"', "&quot;")}"`;
}

/** Reads attributes from `start` to the tag's end. `class` and `style` join, and of the others the first wins. */
export function mergeAttributes(html: string, start: number, isXml: boolean): string {
  if (html.length < 160 && !MAY_HAVE_TWINS.test(html)) return html;
  const byName = new Map<string, Written>();
  const { attributes, end } = readAttributes(html, start);
  let hasTwins = false;
  for (const attribute of attributes) {
    const { name, value } = attribute;
    const key = isXml ? name : name.toLowerCase();
    const first = byName.get(key);
    if (!first) byName.set(key, attribute);
    else if ((key === "class" || key === "style") && value.trim() !== "") join(first, value.trim());
    hasTwins ||= first !== undefined;
  }
  if (!hasTwins) return html;
  // An attribute that touched the quote of one that is gone needs a space.
  const kept = Array.from(byName.values(), (each, index) =>
    index > 0 ? each.html.replace(/^(?=\S)/, " ") : each.html,
  );
  const rest = html.slice(end);
  const touchesSlash = rest.startsWith("/") && !/["']$/.test(kept.at(-1) as string);
  return html.slice(0, start) + kept.join("") + (touchesSlash ? " " : "") + rest;
}

// Where an attribute object meets other attributes, no name may be written twice.

const ATTRIBUTE = /[\s/]*([^\s/>][^\s/>=]*)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|((?:[^\s>/]|\/(?!>))*)))?/y;

interface Written {
  html: string;
  name: string;
  value: string;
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
  const byName = new Map<string, Written>();
  let end = start;
  let hasTwins = false;
  for (ATTRIBUTE.lastIndex = end; ; end = ATTRIBUTE.lastIndex) {
    const match = ATTRIBUTE.exec(html);
    if (!match) break;
    const name = match[1] as string;
    const value = match[2] ?? match[3] ?? match[4] ?? "";
    const key = isXml ? name : name.toLowerCase();
    const first = byName.get(key);
    if (!first) byName.set(key, { html: match[0], name, value });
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

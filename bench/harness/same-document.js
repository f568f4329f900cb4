import { parse, serialize } from "parse5";

function tidy(node) {
  node.attrs?.sort((a, b) => a.name.localeCompare(b.name));
  if (node.nodeName === "#text" && node.value.trim() === "") node.value = "";
  node.childNodes?.forEach(tidy);
  return node;
}

/** The document that a browser would build. Engines differ in indentation, quotes, references and attribute order. */
export function asDocument(html) {
  return serialize(tidy(parse(html)));
}

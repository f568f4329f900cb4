// What the encoding tests share: many templates in one build, and a page as parse5 reads it.
import { type DefaultTreeAdapterTypes, parse } from "parse5";
import type { Files } from "./files.ts";
import { compileFiles } from "./views.ts";

type Node = DefaultTreeAdapterTypes.Node;

/** Compiles each source as a view of its own. One build for all is much quicker than one each. */
export async function compileEach(sources: string[], others: Files = {}) {
  const files = Object.fromEntries(sources.map((source, index) => [`V${index}.tshtml`, source]));
  const { diagnostics, views } = await compileFiles({ ...others, ...files });
  const problems = diagnostics.map(({ file, code, message }) => {
    return `${sources[Number(/V(\d+)\.tshtml$/.exec(file)?.[1])] ?? file}\n  ${code}: ${message}`;
  });
  if (problems.length > 0) throw new Error(problems.join("\n"));
  const index = await views();
  const methods = ["render", "renderBytes", "renderAsync", "stream"];
  return sources.map((_, at) =>
    Object.fromEntries(methods.map((method) => [method, (model, options) => index[method](`V${at}`, model, options)])),
  );
}

export function nodesIn(node: Node): Node[] {
  const children = "childNodes" in node ? node.childNodes : [];
  return [node, ...children.flatMap(nodesIn)];
}

export function textOf(node: Node): string {
  return nodesIn(node)
    .map((inner) => ("value" in inner ? inner.value : ""))
    .join("");
}

/** The elements, attribute names and comments, without any text or value. */
export function structureOf(node: Node): string {
  if (node.nodeName === "#text") return "";
  const names = "attrs" in node ? node.attrs.map(({ name }) => ` ${name}`).join("") : "";
  const children = "childNodes" in node ? node.childNodes.map(structureOf).join("") : "";
  return `<${node.nodeName}${names}>${children}</>`;
}

export function readPage(html: string) {
  const document = parse(html);
  const find = (name: string) => nodesIn(document).find((node) => node.nodeName === name);
  return {
    structure: structureOf(document),
    text: (element: string) => textOf(find(element)),
    attribute: (element: string, name: string) => find(element).attrs.find((entry) => entry.name === name)?.value,
    comment: () => find("#comment").data,
  };
}

// What the encoding tests share: many templates in one build, and a page as parse5 or saxes reads it.
import { type DefaultTreeAdapterTypes, parse } from "parse5";
import { SaxesParser } from "saxes";
import type { Files } from "./files.ts";
import { compileFiles } from "./views.ts";

type Node = DefaultTreeAdapterTypes.Node;

/** Compiles each source as a view of its own. One build for all is much quicker than one each. */
export async function compileEach(sources: string[], others: Files = {}, ending = "") {
  const files = Object.fromEntries(sources.map((source, index) => [`V${index}${ending}.tshtml`, source]));
  const { diagnostics, views } = await compileFiles({ ...others, ...files });
  const problems = diagnostics.map(({ file, code, message }) => {
    return `${sources[Number(/V(\d+)[.a-z]+$/.exec(file)?.[1])] ?? file}\n  ${code}: ${message}`;
  });
  if (problems.length > 0) throw new Error(problems.join("\n"));
  const index = await views();
  const methods = ["render", "renderBytes", "renderAsync", "stream"];
  return sources.map((_, at) =>
    Object.fromEntries(
      methods.map((method) => [method, (model, options) => index[method](`V${at}${ending}`, model, options)]),
    ),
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

/** Throws unless the document is well-formed XML. */
export function readXml(xml: string) {
  const parser = new SaxesParser({ xmlns: false });
  const elements: { name: string; attributes: Record<string, string>; text: string }[] = [];
  const open: typeof elements = [];
  let structure = "";
  const addText = (text: string) => {
    for (const element of open) element.text += text;
  };
  parser.on("opentag", ({ name, attributes }) => {
    structure += `<${[name, ...Object.keys(attributes)].join(" ")}>`;
    elements.push({ name, attributes, text: "" });
    open.push(elements.at(-1));
  });
  parser.on("closetag", () => {
    structure += "</>";
    open.pop();
  });
  parser.on("comment", () => {
    structure += "<!>";
  });
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.write(xml).close();
  const find = (name?: string) => elements.find((element) => name === undefined || element.name === name);
  return {
    structure,
    text: (element?: string) => find(element).text,
    attribute: (element: string, name: string) => find(element).attributes[name],
  };
}

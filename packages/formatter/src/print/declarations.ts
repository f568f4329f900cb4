// Directives and signatures. Each is formatted inside a whole declaration, and cut out of the result.
import type { Doc } from "prettier";
import { builders } from "prettier/doc";
import type { DirectiveItem } from "../layout.ts";
import { slice } from "../read/reader.ts";
import { type Printer, toText, verbatim } from "./printer.ts";

const TYPE = /^type _ = (.*?);?$/s;

/** The first group of `shape`. A line may break only inside brackets, since otherwise it would end a directive. */
export async function formatPart(
  printer: Printer,
  declaration: string,
  shape: RegExp,
  mayWrap = true,
): Promise<string | undefined> {
  // The lines of a template literal or a comment could not be indented.
  if (declaration.includes("\n") && /`|\/\*(?!\*)/.test(declaration)) return undefined;
  const doc = await printer.toDoc(declaration, { parser: "typescript" });
  if (!doc) return undefined;
  const [wrapped, flat] = [printer.printWidth, Infinity].map((width) => shape.exec(toText(printer, doc, width))?.[1]);
  return mayWrap && wrapped && /^[^\n]*[{[(<]\n/.test(wrapped) ? wrapped : flat;
}

function toLines(text: string): Doc {
  return builders.join(builders.hardline, text.split("\n"));
}

/** `(a, b)`, or with a name before it. */
export async function printParameters(printer: Printer, signature: string, mayWrap: boolean): Promise<Doc> {
  const name = signature.startsWith("(") ? "_" : "";
  const shape = new RegExp(`^function ${name}(.*\\)) \\{\\}$`, "s");
  const formatted = await formatPart(printer, `function ${name}${signature} {}`, shape, mayWrap);
  return formatted ? toLines(formatted) : verbatim(signature);
}

async function formatDirective(printer: Printer, { node }: DirectiveItem): Promise<string | undefined> {
  if (node.kind === "import") {
    const rest = printer.text.slice(
      node.modifier?.end ?? node.declaration.start + "import".length,
      node.declaration.end,
    );
    const clause = await formatPart(printer, `import ${rest}`, /^import (.*?);?$/s);
    return clause && `@import ${node.modifier ? "component " : ""}${clause}`;
  }
  if (node.kind === "props") {
    const declaration = `function _${slice(printer, node.typeParameters)}(${slice(printer, node.parameter)}) {}`;
    const whole = await formatPart(printer, declaration, /^function _((?:<[^\n]*>)?\([^\n].*\)) \{\}$/s);
    const [, types = "", parameter] = /^(<[^\n]*?>)?\((.*)\)$/s.exec(whole ?? "") ?? [];
    return parameter && `@props${types.replace(/,>$/, ">")} ${parameter}`;
  }
  const type = await formatPart(printer, `type _ = ${slice(printer, node.type)}`, TYPE);
  return type && `@${node.kind} ${type}${node.kind === "model" ? "" : ` ${node.name.value}`}`;
}

export async function printDirective(printer: Printer, item: DirectiveItem): Promise<Doc | undefined> {
  const { node } = item;
  const endsLine = printer.text[node.end - 1] === "\n" || node.end === printer.text.length;
  const formatted = endsLine ? await formatDirective(printer, item) : undefined;
  const codeEnd = node.children.findLast(({ kind }) => kind === "typescript")?.end ?? item.end;
  const comment = printer.text.slice(codeEnd, item.end).replace(/^[\s;]+/, "");
  return formatted && [toLines(formatted), comment && [" ", verbatim(comment)]];
}

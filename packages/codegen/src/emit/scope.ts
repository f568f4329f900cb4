// The names that a view has in scope. Only those that it uses are declared, so the rest cost nothing.
import type { Injection } from "../analyse/directives.ts";
import { type Chunk, carried, generated, quote } from "../draft/chunk.ts";
import type { Names } from "../draft/names.ts";
import type { Emitter } from "./emitter.ts";
import { relinkType } from "./relative-imports.ts";

type Initialiser = (names: Names) => string;

const ofPage =
  (member: string): Initialiser =>
  (names) =>
    `${names.page}.${member}`;
const ofLayout =
  (member: string): Initialiser =>
  (names) =>
    `${names.call("layoutCalls")}(${names.page}).${member}`;
const madeBy =
  (maker: string): Initialiser =>
  (names) =>
    `${names.call(maker)}(${names.page})`;
const instanceOf =
  (type: string): Initialiser =>
  (names) =>
    `new ${names.call(type)}(${names.page})`;

export const LAYOUT_CALLS: readonly string[] = [
  "RenderBody",
  "RenderSection",
  "RenderSectionAsync",
  "IsSectionDefined",
  "IgnoreSection",
];

export const SCOPE_NAMES: ReadonlyMap<string, Initialiser> = new Map<string, Initialiser>([
  ["Model", ofPage("Model")],
  ["ViewBag", ofPage("ViewBag")],
  ["ViewData", madeBy("viewData")],
  ["TempData", ofPage("TempData")],
  ["Layout", ofPage("Layout")],
  ...LAYOUT_CALLS.map((call) => [call, ofLayout(call)] as const),
  ["Html", instanceOf("Html")],
  ["Url", instanceOf("Url")],
  ["Ajax", (names) => names.call("ajax")],
  ["ViewContext", madeBy("viewContext")],
]);

/** Classes are imported, so that they serve as types too. */
export const SCOPE_CLASSES: readonly string[] = ["HtmlString", "SelectList", "MultiSelectList"];

function isUsed({ analysis, options }: Emitter, name: string): boolean {
  if (options.tolerant || !analysis) return true;
  return analysis.code.free.get(name)?.some(({ node }) => !analysis.code.removed.has(node)) ?? false;
}

export function usedInjections(emitter: Emitter): Injection[] {
  const { injections, declared } = emitter.directives;
  return injections.filter(
    (injection) => declared.get(injection.name) === injection && isUsed(emitter, injection.name),
  );
}

/** The names that `@functions` and `@helper` declare, which a tolerant compile must not declare again. */
function declaredByMembers({ analysis }: Emitter): ReadonlySet<string> {
  return analysis?.code.outerNames ?? new Set();
}

export function emitScope(emitter: Emitter): Chunk[] {
  const { names, directives } = emitter;
  const hidden = declaredByMembers(emitter);
  const chunks: Chunk[] = [];
  for (const [name, initialiser] of [...SCOPE_NAMES, [names.html, SCOPE_NAMES.get("Html") as Initialiser] as const]) {
    if (!isUsed(emitter, name) || directives.declared.has(name) || hidden.has(name)) continue;
    const value = emitter.initialisers.get(name) ?? initialiser(names);
    chunks.push(generated(`\n  ${name === "Layout" ? "let" : "const"} ${name} = ${value};`));
  }
  const fields = emitter.initialisers.get(names.fields);
  if (fields) chunks.push(generated(`\n  const ${names.fields} = ${fields};`));
  for (const { name, nameSpan, type } of usedInjections(emitter)) {
    if (hidden.has(name)) continue;
    const lookUp = ` = ${names.page}.service(${quote(name)}) as ${names.call("Service")}<${quote(name)}>;`;
    chunks.push(
      generated("\n  const "),
      carried(type.file, nameSpan),
      generated(": "),
      ...relinkType(emitter, carried(type.file, type)),
      generated(lookUp, type.file, nameSpan),
    );
  }
  return chunks;
}

// Declares the names in a view's scope. Only those that it uses are declared, so the rest cost nothing.
import type { Injection } from "../analyse/directives.ts";
import { type Chunk, carried, generated, quote } from "../draft/chunk.ts";
import { type Initialiser, SCOPE_NAMES } from "../scope-names.ts";
import type { Emitter } from "./emitter.ts";
import { relinkType } from "./relative-imports.ts";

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

export function emitScope(emitter: Emitter): Chunk[] {
  const { names, directives, analysis } = emitter;
  // A tolerant compile declares every name, but must not repeat those of `@functions` and `@helper`.
  const hidden = analysis?.code.outerNames ?? new Set();
  const chunks: Chunk[] = [];
  for (const [name, initialiser] of [...SCOPE_NAMES, [names.html, SCOPE_NAMES.get("Html") as Initialiser] as const]) {
    if (!isUsed(emitter, name) || directives.declared.has(name) || hidden.has(name)) continue;
    const value = emitter.initialisers.get(name) ?? initialiser(names);
    chunks.push(generated(`\n  ${name === "Layout" ? "let" : "const"} ${name} = ${value};`));
  }
  const fields = emitter.initialisers.get(names.fields);
  if (fields) chunks.push(generated(`\n  const ${names.fields} = ${fields};`));
  for (const injection of usedInjections(emitter)) {
    const { kind, name, nameSpan, type } = injection;
    if (kind === "global" || hidden.has(name)) continue;
    const lookUp = ` = ${names.page}.service(${quote(name)}) as ${names.call("Service")}<${quote(name)}>;`;
    chunks.push(generated("\n  const "), ...printTypedName(emitter, injection), generated(lookUp, type.file, nameSpan));
  }
  return chunks;
}

function printTypedName(emitter: Emitter, { nameSpan, type }: Injection): Chunk[] {
  return [carried(type.file, nameSpan), generated(": "), ...relinkType(emitter, carried(type.file, type))];
}

/** For the top of the module. */
export function emitGlobals(emitter: Emitter): Chunk[] {
  return usedInjections(emitter)
    .filter(({ kind }) => kind === "global")
    .flatMap((global) => [generated("declare const "), ...printTypedName(emitter, global), generated(";\n")]);
}

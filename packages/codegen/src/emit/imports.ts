// The template's imports, reduced to what it uses. Strict settings refuse an unused import, and need `type` on a type's.
import type { ImportDeclarationSpecifier } from "oxc-parser";
import type { Import } from "../analyse/directives.ts";
import { type Chunk, carried, generated, quote } from "../draft/chunk.ts";
import { COMPONENT_TYPES, SCOPE_CLASSES } from "../scope-names.ts";
import type { Emitter } from "./emitter.ts";
import { relink, relinkFile, reportIfNoView } from "./relative-imports.ts";
import { usedInjections } from "./scope.ts";

type Use = "value" | "type";

function findUses(emitter: Emitter): Map<string, Use> {
  const uses = new Map<string, Use>();
  const types = [emitter.directives.model, ...usedInjections(emitter).map(({ type }) => type)];
  for (const name of [...types, emitter.directives.props].flatMap((type) => type?.uses ?? [])) uses.set(name, "type");
  for (const [name, references] of emitter.analysis?.code.free ?? []) {
    uses.set(name, references.every(({ isType }) => isType) ? "type" : "value");
  }
  return uses;
}

function carryPart({ file, start }: Import, from: number, to: number): Chunk {
  return carried(file, { start: start + from, end: start + to });
}

/** From the module's name to the end. */
function printSource(emitter: Emitter, entry: Import): Chunk[] {
  if (!entry.declaration) return [];
  const { value, start, end } = entry.declaration.source;
  // `with { type: "text" }` asks for the file itself.
  const specifier = (entry.declaration.attributes.length > 0 ? relinkFile : relink)(emitter, value, entry.file.file);
  const span = { start: entry.start + start, end: entry.start + end };
  const name = specifier === value ? carried(entry.file, span) : generated(quote(specifier), entry.file, span);
  return [name, carryPart(entry, end, entry.declaration.end), generated(";\n")];
}

function printClause(entry: Import, specifiers: readonly ImportDeclarationSpecifier[]): Chunk[] {
  return specifiers.flatMap((specifier, index) => {
    const isNamed = specifier.type === "ImportSpecifier";
    const opens = isNamed && specifiers[index - 1]?.type !== "ImportSpecifier";
    const start = isNamed ? specifier.imported.start : specifier.start;
    const closes = isNamed && index === specifiers.length - 1;
    return [
      generated(`${index > 0 ? ", " : ""}${opens ? "{ " : ""}`),
      carryPart(entry, start, specifier.end),
      generated(closes ? " }" : ""),
    ];
  });
}

/** A `_ViewImports` is told of its own line when it is compiled by itself, so a view is told only where it uses one. */
function checkSource(emitter: Emitter, entry: Import, values: readonly ImportDeclarationSpecifier[]): void {
  const { declaration, file, start } = entry;
  if (!declaration || declaration.attributes.length > 0) return;
  const { source, specifiers, importKind } = declaration;
  if (file === emitter.source) {
    const isLoaded = values.length > 0 || (specifiers.length === 0 && importKind !== "type");
    const span = { start: start + source.start, end: start + source.end };
    reportIfNoView(emitter, source.value, file.file, span, isLoaded ? "error" : "warning");
  } else {
    const use = values[0] && emitter.analysis?.code.free.get(values[0].local.name)?.[0];
    if (use) reportIfNoView(emitter, source.value, file.file, emitter.draft.toSource(use.node), "error");
  }
}

function printImport(emitter: Emitter, entry: Import, uses: Map<string, Use>): Chunk[] {
  const { declaration } = entry;
  const { tolerant } = emitter.options;
  if (!declaration) return [carried(entry.file, entry), generated("\n;\n")];
  const hasNames = declaration.specifiers.length > 0;
  const staysWhole = entry.isComponent
    ? false
    : hasNames
      ? tolerant && entry.file === emitter.source
      : declaration.importKind !== "type";
  const kindOf = (specifier: ImportDeclarationSpecifier): Use | undefined => {
    const { name } = specifier.local;
    const use = emitter.directives.declared.get(name) === entry ? (tolerant ? "value" : uses.get(name)) : undefined;
    const isMarked =
      declaration.importKind === "type" || (specifier.type === "ImportSpecifier" && specifier.importKind === "type");
    return use && isMarked ? "type" : use;
  };
  const values = declaration.specifiers.filter((specifier) => kindOf(specifier) === "value");
  if (!tolerant) checkSource(emitter, entry, values);
  if (staysWhole) return [carryPart(entry, 0, declaration.source.start), ...printSource(emitter, entry)];
  const types = declaration.specifiers.filter((specifier) => kindOf(specifier) === "type");
  // A type-only import takes a default or named bindings, but not both.
  const groups: [string, ImportDeclarationSpecifier[]][] = [
    ["import ", values],
    ["import type ", types.filter(({ type }) => type === "ImportDefaultSpecifier")],
    ["import type ", types.filter(({ type }) => type !== "ImportDefaultSpecifier")],
  ];
  return groups.flatMap(([keyword, specifiers]) => {
    if (specifiers.length === 0) return [];
    const clause = printClause(entry, specifiers);
    return [generated(keyword, entry.file, entry), ...clause, generated(" from "), ...printSource(emitter, entry)];
  });
}

export function emitImports(emitter: Emitter, hoistedTypes: ReadonlySet<string>): Chunk[] {
  const { directives, options } = emitter;
  const uses = findUses(emitter);
  const importOf = (keyword: string, names: readonly string[]): string => {
    const needed = names.filter(
      (name) => (options.tolerant || uses.has(name)) && !directives.declared.has(name) && !hoistedTypes.has(name),
    );
    return needed.length > 0 ? `${keyword} { ${needed.join(", ")} } from "razorts/runtime";\n` : "";
  };
  const classImport =
    importOf("import", SCOPE_CLASSES) + importOf("import type", directives.isComponent ? COMPONENT_TYPES : []);
  return [generated(classImport), ...directives.imports.flatMap((entry) => printImport(emitter, entry, uses))];
}

// Puts a view's module together around its code.

import { isXml } from "@razorts/parser";
import { isViewStart, MODULE_FORMAT } from "@razorts/runtime/rules";
import type { Analysis } from "../analyse/analyse.ts";
import type { Directives } from "../analyse/directives.ts";
import { LAYOUT_CALLS } from "../built-ins.ts";
import { type Chunk, carried, generated, quote } from "../draft/chunk.ts";
import type { Lowered } from "../lower/lower.ts";
import type { Unit } from "../unit.ts";
import { viewStartsOf } from "../view-folder.ts";
import { emitBlocks, emitRecoveries } from "./blocks.ts";
import { emitCalls } from "./calls.ts";
import {
  emitComponentCalls,
  moveSpaceIntoRest,
  printBrokenProps,
  printComponentType,
  printTypeParameters,
} from "./component.ts";
import { Constants } from "./constants.ts";
import { testsPrinting } from "./conversions.ts";
import type { Emitter } from "./emitter.ts";
import { emitHelpers } from "./helpers.ts";
import { emitImports } from "./imports.ts";
import { emitMergedTags } from "./merged-tags.ts";
import { emitOutputs } from "./outputs.ts";
import { emitOwnText } from "./own-text.ts";
import { relinkCode, relinkType } from "./relative-imports.ts";
import { emitGlobals, emitScope } from "./scope.ts";
import { ViewImports } from "./view-imports.ts";

function printFacts(emitter: Emitter, isAsync: boolean): string {
  const { name, rootName, isText, views, analysis, fragments, options, directives } = emitter;
  const { viewNames, encoding, scriptLiterals = [] } = analysis ?? {};
  const starts =
    options.folder && !isText && !isViewStart(name) && !directives.isComponent
      ? viewStartsOf(options.folder, name)
      : [];
  const reached = [...(viewNames?.reached ?? [])];
  const fragmentNames = [...new Set([...fragments.values()].map((fragment) => fragment.name.value))];
  const list = (texts: string[]): string | false => texts.length > 0 && `[${texts.map(quote).join(", ")}]`;
  const actsAsLayout = LAYOUT_CALLS.some((call) => analysis?.code.free.has(call));
  const facts = {
    name: quote(name),
    root: rootName !== "Views" && quote(rootName),
    starts: starts.length > 0 && `() => ${views.list(starts)}`,
    reaches: viewNames?.reachesAll
      ? `() => ${views.everyView()}`
      : reached.length > 0 && `() => ${views.list(reached)}`,
    isAsync,
    isText,
    xml: isXml(emitter.kind) && quote(emitter.kind),
    component: directives.isComponent && quote(directives.props?.hasRest ? "withRest" : "plain"),
    wrapsXml: analysis?.wrapsXml,
    setsLayout: viewNames?.setsLayout,
    layouts: (viewNames?.setsLayout || actsAsLayout) && emitter.names.call("layouts"),
    endsInside: encoding?.endsInside && quote(encoding.endsInside),
    fragments: list(fragmentNames),
    scripts: list(scriptLiterals),
  };
  const entries = Object.entries(facts).filter(([, value]) => value);
  return `{\n${entries.map(([key, value]) => `  ${key}: ${value},\n`).join("")}}`;
}

/** When `@model` or `@props` names a type from `@functions`, those types move to the module's top level. */
function hoistTypes(
  { analysis, directives, draft }: Emitter,
  isNested: boolean,
): { names: Set<string>; chunks: Chunk[] } {
  const statements = isNested ? (analysis?.code.outerStatements ?? []) : [];
  const types = statements.filter(
    (node) => node.type === "TSInterfaceDeclaration" || node.type === "TSTypeAliasDeclaration",
  );
  const names = new Set(types.map(({ id }) => id.name));
  if (!(directives.props ?? directives.model)?.uses.some((name) => names.has(name)))
    return { names: new Set(), chunks: [] };
  for (const type of types) draft.replace(type, "");
  return { names, chunks: types.flatMap((type) => [...draft.slice(type), generated("\n")]) };
}

/** The draft's function, with the scope's names declared at its start. */
function printBody(emitter: Emitter, { body, isNested }: Lowered): Chunk[] {
  const { draft, names } = emitter;
  const prefix = body.isAsync ? "async " : "";
  const parameters = `(${names.out}, ${names.page}) => {`;
  draft.replace(body.head, isNested ? `${prefix}() => {` : prefix + parameters, null);
  draft.replace(body.tail, "}", null);
  const [head = generated(""), ...rest] = draft.finish();
  const { props } = emitter.directives;
  return [...(props ? printTypeParameters(emitter, props) : []), head, ...emitScope(emitter), ...rest];
}

/** The model's type gets no alias, since TypeScript's messages would show that name in its place. */
function printType(emitter: Emitter): Chunk[] {
  const { names, directives } = emitter;
  const { model, props, isComponent } = directives;
  if (props) return printComponentType(emitter, props);
  if (isComponent) return [generated(names.call("Untyped"))];
  const type =
    model && model.start < model.end
      ? relinkType(emitter, carried(model.file, model))
      : [generated(names.call("Untyped"))];
  return [generated(`${names.runtime}.View<`), ...type, generated(">")];
}

export function emitModule(
  unit: Unit,
  lowered: Lowered,
  directives: Directives,
  analysis: Analysis | undefined,
): Chunk[] {
  const emitter: Emitter = Object.assign(unit, {
    directives,
    analysis,
    constants: new Constants(unit),
    views: new ViewImports(unit),
    initialisers: new Map(),
  });
  const { names, views, constants } = emitter;
  const { runtime } = names;
  const render = names.fresh("_render");

  relinkCode(emitter);
  emitComponentCalls(emitter);
  moveSpaceIntoRest(emitter);
  emitHelpers(emitter);
  emitCalls(emitter);
  emitOwnText(emitter);
  emitMergedTags(emitter);
  emitOutputs(emitter);
  emitBlocks(emitter);
  emitRecoveries(emitter);
  const types = hoistTypes(emitter, lowered.isNested);
  const facts = printFacts(emitter, lowered.body.isAsync);
  const sourceName = quote(`${unit.rootName}/${unit.name}.tshtml`).slice(1, -1);

  return [
    generated(
      `// Generated by razorts from ${sourceName}. Do not edit.\nimport * as ${runtime} from "razorts/runtime";\n`,
    ),
    ...emitImports(emitter, types.names),
    generated(`${views.print()}\n${names.call("requireFormat")}(${MODULE_FORMAT}, ${quote(unit.name)});\n\n`),
    ...types.chunks.flatMap((chunk) => relinkType(emitter, chunk)),
    ...emitGlobals(emitter),
    generated(
      testsPrinting(emitter) ? `declare function ${names.printed}<T>(value: T): ${names.call("Printed")}<T>;\n` : "",
    ),
    generated(`${constants.print()}\nconst ${views.self}: `),
    ...printType(emitter),
    generated(
      ` = ${names.call(directives.isComponent ? "component" : "view")}<${runtime}.ModelOf<typeof ${views.self}>>(${facts}, `,
    ),
    ...printBody(emitter, lowered),
    generated(`);\n\nconst ${render}: typeof ${views.self}.render = ${views.self}.render;\n\n`),
    generated(`export { ${render} as render };\nexport default ${views.self};\n`),
    ...printBrokenProps(emitter),
  ];
}

import type { Analysis } from "./analyse/analyse.ts";
import type { Directives } from "./analyse/directives.ts";
import { findStacks } from "./analyse/stacks.ts";
import type { Chunk } from "./draft/chunk.ts";
import { emitModule } from "./emit/module.ts";
import { printJavaScript } from "./output/javascript.ts";
import { findSpans } from "./output/spans.ts";
import { printTypeScript } from "./output/typescript.ts";
import { readView } from "./read-view.ts";
import type { CompileOptions, CompileResult, CompileViewOptions, CompileViewResult, ViewSummary } from "./types.ts";
import type { Unit } from "./unit.ts";

type Printed = Pick<CompileViewResult, "code" | "map" | "declarations" | "spans">;

function nothing(): Printed {
  const map = { version: 3, sources: [], sourcesContent: [], names: [], mappings: "" };
  return { code: "", map, declarations: undefined, spans: [] };
}

function print(unit: Unit, chunks: Chunk[]): Printed {
  if (unit.options.emit !== "js")
    return { ...printTypeScript(unit, chunks), declarations: undefined, spans: findSpans(chunks) };
  const javaScript = printJavaScript(unit, chunks);
  return unit.reporter.hasErrors ? nothing() : { ...javaScript, spans: [] };
}

function summarise({ model, isComponent }: Directives, analysis: Analysis | undefined): ViewSummary {
  const { references = [], layout = { kind: "varies" }, replacesLayout = true } = analysis?.viewNames ?? {};
  const { definedSections = [], renderedSections = [], rendersBody = false } = analysis?.sections ?? {};
  return {
    model: model && { file: model.file.file, start: model.start, end: model.end },
    references,
    layout,
    replacesLayout,
    rendersBody,
    isComponent: isComponent || undefined,
    wrapsXml: analysis?.wrapsXml || undefined,
    definedSections,
    renderedSections,
    stacks: analysis && findStacks(analysis.code),
    endsInside: analysis?.encoding?.endsInside,
  };
}

/** Compiles one view of a views folder. */
export function compileView(text: string, options: CompileViewOptions): CompileViewResult {
  const { unit, directives, lowered, analysis } = readView(text, options);
  const canEmit = options.tolerant || !unit.reporter.hasErrors;
  const printed = canEmit ? print(unit, emitModule(unit, lowered, directives, analysis)) : nothing();
  return { ...printed, summary: summarise(directives, analysis), diagnostics: unit.reporter.diagnostics };
}

/** Compiles a template by itself. It knows of no other views, so it can render none by name. */
export function compile(source: string, { file }: CompileOptions = {}): CompileResult {
  const { code, map, diagnostics } = compileView(source, { file });
  return { code, map, diagnostics };
}

import type { Analysis } from "./analyse/analyse.ts";
import type { Directives } from "./analyse/directives.ts";
import { findStacks } from "./analyse/stacks.ts";
import type { Chunk } from "./draft/chunk.ts";
import { emitModule } from "./emit/module.ts";
import { printJavaScript } from "./output/javascript.ts";
import { findSpans } from "./output/spans.ts";
import { printTypeScript } from "./output/typescript.ts";
import { readView } from "./read-view.ts";
import type {
  CodeSpan,
  CompileOptions,
  CompileResult,
  CompileViewOptions,
  CompileViewResult,
  ViewSummary,
} from "./types.ts";
import type { Unit } from "./unit.ts";

type Printed = Pick<CompileViewResult, "code" | "map" | "declarations">;

function nothing(): Printed {
  const map = { version: 3, sources: [], sourcesContent: [], names: [], mappings: "" };
  return { code: "", map, declarations: undefined };
}

function print(unit: Unit, chunks: Chunk[]): Printed {
  if (unit.options.emit !== "js") return { ...printTypeScript(unit, chunks), declarations: undefined };
  const javaScript = printJavaScript(unit, chunks);
  return unit.reporter.hasErrors ? nothing() : javaScript;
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
  const chunks = canEmit ? emitModule(unit, lowered, directives, analysis) : [];
  const { code, map, declarations } = canEmit ? print(unit, chunks) : nothing();
  let spans: CodeSpan[] | undefined;
  return {
    code,
    map,
    declarations,
    // A build never asks for them.
    get spans() {
      spans ??= options.emit === "js" ? [] : findSpans(chunks);
      return spans;
    },
    summary: summarise(directives, analysis),
    diagnostics: unit.reporter.diagnostics,
  };
}

/** Compiles a template by itself. It knows of no other views, so it can render none by name. */
export function compile(source: string, { file }: CompileOptions = {}): CompileResult {
  const { code, map, diagnostics } = compileView(source, { file });
  return { code, map, diagnostics };
}
